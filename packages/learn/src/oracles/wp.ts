// The Wp-method (Fujiwara, von Bochmann, Khendek, Amalou and Ghedamsi, 1991). A test reaches a
// state, takes some more inputs, and then checks with a separating word where it has arrived.

import { checkCount } from '@finitary/core/internal';
import type { Inputs, Machine } from '../machine/machine.js';
import { toMachine, wordOf } from '../machine/models.js';
import type { EquivalenceOracle } from './oracle.js';
import { randomBelow } from './random.js';
import { type Separators, separators } from './splitting-tree.js';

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
export function wpOracle<I>({ extraStates = 1 }: WpOptions = {}): EquivalenceOracle<I> {
  checkCount(extraStates, 'extraStates');
  return testingOracle((suite) => suite.exhaustive(extraStates));
}

/** Tests with a random sample of the Wp-method's words, with no bound on their length. */
export function randomWpOracle<I>(options: RandomWpOptions = {}): EquivalenceOracle<I> {
  const sample = sampler(options);
  return testingOracle(sample);
}

/** The default oracle runs the Wp-method as deep as this many tests allow. */
const DEFAULT_EXHAUSTIVE_TESTS = 5000;
/** Bounds that depth over one symbol, where the tests hardly grow in number. */
const DEFAULT_MAX_EXTRA_STATES = 64;

/** Short words exhaustively, while they are few, and then longer ones at random. */
export function defaultOracle<I>(seed: number | undefined): EquivalenceOracle<I> {
  const sample = sampler({ seed });
  return testingOracle(function* (suite) {
    let depth = 0;
    while (
      depth < DEFAULT_MAX_EXTRA_STATES &&
      suite.exhaustiveSize(depth + 1) <= DEFAULT_EXHAUSTIVE_TESTS
    ) {
      depth++;
    }
    if (depth > 0) yield* suite.exhaustive(depth);
    yield* sample(suite);
  });
}

type Tests = (suite: WpSuite) => Iterable<Inputs>;

function sampler({ tests, meanLength = 5, seed = 0 }: RandomWpOptions): Tests {
  if (tests !== undefined) checkCount(tests, 'tests');
  checkCount(meanLength, 'meanLength');
  checkCount(seed, 'seed');
  return (suite) => suite.random(tests ?? Math.max(2000, 20 * suite.transitions), meanLength, seed);
}

function testingOracle<I>(tests: Tests): EquivalenceOracle<I> {
  return {
    findCounterexample(hypothesis, system) {
      function* words(): Generator<Iterable<I>> {
        const suite = new WpSuite(toMachine(hypothesis));
        for (const test of tests(suite)) yield wordOf(hypothesis.alphabet, test);
      }
      return system.firstFailure(words());
    },
  };
}

/** The tests of one hypothesis. */
class WpSuite {
  readonly transitions: number;
  private readonly accessWords: Inputs[];
  private readonly separators: Separators;

  constructor(private readonly machine: Machine) {
    this.transitions = machine.targets.length;
    this.accessWords = [...machine.accessWords().values()];
    this.separators = separators(machine);
  }

  /**
   * Every middle of up to `extraStates` inputs with all separators, and every middle of one more
   * with the separators of the state that it should reach. Shorter middles come first.
   */
  *exhaustive(extraStates: number): Generator<Inputs> {
    const { all, byState } = this.separators;
    for (let length = 0; length <= extraStates + 1; length++) {
      for (const middle of wordsOfLength(this.machine.inputs, length)) {
        for (const access of this.accessWords) {
          const prefix = access.concat(middle);
          const ends = length <= extraStates ? all : byState[this.machine.stateAfter(prefix)];
          for (const end of ends) yield prefix.concat(end);
        }
      }
    }
  }

  /** Roughly how many words `exhaustive` gives. */
  exhaustiveSize(extraStates: number): number {
    const { size, inputs } = this.machine;
    const { all, byState } = this.separators;
    let count = byState.reduce((sum, words) => sum + words.length, 0) * inputs ** (extraStates + 1);
    for (let length = 0; length <= extraStates; length++) {
      count += size * all.length * inputs ** length;
    }
    return count;
  }

  /** Random tests, whose middles have a geometric distribution of lengths. */
  *random(count: number, meanLength: number, seed: number): Generator<Inputs> {
    const { machine, accessWords } = this;
    const { all, byState } = this.separators;
    if (machine.inputs === 0) return;
    // Each round has more states than the last, and so gets fresh tests.
    const below = randomBelow(seed, machine.size);
    const pick = (words: Inputs[]): Inputs => words[below(words.length)];
    for (let i = 0; i < count; i++) {
      const prefix = [...pick(accessWords)];
      if (meanLength > 0) {
        do prefix.push(below(machine.inputs));
        while (below(meanLength) > 0);
      }
      yield prefix.concat(pick(below(2) === 0 ? all : byState[machine.stateAfter(prefix)]));
    }
  }
}

/** Every word of one length, by counting. The array is reused. */
function* wordsOfLength(inputs: number, length: number): Generator<Inputs> {
  if (inputs === 0 && length > 0) return;
  const word = new Array<number>(length).fill(0);
  for (;;) {
    yield word;
    let at = length - 1;
    while (at >= 0 && ++word[at] === inputs) word[at--] = 0;
    if (at < 0) return;
  }
}
