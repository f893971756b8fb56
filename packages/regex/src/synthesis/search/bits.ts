// Sets of the states of one small automaton, as bit vectors of one length.

import { ints } from '@finitary/core/internal';

/** Bit `i % 32` of entry `i / 32` tells whether `i` is a member. */
export type Bits = Int32Array;

/** The set of the given members, all below `size`. */
export function bitsOf(size: number, members: Iterable<number>): Bits {
  const bits = ints((size + 31) >>> 5);
  for (const member of members) bits[member >>> 5] |= 1 << member;
  return bits;
}

/** The members, in order. */
export function membersOf(bits: Bits): number[] {
  const members: number[] = [];
  for (let i = 0; i < bits.length; i++) {
    for (let word = bits[i]; word !== 0; word &= word - 1) {
      members.push(32 * i + 31 - Math.clz32(word & -word));
    }
  }
  return members;
}

/** Whether every member of `a` is in `b`. */
export function isWithin(a: Bits, b: Bits): boolean {
  for (let i = 0; i < a.length; i++) if ((a[i] & ~b[i]) !== 0) return false;
  return true;
}

/** Numbers distinct sets in the order in which they are added. */
export class BitsIndex {
  readonly sets: Bits[] = [];
  private readonly numbers = new Map<string, number>();

  add(bits: Bits): number {
    const key = bits.join();
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.sets.push(bits) - 1));
    return number;
  }
}
