// Counts can run to millions of digits. Their logarithms are kept beside them, so that their
// memory is charged to the budget before it is used.

import { LimitError } from '@finitary/core';
import type { Budget, Table } from '@finitary/core/internal';

/** About 40 million decimal digits. One product of such numbers already takes seconds. */
const MAX_BITS = 2 ** 27;

/** Refuses a count of this many binary digits if they are too many. */
export function checkBits(bits: number): void {
  if (bits <= MAX_BITS) return;
  const message = `countWords needs numbers of more than ${MAX_BITS.toLocaleString('en-US')} bits. Count shorter words.`;
  throw new LimitError(message, 'countBits', MAX_BITS);
}

/** The binary logarithm of a sum, from those of its terms. */
export function logOfSum(x: number, y: number): number {
  const larger = Math.max(x, y);
  return larger === -Infinity ? larger : larger + Math.log2(1 + 2 ** (Math.min(x, y) - larger));
}

/** The number of symbols in each class. */
export function classSizes({ classes }: Table<unknown>): Int32Array {
  const sizes = new Int32Array(classes.count);
  classes.runClasses.forEach((id, run) => (sizes[id] += classes.runEnd(run) - classes.starts[run]));
  return sizes;
}

/** A count for each state, 0 at first. */
export class Tally {
  /** The binary logarithm of each count that is not 0. */
  readonly bits: Float64Array;
  private readonly counts: bigint[];

  constructor(
    size: number,
    private readonly budget: Budget,
  ) {
    budget.reserve(16 * size);
    this.bits = new Float64Array(size);
    this.counts = new Array<bigint>(size).fill(0n);
  }

  /** Adds `factor` times a count whose logarithm is `bits`. */
  addTimes(state: number, count: bigint, bits: number, factor: number): void {
    if (factor === 1) this.add(state, count, bits);
    else this.add(state, count * BigInt(factor), bits + Math.log2(factor));
  }

  /** Adds a count whose logarithm is `bits`. */
  add(state: number, count: bigint, bits: number): void {
    const isFirst = this.counts[state] === 0n;
    const sumBits = isFirst ? bits : logOfSum(this.bits[state], bits);
    checkBits(sumBits);
    this.budget.reserve((sumBits >> 3) - (this.bits[state] >> 3));
    this.budget.tick(1 + (sumBits >> 8));
    this.bits[state] = sumBits;
    this.counts[state] = isFirst ? count : this.counts[state] + count;
  }

  /** Returns a count, and sets it back to 0. */
  take(state: number): bigint {
    const count = this.counts[state];
    this.budget.release(this.bits[state] >> 3);
    this.counts[state] = 0n;
    this.bits[state] = 0;
    return count;
  }
}
