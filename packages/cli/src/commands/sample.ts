import type { Word } from '@finitary/core';
import { isFiniteLanguage, sample, words } from '@finitary/ops';
import { type Command, Option } from 'commander';
import { OPERAND, describe } from '../flags/command.js';
import { type LengthFlags, isUnbounded, lengthFlags, lengthsOf } from '../flags/lengths.js';
import { type ReadingFlags, readingFlags } from '../flags/reading.js';
import { parseCount } from '../flags/values.js';
import { Notation } from '../operands/notation.js';
import { Operands } from '../operands/operands.js';
import { listWords } from '../output/word-list.js';
import { EXIT, Failure } from '../terminal/exit.js';
import type { Terminal } from '../terminal/terminal.js';

interface Flags extends ReadingFlags, LengthFlags {
  readonly count: number;
  readonly seed: number;
  readonly json?: boolean;
}

/** In an infinite language, how much longer than it must be a word may be. */
const SLACK = 10;

/** `finitary sample`. */
export function define(command: Command, terminal: Terminal): void {
  describe(command, {
    summary: 'draw random words of a language, each as likely as any other',
    details: `With no bound on the length, words of an infinite language have at most ${SLACK} symbols more than they must.`,
    examples: ["sample '/[A-Z]{2}\\d{4}/' -n 5", 'sample machine.dot --length 20 --seed 7'],
    flags: [
      new Option('-n, --count <n>', 'how many words').argParser(parseCount).default(1),
      new Option('--seed <n>', 'the same seed gives the same words')
        .argParser(parseCount)
        .default(0),
      ...lengthFlags(),
      new Option('--json', 'print a JSON array'),
      ...readingFlags(),
    ],
  })
    .argument('<operand>', OPERAND)
    .action(async (text: string, flags: Flags) => {
      const operands = new Operands(flags, terminal);
      const automaton = await operands.language(text);
      let lengths = lengthsOf(flags);
      if (isUnbounded(flags) && !isFiniteLanguage(automaton, operands.limits())) {
        const [first] = words(automaton, { ...lengths, ...operands.limits() });
        lengths = { ...lengths, maxLength: first.length + SLACK };
      }
      function* draw(): Generator<Word<unknown>> {
        for (let i = 0; i < flags.count; i++) {
          // Spread out, so that the lists of two seeds are not one list shifted.
          const seed = (Math.imul(flags.seed, 0x9e3779b1) + i) >>> 0;
          const word = sample(automaton, { ...lengths, seed, ...operands.limits() });
          if (word === undefined) throw new Failure('There is no such word to draw.', EXIT.no);
          yield word;
        }
      }
      await terminal.print(listWords(draw(), new Notation(automaton.alphabet), flags.json));
    });
}
