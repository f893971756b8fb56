import { type Budget, IntList, ints } from '@finitary/core/internal';
import { mix } from './hash.js';
import type { MarkedSet } from './marked-set.js';

/**
 * Numbers lists of integers 0, 1, 2… in the order in which they are first seen. One table
 * is used either for sequences or for sets, not for both.
 *
 * List `id` is `pool.data` from `offsets.data[id]` up to `offsets.data[id + 1]`. A slot is two
 * entries: a list's hash, and its number plus one (0 when the slot is free).
 */
export class SubsetTable {
  readonly pool: IntList;
  readonly offsets: IntList;
  size = 0;
  private slots: Int32Array;

  constructor(
    private readonly budget: Budget,
    /** Whether each list counts as a state of the budget. */
    private readonly areStates = true,
  ) {
    this.pool = new IntList(budget, 64);
    this.offsets = new IntList(budget);
    this.offsets.push(0);
    this.slots = ints(64, budget);
  }

  /** The number of the sequence of the first `length` entries. Order matters. */
  intern(members: Int32Array, length: number = members.length): number {
    let hash = length;
    for (let i = 0; i < length; i++) hash = mix(hash, members[i] + 1);
    return this.find(hash, members, length, undefined);
  }

  /** The number of a set, whatever the order of its members. It saves sorting them. */
  internSet(set: MarkedSet): number {
    return this.find(mix(set.hash, set.size), set.members, set.size, set);
  }

  /** A list, as a view. */
  get(id: number): Int32Array {
    return this.pool.data.subarray(this.offsets.data[id], this.offsets.data[id + 1]);
  }

  private find(hash: number, members: Int32Array, length: number, set?: MarkedSet): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const id = slots[slot + 1] - 1;
      if (slots[slot] === hash && this.holds(id, members, length, set)) return id;
    }
    this.append(members, length);
    slots[slot] = hash;
    slots[slot + 1] = this.size;
    if (4 * this.size > slots.length) this.rehash();
    return this.size - 1;
  }

  private holds(id: number, members: Int32Array, length: number, set?: MarkedSet): boolean {
    const stored = this.pool.data;
    const start = this.offsets.data[id];
    if (this.offsets.data[id + 1] - start !== length) return false;
    if (set) return set.hasAll(stored, start, start + length);
    for (let i = 0; i < length; i++) if (stored[start + i] !== members[i]) return false;
    return true;
  }

  private append(members: Int32Array, length: number): void {
    const { pool } = this;
    if (this.areStates) this.budget.checkStates(this.size + 1);
    pool.reserve(length);
    const { data, length: start } = pool;
    for (let i = 0; i < length; i++) data[start + i] = members[i];
    this.offsets.push((pool.length += length));
    this.size++;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = (this.slots = ints(2 * old.length, this.budget));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.budget.release(old.byteLength);
  }
}
