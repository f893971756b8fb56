// Uniform sampling by the recursive method: each state knows how many words it accepts, and each
// symbol is drawn in proportion to the words that follow it.
//
// Exact counts would take memory quadratic in the length, and the random numbers have only 53
// bits anyway. So a count is a double, `mantissas[q]`, times SCALE to the power `exponents[q]`.
// Sums and products of doubles are the same on every engine, and so are the samples.

import { Word } from '@finitary/core';
import { type Budget, CREATE, NONE, type Table, ints } from '@finitary/core/internal';
import { targetsFirstOrder } from '../structure/reachability.js';
import { classSizes } from './tally.js';

/** 2^256: far from overflow, and so large that a count two powers smaller is lost in rounding. */
const SCALE = 1.157920892373162e77;

/** Draws words from a trim, deterministic table that has words and no cycle. */
export class Sampler<I> {
  private readonly mantissas: Float64Array;
  private readonly exponents: Int32Array;

  constructor(
    private readonly table: Table<I>,
    budget: Budget,
  ) {
    budget.reserve(8 * table.size);
    this.mantissas = new Float64Array(table.size);
    this.exponents = ints(table.size, budget);
    const sizes = classSizes(table);
    for (const state of targetsFirstOrder(table, budget) as Int32Array) this.weigh(state, sizes);
  }

  /** One word. The symbols are tried in their true order, so the classes play no part. */
  draw(random: () => number, budget: Budget): Word<I> {
    const { table } = this;
    const symbols: I[] = [];
    for (let state = table.initials[0]; ;) {
      const index = this.symbolAt(state, random() * this.mantissas[state]);
      if (index === NONE) return Word[CREATE](symbols);
      symbols.push(table.alphabet.symbolAt(index));
      state = table.step(state, table.classes.classOf(index));
      budget.tick();
    }
  }

  /** Counts the words of a state whose successors have been counted. */
  private weigh(state: number, sizes: Int32Array): void {
    const { offsets, labels, targets, accepting } = this.table;
    let exponent = 0;
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      exponent = Math.max(exponent, this.exponents[targets[at]]);
    }
    let sum = scaledDown(accepting[state], exponent);
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      sum += sizes[labels[at]] * this.weight(targets[at], exponent);
    }
    this.mantissas[state] = sum < SCALE ? sum : sum / SCALE;
    this.exponents[state] = sum < SCALE ? exponent : exponent + 1;
  }

  /** The count of a state, in units of SCALE to the power `exponent`. */
  private weight(state: number, exponent: number): number {
    return scaledDown(this.mantissas[state], exponent - this.exponents[state]);
  }

  /** The first symbol of the state's word at `rank` in dictionary order; `NONE` if it is empty. */
  private symbolAt(state: number, rank: number): number {
    const { offsets, labels, targets, accepting, classes } = this.table;
    const exponent = this.exponents[state];
    rank -= scaledDown(accepting[state], exponent);
    if (rank < 0) return NONE;

    const ranges: [start: number, end: number, weight: number][] = [];
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      const { bounds } = classes.sets[labels[at]];
      const weight = this.weight(targets[at], exponent);
      for (let i = 0; i < bounds.length; i += 2) ranges.push([bounds[i], bounds[i + 1], weight]);
    }
    if (ranges.length > 1) ranges.sort((x, y) => x[0] - y[0]);
    let index = NONE;
    for (const [start, end, weight] of ranges) {
      if (weight === 0) continue;
      // Rounding may carry the rank past the last word, which then stands in.
      index = Math.min(start + Math.floor(rank / weight), end - 1);
      rank -= (end - start) * weight;
      if (rank < 0) break;
    }
    return index;
  }
}

function scaledDown(mantissa: number, powers: number): number {
  if (powers === 0) return mantissa;
  return powers === 1 ? mantissa / SCALE : 0;
}
