// What the commands that make one automaton from another have in common.

import type { Limits } from '@finitary/core';
import type { Machine } from '@finitary/io';
import type { Command, Option } from 'commander';
import { type Description, OPERAND, describe } from '../flags/command.js';
import { type ReadingFlags, readingFlags } from '../flags/reading.js';
import { type Operand, Operands } from '../operands/operands.js';
import { Destination, type ResultFlags, resultFlags } from '../output/result.js';
import type { Terminal } from '../terminal/terminal.js';

/** A command that reads one operand and writes one machine. */
export interface Transformation<Flags> extends Omit<Description, 'flags'> {
  readonly flags?: readonly Option[];
  apply(operand: Operand, limits: Limits, flags: Flags): Machine<unknown, unknown>;
}

/** Defines such a command. */
export function defineTransformation<Flags>(
  command: Command,
  terminal: Terminal,
  transformation: Transformation<Flags>,
): void {
  const flags = [...(transformation.flags ?? []), ...resultFlags(), ...readingFlags()];
  describe(command, { ...transformation, flags })
    .argument('<operand>', OPERAND)
    .action(async (text: string, flags: Flags & ReadingFlags & ResultFlags) => {
      const destination = new Destination(flags, terminal);
      const operands = new Operands(flags, terminal);
      const [operand] = await operands.read(text);
      const result = transformation.apply(operand, operands.limits(), flags);
      await destination.writeMachine(result, operands.limits());
    });
}
