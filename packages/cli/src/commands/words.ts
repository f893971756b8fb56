import { isFiniteLanguage, words } from '@finitary/ops';
import { type Command, Option } from 'commander';
import { OPERAND, describe } from '../flags/command.js';
import { type LengthFlags, isUnbounded, lengthFlags, lengthsOf } from '../flags/lengths.js';
import { type ReadingFlags, readingFlags } from '../flags/reading.js';
import { parseBound } from '../flags/values.js';
import { Notation } from '../operands/notation.js';
import { Operands } from '../operands/operands.js';
import { listWords } from '../output/word-list.js';
import type { Terminal } from '../terminal/terminal.js';

interface Flags extends ReadingFlags, LengthFlags {
  readonly limit?: number;
  readonly json?: boolean;
}

/** Where a list stops that is endless, or is for a person to read. */
const USUAL_LIMIT = 100;

/** `finitary words`. */
export function define(command: Command, terminal: Terminal): void {
  describe(command, {
    summary: 'list the words of a language, shortest first',
    details: `Without --limit, an endless list, or one on a terminal, stops after ${USUAL_LIMIT}.`,
    examples: [
      "words '/[ab]{2}c?/'",
      'words machine.dot --length 6',
      'words machine.dot -n 5 --json',
    ],
    flags: [
      new Option('-n, --limit <n>', 'the most words to list, or none').argParser(parseBound),
      ...lengthFlags(),
      new Option('--json', 'print a JSON array'),
      ...readingFlags(),
    ],
  })
    .argument('<operand>', OPERAND)
    .action(async (text: string, flags: Flags) => {
      const operands = new Operands(flags, terminal);
      const automaton = await operands.language(text);
      const needsLimit = (): boolean =>
        terminal.host.stdout.isTTY ||
        (isUnbounded(flags) && !isFiniteLanguage(automaton, operands.limits()));
      const limit = flags.limit ?? (needsLimit() ? USUAL_LIMIT : Infinity);
      const all = words(automaton, { ...lengthsOf(flags), ...operands.limits() });
      await terminal.print(
        listWords(take(all, limit), new Notation(automaton.alphabet), flags.json),
      );
      if (flags.limit === undefined && !all.next().done) {
        terminal.say(`These are the first ${limit} words. For more, raise --limit.`);
      }
    });
}

function* take<T>(items: Iterator<T>, count: number): Generator<T> {
  for (let taken = 0; taken < count; taken++) {
    const next = items.next();
    if (next.done) return;
    yield next.value;
  }
}
