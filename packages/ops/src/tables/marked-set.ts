import { type Budget, ints } from '@finitary/core/internal';
import { mix } from './hash.js';

/**
 * A set of states that keeps a hash of itself, which does not depend on the order of insertion.
 * A state is a member when its mark is the current stamp, so clearing only changes the stamp.
 */
export class MarkedSet {
  /** The first `size` entries are the members. */
  readonly members: Int32Array;
  size = 0;
  /** The sum of the members' codes. */
  hash = 0;
  private readonly marks: Int32Array;
  private readonly codes: Int32Array;
  private stamp = 1;

  constructor(capacity: number, budget?: Budget) {
    this.members = ints(capacity, budget);
    this.marks = ints(capacity, budget);
    this.codes = ints(capacity, budget);
    for (let state = 0; state < capacity; state++) this.codes[state] = mix(mix(1, state), state);
  }

  /** Adds the states from position `start` up to `end`. */
  addAll(states: Int32Array, start: number, end: number): void {
    const { members, marks, codes, stamp } = this;
    let { size, hash } = this;
    for (let at = start; at < end; at++) {
      const state = states[at];
      if (marks[state] === stamp) continue;
      marks[state] = stamp;
      members[size++] = state;
      hash = (hash + codes[state]) | 0;
    }
    this.size = size;
    this.hash = hash;
  }

  /** Whether the states from position `start` up to `end` are all members. */
  hasAll(states: Int32Array, start: number, end: number): boolean {
    const { marks, stamp } = this;
    for (let at = start; at < end; at++) if (marks[states[at]] !== stamp) return false;
    return true;
  }

  /** Removes `members[index]`. The last member takes its place. */
  removeAt(index: number): void {
    const state = this.members[index];
    this.marks[state] = 0;
    this.hash = (this.hash - this.codes[state]) | 0;
    this.members[index] = this.members[--this.size];
  }

  /** Becomes the set of one state. */
  become(state: number): void {
    this.clear();
    this.members[0] = state;
    this.addAll(this.members, 0, 1);
  }

  clear(): void {
    this.size = this.hash = 0;
    if (++this.stamp < 2 ** 30) return;
    this.marks.fill(0);
    this.stamp = 1;
  }
}
