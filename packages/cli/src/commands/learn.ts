import type { Word } from '@finitary/core';
import { isCharacters } from '@finitary/core/internal';
import { chainOracles, learnDfa, randomWpOracle, wpOracle } from '@finitary/learn';
import { type Command, Option } from 'commander';
import { describe } from '../flags/command.js';
import { type LimitFlags, limitFlags, limitsOf } from '../flags/limits.js';
import { alphabetFlag } from '../flags/reading.js';
import { parseBound, parseCount, parseDuration } from '../flags/values.js';
import { BlackBox } from '../learning/black-box.js';
import { parseAlphabet } from '../operands/alphabet.js';
import { Destination, type ResultFlags, resultFlags } from '../output/result.js';
import { EXIT, Failure } from '../terminal/exit.js';
import { flagOf } from '../terminal/explain.js';
import type { Terminal } from '../terminal/terminal.js';
import { counted } from '../terminal/visible.js';

interface Flags extends LimitFlags, ResultFlags {
  readonly alphabet: string;
  readonly newline?: boolean;
  readonly algorithm?: 'lsharp' | 'lstar';
  readonly seed?: number;
  readonly extraStates?: number;
  readonly tests: number;
  readonly jobs: number;
  readonly queryTimeout: number;
  readonly maxQueries?: number;
  readonly maxRounds?: number;
}

/**
 * A run costs milliseconds where a function call costs none, so the library's default of several
 * thousand tests would take minutes. By default each state is followed by about this many words.
 */
const CONTINUATIONS = 32;
const RANDOM_TESTS = 300;

/** `finitary learn`. */
export function define(command: Command, terminal: Terminal): void {
  describe(command, {
    summary: 'learn which words a program accepts',
    details:
      'The program is run once for each word, with the word on its standard input, and accepts it by exiting with 0. The model is tested, not proved. A limit or Ctrl-C still gives the best model so far.',
    examples: [
      "learn --alphabet ab --to regex -- grep -qE 'ab*a'",
      "learn --alphabet '[01.e-]' --jobs 4 -o number.svg -- node is-number.js",
    ],
    flags: [
      alphabetFlag().makeOptionMandatory(),
      new Option('--newline', 'end each word with a newline'),
      new Option('--algorithm <name>', 'the learner (default: lsharp)').choices([
        'lsharp',
        'lstar',
      ]),
      new Option(
        '--extra-states <n>',
        'rule out every rival with up to this many more states',
      ).argParser(parseCount),
      new Option('--tests <n>', 'then try this many random words')
        .argParser(parseCount)
        .default(RANDOM_TESTS),
      new Option('--seed <n>', 'the seed of the random tests').argParser(parseCount),
      new Option('-j, --jobs <n>', 'how many runs at once').argParser(parseCount).default(1),
      new Option('--query-timeout <time>', 'the longest time for one run')
        .argParser(parseDuration)
        .default(10_000, '10s'),
      new Option('--max-queries <n>', 'the most runs').argParser(parseBound),
      new Option('--max-rounds <n>', 'the most models to try').argParser(parseBound),
      ...resultFlags(),
      ...limitFlags(),
    ],
  })
    .usage('--alphabet <symbols> [options] -- <command...>')
    .argument('<command...>', 'the program and its arguments; no shell reads them')
    .action((program: string[], flags: Flags) => learn(program, flags, terminal));
}

async function learn(program: string[], flags: Flags, terminal: Terminal): Promise<void> {
  const destination = new Destination(flags, terminal);
  const alphabet = parseAlphabet(flags.alphabet);
  const separator = isCharacters(alphabet) ? '' : ' ';
  if (flags.jobs === 0) throw new Failure('--jobs must be 1 or more.');
  const box = new BlackBox(program, flags.queryTimeout);
  const { algorithm, seed, tests, maxQueries, maxRounds } = flags;
  const depth = Math.floor(Math.log2(CONTINUATIONS) / Math.log2(Math.max(2, alphabet.size)));
  const extraStates = flags.extraStates ?? Math.max(0, depth - 1);
  const equivalence = chainOracles<string>(
    wpOracle({ extraStates }),
    randomWpOracle({ tests, seed }),
  );
  const { model, stoppedBy, statistics } = await terminal
    .interruptible((signal) =>
      learnDfa({
        ...limitsOf(flags, terminal)(),
        ...{
          alphabet,
          algorithm,
          equivalence,
          maxQueries,
          maxRounds,
          signal,
          concurrency: flags.jobs,
        },
        membership: (word: Word<string>) =>
          box.accepts(word.toArray().join(separator) + (flags.newline ? '\n' : '')),
        onProgress: ({ states, queries }) =>
          terminal.progress(`learn: ${counted(states, 'state')}, ${counted(queries, 'run')}`),
      }),
    )
    .finally(() => box.close());

  const effort = `${counted(model.size, 'state')} from ${counted(statistics.queries, 'run')}`;
  if (stoppedBy === undefined) {
    terminal.say(`Learned ${effort}. The model is tested, not proved.`);
  } else {
    const cause = stoppedBy === 'signal' ? 'Interrupted' : `Stopped at ${flagOf(stoppedBy)}`;
    terminal.say(`${cause}. The model is unfinished: ${effort}.`);
    terminal.exitCode = stoppedBy === 'signal' ? EXIT.interrupted : EXIT.limit;
  }
  await destination.writeMachine(model, {});
}
