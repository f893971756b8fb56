import type { Automaton, Word } from '@finitary/core';
import { Budget, type Table, tableOf } from '@finitary/core/internal';
import { randomSource } from './random.js';
import { Sampler } from './sampler.js';
import { type Bounds, type LengthOptions, Slice, boundsOf } from './slice.js';

/** The options of {@link sample}. */
export interface SampleOptions extends LengthOptions {
  /** Any whole number. The same seed gives the same word. Default: 0. */
  readonly seed?: number;
}

/** The last sampler made for each table, so that a loop over seeds prepares only once. */
const prepared = new WeakMap<Table<unknown>, Bounds & { sampler: Sampler<unknown> | undefined }>();

/**
 * One word of `a`, each being as likely as any other, or `undefined` if there is none.
 * An infinite language needs `length` or `maxLength`, and is an `ArgumentError` without.
 * The seed decides which word it is, so give each call its own to get different ones.
 */
export function sample<I>(a: Automaton<I>, options: SampleOptions = {}): Word<I> | undefined {
  const table = tableOf(a);
  const { min, max } = boundsOf(options);
  const random = randomSource(options.seed ?? 0);
  const budget = new Budget('sample', options, table.size);
  let last = prepared.get(table);
  if (last?.min !== min || last.max !== max) {
    const acyclic = Slice.of(table, { min, max }, budget)?.unrolled();
    const sampler = acyclic?.accepting.includes(1) ? new Sampler(acyclic, budget) : undefined;
    prepared.set(table, (last = { min, max, sampler }));
  }
  return last.sampler?.draw(random, budget) as Word<I> | undefined;
}
