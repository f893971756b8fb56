// A typed array with a buffer of its own is dear to allocate, and an operation on a tiny
// automaton needs a dozen. Small arrays are therefore cut from a shared slab. No part of a slab
// is used twice, so every array starts zeroed and none needs freeing. Copy an array with
// `slice` before it leaves the thread, or the whole slab goes with it.

import type { Budget } from '../budget.js';
import { borrow } from './scratch.js';

/** Small enough that one surviving array does not keep much alive. */
const SLAB_BYTES = 32 * 1024;
const MAX_POOLED_BYTES = 2048;
/** A loan lasts until its operation ends. A larger array should be freed once it is outgrown. */
const MAX_LOAN_BYTES = 16 * 2 ** 20;

let slab: ArrayBuffer | undefined;
let slabUsed = SLAB_BYTES;

/** Claims bytes of the slab, replacing it if it is full, and returns where they start. */
function claim(byteLength: number): number {
  if (slabUsed + byteLength >= SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    slabUsed = 0;
  }
  const start = slabUsed;
  slabUsed += (byteLength + 3) & ~3;
  return start;
}

function large(byteLength: number, budget: Budget | undefined): ArrayBuffer {
  const loans = byteLength <= MAX_LOAN_BYTES ? budget?.loans : undefined;
  return loans ? borrow(byteLength, loans) : new ArrayBuffer(byteLength);
}

/** A zeroed `Int32Array`, charged to the budget if one is given. */
export function ints(length: number, budget?: Budget): Int32Array {
  budget?.reserve(4 * length);
  if (4 * length > MAX_POOLED_BYTES) return new Int32Array(large(4 * length, budget), 0, length);
  const start = claim(4 * length);
  return new Int32Array(slab as ArrayBuffer, start, length);
}

/** A zeroed `Uint8Array`, charged to the budget if one is given. */
export function bytes(length: number, budget?: Budget): Uint8Array {
  budget?.reserve(length);
  if (length > MAX_POOLED_BYTES) return new Uint8Array(large(length, budget), 0, length);
  const start = claim(length);
  return new Uint8Array(slab as ArrayBuffer, start, length);
}

/** The given numbers as an `Int32Array`. */
export function intsOf(values: ArrayLike<number>): Int32Array {
  const array = ints(values.length);
  for (let i = 0; i < values.length; i++) array[i] = values[i];
  return array;
}

/** The first entries of an array: a view, or a copy if that lets much memory go. */
export function prefix<T extends Int32Array | Uint8Array>(array: T, length: number): T {
  if (length === array.length) return array;
  const wasteful = 4 * length < array.length && array.byteLength > MAX_POOLED_BYTES;
  return (wasteful ? array.slice(0, length) : array.subarray(0, length)) as T;
}

/** A longer copy of `array`. The budget is charged for the new one and repaid for the old. */
export function grown(array: Int32Array, length: number, budget?: Budget): Int32Array {
  const larger = ints(length, budget);
  larger.set(array);
  budget?.release(array.byteLength);
  return larger;
}

/** A growing list of 32-bit integers. `data` is replaced when it grows. */
export class IntList {
  data: Int32Array;
  length = 0;

  constructor(
    private readonly budget?: Budget,
    capacity = 16,
  ) {
    this.data = ints(capacity, budget);
  }

  push(value: number): void {
    if (this.length === this.data.length) this.reserve(1);
    this.data[this.length++] = value;
  }

  pop(): number {
    return this.data[--this.length];
  }

  /** Makes room for `extra` more entries. */
  reserve(extra: number): void {
    const needed = this.length + extra;
    if (needed <= this.data.length) return;
    this.data = grown(this.data, Math.max(needed, 2 * this.data.length), this.budget);
  }

  /** The entries, as a view that shares the list's memory. */
  view(): Int32Array {
    const { data, length } = this;
    return length === data.length ? data : data.subarray(0, length);
  }
}
