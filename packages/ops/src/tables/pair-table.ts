import { type Budget, grown, ints } from '@finitary/core/internal';
import { mix } from './hash.js';

/** A direct index replaces hashing once it is at most this many times as large. */
const DIRECT_RATIO = 32;

/**
 * Numbers pairs of integers 0, 1, 2… in the order in which they are first seen, so that it is
 * also the queue of a breadth-first search. Each pair counts as a state of the budget.
 *
 * A slot holds a pair's number plus one, or 0 when free. Slots are found by hashing and linear
 * probing; when the bounds of both parts are known and enough pairs have come, they are found
 * directly at `left * width + right`.
 */
export class PairTable {
  /** The parts of each pair, by number. The arrays are replaced as the table grows. */
  lefts: Int32Array;
  rights: Int32Array;
  size = 0;
  private slots: Int32Array;
  private shift = 0;
  /** The row length of the direct index, or 0 while hashing. */
  private width = 0;

  /** With bounds, each part must lie between -1 and its bound, the bound excluded. */
  constructor(
    private readonly budget: Budget,
    private readonly leftBound = Infinity,
    private readonly rightBound = Infinity,
  ) {
    this.lefts = ints(16, budget);
    this.rights = ints(16, budget);
    this.slots = this.newSlots();
  }

  /** The number of a pair. A new pair gets the number `size`, which then grows. */
  intern(left: number, right: number): number {
    const slot = this.slotOf(left, right);
    const known = this.slots[slot];
    return known !== 0 ? known - 1 : this.append(slot, left, right);
  }

  /** Whether the pair has a number. */
  has(left: number, right: number): boolean {
    return this.slots[this.slotOf(left, right)] !== 0;
  }

  private slotOf(left: number, right: number): number {
    if (this.width !== 0) return (left + 1) * this.width + right + 1;
    const { slots, lefts, rights } = this;
    const mask = slots.length - 1;
    let slot = mix(mix(0, left), right) >>> this.shift;
    for (let entry = slots[slot]; entry !== 0; entry = slots[slot]) {
      if (lefts[entry - 1] === left && rights[entry - 1] === right) break;
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private append(slot: number, left: number, right: number): number {
    const id = this.size;
    this.budget.checkStates(id + 1);
    this.lefts[id] = left;
    this.rights[id] = right;
    this.slots[slot] = this.size = id + 1;
    if (this.size === this.lefts.length) this.grow();
    return id;
  }

  private grow(): void {
    const { budget, size } = this;
    // Rehashing is dear and small tables are cheap, so those grow faster.
    const capacity = size * (size < 1 << 17 ? 4 : 2);
    this.lefts = grown(this.lefts, capacity, budget);
    this.rights = grown(this.rights, capacity, budget);
    if (this.width !== 0) return;
    budget.release(this.slots.byteLength);
    this.slots = this.newSlots();
    for (let id = 0; id < size; id++) {
      this.slots[this.slotOf(this.lefts[id], this.rights[id])] = id + 1;
    }
  }

  private newSlots(): Int32Array {
    const hashed = 2 * this.lefts.length;
    const direct = (this.leftBound + 1) * (this.rightBound + 1);
    if (direct <= DIRECT_RATIO * hashed && 16 * direct <= this.budget.memoryLeft) {
      this.width = this.rightBound + 1;
      return ints(direct, this.budget);
    }
    this.shift = Math.clz32(hashed) + 1;
    return ints(hashed, this.budget);
  }
}
