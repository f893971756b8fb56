import { and, equiv, impl, minus, or, xor } from '@finitary/ops';
import { Argument, type Command } from 'commander';
import { OPERAND, describe } from '../flags/command.js';
import { type ReadingFlags, readingFlags } from '../flags/reading.js';
import { Operands, languageOf } from '../operands/operands.js';
import { Destination, type ResultFlags, resultFlags } from '../output/result.js';
import type { Terminal } from '../terminal/terminal.js';

const OPERATORS = { and, or, xor, equiv, impl, minus };

/** `finitary combine`. */
export function define(command: Command, terminal: Terminal): void {
  describe(command, {
    summary: 'make a DFA from two languages, by a Boolean operator',
    details: 'It is their product, which minimize can often shrink.',
    examples: [
      "combine and '/.*a.*/' '/.{3}/' --to regex",
      'combine xor old.dot new.dot -o changed.dot',
    ],
    flags: [...resultFlags(), ...readingFlags()],
  })
    .addArgument(
      new Argument('<operator>', 'which words to accept').choices(Object.keys(OPERATORS)),
    )
    .argument('<left>', OPERAND)
    .argument('<right>', 'another')
    .action(
      async (
        operator: keyof typeof OPERATORS,
        left: string,
        right: string,
        flags: ReadingFlags & ResultFlags,
      ) => {
        const destination = new Destination(flags, terminal);
        const operands = new Operands(flags, terminal);
        const both = await operands.read(left, right);
        const [a, b] = both.map(languageOf);
        for (const { note } of both) if (note) terminal.say(note);
        await destination.writeMachine(
          OPERATORS[operator](a, b, operands.limits()),
          operands.limits(),
        );
      },
    );
}
