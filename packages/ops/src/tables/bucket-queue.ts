import { type Budget, IntList, NONE, ints } from '@finitary/core/internal';

/**
 * A queue of the items 0, 1, 2…, added in that order, that gives out the least key first and is
 * first in, first out among equal keys. Each key, a small integer, has a linked list.
 */
export class BucketQueue {
  private readonly heads: Int32Array;
  private readonly tails: Int32Array;
  private readonly next: IntList;
  private least = 0;

  constructor(maxKey: number, budget?: Budget) {
    this.heads = ints(maxKey + 1, budget).fill(NONE);
    this.tails = ints(maxKey + 1, budget);
    this.next = new IntList(budget);
  }

  /** Adds the next item. */
  push(key: number): void {
    const item = this.next.length;
    this.next.push(NONE);
    if (this.heads[key] === NONE) this.heads[key] = item;
    else this.next.data[this.tails[key]] = item;
    this.tails[key] = item;
    this.least = Math.min(this.least, key);
  }

  /** Removes an item with the least key, or gives `NONE`. */
  pop(): number {
    const { heads } = this;
    while (this.least < heads.length && heads[this.least] === NONE) this.least++;
    if (this.least === heads.length) return NONE;
    const item = heads[this.least];
    heads[this.least] = this.next.data[item];
    return item;
  }
}
