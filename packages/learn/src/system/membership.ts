import type { Word } from '@finitary/core';

/** A value, or a promise of one. */
export type Awaitable<T> = T | PromiseLike<T>;

/**
 * A system that takes one input at a time. The learner can then choose each input by the outputs
 * so far, and so needs fewer queries than with a function of whole words.
 */
export interface SteppedSystem<I, O, Initial = unknown> {
  /** Returns to the initial state. For a DFA, it tells whether that state accepts. */
  reset(): Awaitable<Initial>;
  /** Takes an input and gives the output. For a DFA, that is whether the new state accepts. */
  step(input: I): Awaitable<O>;
}

/**
 * The black box of `learnDfa`: a function that tells whether a word is accepted, a system that
 * can be stepped, or several instances of such a system to use side by side.
 */
export type DfaMembership<I> =
  | ((word: Word<I>) => Awaitable<boolean>)
  | SteppedSystem<I, boolean, boolean>
  | readonly SteppedSystem<I, boolean, boolean>[];

/**
 * The black box of `learnMealy`: a function that gives one output for each input of a word, a
 * system that can be stepped, or several instances of such a system to use side by side.
 */
export type MealyMembership<I, O> =
  | ((word: Word<I>) => Awaitable<Iterable<O>>)
  | SteppedSystem<I, O>
  | readonly SteppedSystem<I, O>[];
