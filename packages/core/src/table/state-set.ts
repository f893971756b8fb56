import type { Budget } from '../budget.js';
import { ints } from './memory.js';
import { EPSILON, type Table } from './table.js';

/**
 * A set of states with constant-time insertion, test and clearing (Briggs and Torczon, 1993).
 * Its members are the first `size` entries of `members`, in the order of their insertion.
 */
export class StateSet {
  readonly members: Int32Array;
  size = 0;
  private readonly positions: Int32Array;

  constructor(capacity: number, budget?: Budget) {
    this.members = ints(capacity, budget);
    this.positions = ints(capacity, budget);
  }

  has(state: number): boolean {
    const position = this.positions[state];
    return position < this.size && this.members[position] === state;
  }

  add(state: number): void {
    if (this.has(state)) return;
    this.positions[state] = this.size;
    this.members[this.size++] = state;
  }

  clear(): void {
    this.size = 0;
  }

  /** The members, as a view that is valid until the next change. */
  view(): Int32Array {
    return this.members.subarray(0, this.size);
  }

  /** Adds every state that epsilon moves reach from the members. */
  close({ offsets, labels, targets }: Table<unknown>): void {
    for (let i = 0; i < this.size; i++) {
      const end = offsets[this.members[i] + 1];
      for (let at = offsets[this.members[i]]; at < end && labels[at] === EPSILON; at++) {
        this.add(targets[at]);
      }
    }
  }

  /** Becomes the closed set of states in which a run of `table` starts. */
  start(table: Table<unknown>): void {
    this.clear();
    for (const state of table.initials) this.add(state);
    this.close(table);
  }

  /** Becomes the closed set of states that `label` leads to from `from`, which is another set. */
  step(table: Table<unknown>, from: StateSet, label: number): void {
    const { offsets, labels, targets } = table;
    this.clear();
    for (let i = 0; i < from.size; i++) {
      const state = from.members[i];
      const end = offsets[state + 1];
      for (let at = table.lowerBound(state, label); at < end && labels[at] === label; at++) {
        this.add(targets[at]);
      }
    }
    this.close(table);
  }

  /** Whether a member is accepting in `table`. */
  accepts({ accepting }: Table<unknown>): boolean {
    for (let i = 0; i < this.size; i++) if (accepting[this.members[i]] === 1) return true;
    return false;
  }
}
