// The steps of a counting sort. Each loop is a function of its own, because V8 compiles a long
// loop while it runs, and throws that code away if anything that has not run yet comes after it.

import { type Budget, ints } from '@finitary/core/internal';

/** For each key up to `bound`, both included, how many of `keys` are smaller: where it starts. */
export function groupStarts(keys: Int32Array, bound: number, budget?: Budget): Int32Array {
  const starts = ints(bound + 1, budget);
  countAfter(keys, starts);
  accumulate(starts);
  return starts;
}

function countAfter(keys: Int32Array, counts: Int32Array): void {
  for (let i = 0; i < keys.length; i++) counts[keys[i] + 1]++;
}

function accumulate(counts: Int32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
}
