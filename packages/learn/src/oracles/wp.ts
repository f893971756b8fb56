import type { Dfa, Mealy } from '@finitary/core';
import { badArgument, checkCount, checkObject } from '@finitary/core/internal';
import type { Inputs } from '../machine/machine.js';
import { checkModel, toMachine, wordOf } from '../machine/models.js';
import type { SystemTester, TestingOracle } from './oracle.js';
import { WpSuite } from './wp-suite.js';

/** Options of {@link wpOracle}. */
export interface WpOptions {
  /** How many more states than the hypothesis the system may have. Default: 1. */
  readonly extraStates?: number;
}

/** Options of {@link randomWpOracle}. */
export interface RandomWpOptions {
  /** The tests for each hypothesis. Default: 20 for each transition, and at least 2,000. */
  readonly tests?: number;
  /** The mean number of random inputs in a test. Default: 5. */
  readonly meanLength?: number;
  /** The same seed gives the same tests. Default: 0. */
  readonly seed?: number;
}

/**
 * Tests by the Wp-method, which finds a counterexample whenever the system has at most
 * `extraStates` more states than the hypothesis. Each extra state multiplies the number of tests
 * by the size of the alphabet.
 */
export function wpOracle(options: WpOptions = {}): TestingOracle {
  const { extraStates = 1 } = checkObject(options);
  checkCount(extraStates, 'extraStates');
  return testingOracle((suite) => suite.exhaustive(extraStates));
}

/** Tests with a random sample of the Wp-method's words, with no bound on their length. */
export function randomWpOracle(options: RandomWpOptions = {}): TestingOracle {
  return testingOracle(sampler(checkObject(options)));
}

/** The default oracle runs the Wp-method as deep as this many tests allow. */
const DEFAULT_EXHAUSTIVE_TESTS = 5000;
/** Bounds that depth over one symbol, where the tests hardly grow in number. */
const DEFAULT_MAX_EXTRA_STATES = 64;
/**
 * A hypothesis of one state mostly means that no accepted word has turned up yet. With more than
 * two symbols the exhaustive tests are short, so it then gets this many random ones.
 */
const DEFAULT_FIRST_TESTS = 20_000;

/** Short words exhaustively, while they are few, and then longer ones at random. */
export function defaultOracle(seed: number | undefined): TestingOracle {
  const sample = sampler({ seed });
  const search = sampler({ seed, tests: DEFAULT_FIRST_TESTS });
  return testingOracle(function* (suite) {
    let depth = 0;
    while (
      depth < DEFAULT_MAX_EXTRA_STATES &&
      suite.exhaustiveSize(depth + 1) <= DEFAULT_EXHAUSTIVE_TESTS
    ) {
      depth++;
    }
    if (depth > 0) yield* suite.exhaustive(depth);
    const { size, inputs } = suite.machine;
    yield* size === 1 && inputs > 2 ? search(suite) : sample(suite);
  });
}

type Tests = (suite: WpSuite) => Iterable<Inputs>;

function sampler({ tests, meanLength = 5, seed = 0 }: RandomWpOptions): Tests {
  if (tests !== undefined) checkCount(tests, 'tests');
  checkCount(meanLength, 'meanLength');
  if (!Number.isSafeInteger(seed)) throw badArgument('seed', 'a whole number', seed);
  return (suite) => {
    const transitions = suite.machine.targets.length;
    return suite.random(tests ?? Math.max(2000, 20 * transitions), meanLength, seed);
  };
}

function testingOracle(tests: Tests): TestingOracle {
  return {
    exact: false,
    findCounterexample<I>(hypothesis: Dfa<I> | Mealy<I, unknown>, system: SystemTester<I>) {
      checkModel(hypothesis);
      if (typeof system?.firstFailure !== 'function') {
        throw badArgument('system', 'the tester that a learner gives its oracle', system);
      }
      function* words(): Generator<Iterable<I>> {
        const suite = new WpSuite(toMachine(hypothesis));
        for (const test of tests(suite)) yield wordOf(hypothesis.alphabet, test);
      }
      return system.firstFailure(words());
    },
  };
}
