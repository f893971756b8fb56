import type { Dfa, Mealy, Word } from '@finitary/core';
import { badArgument } from '@finitary/core/internal';
import type { Awaitable } from '../system/membership.js';

/** An oracle's way to the system, through the learner's cache, limits and statistics. */
export interface SystemTester<I> {
  /** Runs words until the system and the hypothesis disagree on one, and gives that word. */
  firstFailure(words: Iterable<Iterable<I> | string>): Promise<Word<I> | undefined>;
}

/** Looks for a word on which a hypothesis and the system disagree. */
export interface EquivalenceOracle<I, Model = Dfa<I> | Mealy<I, unknown>> {
  /** Whether finding no counterexample proves that there is none. */
  readonly exact?: boolean;
  /** A counterexample, or `undefined`. */
  readonly findCounterexample: (
    hypothesis: Model,
    system: SystemTester<I>,
  ) => Awaitable<Iterable<I> | string | undefined>;
}

/** An equivalence oracle that tests the system, whatever its alphabet and kind. */
export interface TestingOracle {
  readonly exact: false;
  /** The first test that fails, or `undefined`. */
  findCounterexample<I>(
    hypothesis: Dfa<I> | Mealy<I, unknown>,
    system: SystemTester<I>,
  ): Promise<Word<I> | undefined>;
}

/** An oracle, or just its function. */
export type Equivalence<I, Model> =
  TestingOracle | EquivalenceOracle<I, Model> | EquivalenceOracle<I, Model>['findCounterexample'];

/** Wraps a bare function, and refuses what is no oracle. */
export function oracleOf<I, Model>(oracle: Equivalence<I, Model>): EquivalenceOracle<I, Model> {
  if (typeof oracle === 'function') return { findCounterexample: oracle };
  if (typeof oracle?.findCounterexample === 'function')
    return oracle as EquivalenceOracle<I, Model>;
  throw badArgument('equivalence', 'an oracle, such as exactOracle(target), or a function', oracle);
}

/** An oracle that asks each of `oracles` in turn, until one has a counterexample. */
export function chainOracles(...oracles: TestingOracle[]): TestingOracle;
export function chainOracles<I, Model = Dfa<I> | Mealy<I, unknown>>(
  ...oracles: Equivalence<I, Model>[]
): EquivalenceOracle<I, Model>;
export function chainOracles<I, Model>(
  ...oracles: Equivalence<I, Model>[]
): EquivalenceOracle<I, Model> {
  const chain = oracles.map(oracleOf);
  return {
    exact: chain.some((oracle) => oracle.exact),
    async findCounterexample(hypothesis, system) {
      for (const oracle of chain) {
        const word = await oracle.findCounterexample(hypothesis, system);
        if (word !== undefined && word !== null) return word;
      }
      return undefined;
    },
  };
}
