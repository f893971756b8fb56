import { type Budget, IntList, ints } from '@finitary/core/internal';

/** A slot of the table: a hash, and one more than where its entry starts, or 0 if it is free. */
const SLOT = 2;
/** An entry: its number and its length, and then its code units. */
const HEADER = 2;

/**
 * Numbers distinct strings 0, 1, 2…, given as slices of longer ones. A look-up makes no string and
 * touches two places in memory, which on a large graph is several times faster than a `Map`.
 * It is a hash table with linear probing (FNV-1a), at most half full.
 */
export class SliceIndex {
  size = 0;
  private slots: Int32Array;
  private readonly entries: IntList;
  /** Random, so that no file can be made to collide. The numbering does not depend on it. */
  private readonly seed = (Math.random() * 2 ** 32) | 0;

  constructor(private readonly budget?: Budget) {
    this.slots = ints(128 * SLOT, budget);
    this.entries = new IntList(budget, 256);
  }

  /** The number of `text.slice(start, end)`, which is added if it is new. */
  add(text: string, start: number, end: number): number {
    let hash = this.seed;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    hash ^= hash >>> 15;
    const { slots, entries } = this;
    const mask = slots.length - SLOT;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + SLOT) & mask) {
      const entry = slots[slot + 1] - 1;
      if (slots[slot] === hash && this.holds(entry, text, start, end)) return entries.data[entry];
    }
    slots[slot] = hash;
    slots[slot + 1] = entries.length + 1;
    entries.push(this.size++);
    entries.push(end - start);
    for (let at = start; at < end; at++) entries.push(text.charCodeAt(at));
    if (2 * SLOT * this.size > slots.length) this.grow();
    return this.size - 1;
  }

  private holds(entry: number, text: string, start: number, end: number): boolean {
    const { data } = this.entries;
    if (data[entry + 1] !== end - start) return false;
    for (let at = start, i = entry + HEADER; at < end; at++, i++) {
      if (data[i] !== text.charCodeAt(at)) return false;
    }
    return true;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = ints(2 * old.length, this.budget));
    const mask = slots.length - SLOT;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + SLOT) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.budget?.release(old.byteLength);
  }
}
