import { type Command, Option } from 'commander';
import { printLiteral } from '@finitary/regex/internal';
import { OPERAND, describe } from '../flags/command.js';
import { type ReadingFlags, readingFlags } from '../flags/reading.js';
import { Operands } from '../operands/operands.js';
import { type PatternFlags, maxLengthFlag, patternOf } from '../output/pattern.js';
import { Destination, outputFlag } from '../output/result.js';
import type { Terminal } from '../terminal/terminal.js';

interface Flags extends ReadingFlags, PatternFlags {
  readonly json?: boolean;
  readonly output?: string;
}

/** `finitary regex`. */
export function define(command: Command, terminal: Terminal): void {
  describe(command, {
    summary: 'print a short pattern for a language',
    details: 'The pattern describes whole strings, and is in the syntax of --dialect.',
    examples: [
      'regex machine.dot',
      "regex '/(?!0)\\d+/' --anchored",
      'regex answer.jff --dialect textbook',
    ],
    flags: [
      new Option('--anchored', 'print a JavaScript literal with ^ and $, ready for RegExp.test'),
      new Option('--json', 'print { source, flags, dialect }'),
      outputFlag(),
      maxLengthFlag(),
      ...readingFlags(),
    ],
  })
    .argument('<operand>', OPERAND)
    .action(async (text: string, flags: Flags) => {
      const destination = new Destination(flags, terminal);
      const operands = new Operands(flags, terminal);
      const automaton = await operands.language(text);
      const pattern = patternOf(automaton, flags, operands.limits(), terminal);
      await destination.write(`${flags.json ? JSON.stringify(pattern) : printLiteral(pattern)}\n`);
    });
}
