import { minimize, minimizeMealy } from '@finitary/ops';
import { type Command, Option } from 'commander';
import { languageOf } from '../operands/operands.js';
import type { Terminal } from '../terminal/terminal.js';
import { defineTransformation } from './transformation.js';

/** `finitary minimize`. */
export function define(command: Command, terminal: Terminal): void {
  defineTransformation<{ complete?: boolean }>(command, terminal, {
    summary: 'make the smallest DFA or Mealy machine',
    details: 'Equal languages over one alphabet give the same output.',
    examples: ["minimize '/(a|b)*abb/'", 'minimize answer.jff --complete -o minimal.jff'],
    flags: [new Option('--complete', 'keep the dead state of a DFA')],
    apply: (operand, limits, { complete }) =>
      operand.machine.kind === 'mealy' && !complete
        ? minimizeMealy(operand.machine, limits)
        : minimize(languageOf(operand), { ...limits, complete }),
  });
}
