import { type Budget, IntList, NONE, ints } from '@finitary/core/internal';

/**
 * Groups values by label, in time that does not depend on how many labels exist.
 *
 * Each label has a linked list: `first[label]` is an entry or `NONE`, and entry `e` holds its
 * value at `entries.data[e]` and the next entry at `entries.data[e + 1]`.
 */
export class LabelBuckets {
  readonly first: Int32Array;
  readonly entries: IntList;
  /** The first `count` entries are the labels that have a value. */
  readonly labels: Int32Array;
  count = 0;

  constructor(labelCount: number, budget?: Budget) {
    this.first = ints(labelCount, budget).fill(NONE);
    this.labels = ints(labelCount, budget);
    this.entries = new IntList(budget, 64);
  }

  add(label: number, value: number): void {
    const { first, entries } = this;
    const entry = entries.length;
    entries.reserve(2);
    if (first[label] === NONE) this.labels[this.count++] = label;
    entries.data[entry] = value;
    entries.data[entry + 1] = first[label];
    entries.length = entry + 2;
    first[label] = entry;
  }

  /** Puts the labels that have a value in order. */
  sortLabels(): void {
    const { labels, count } = this;
    if (count > 32) return void labels.subarray(0, count).sort();
    for (let next = 1; next < count; next++) {
      const label = labels[next];
      let at = next;
      for (; at > 0 && labels[at - 1] > label; at--) labels[at] = labels[at - 1];
      labels[at] = label;
    }
  }

  clear(): void {
    for (let i = 0; i < this.count; i++) this.first[this.labels[i]] = NONE;
    this.count = 0;
    this.entries.length = 0;
  }
}
