// Equivalence of two DFAs (Hopcroft and Karp, 1971). It assumes the initial states equivalent and
// merges what follows from that, until an accepting state meets a rejecting one. There are fewer
// merges than states, so the time is near-linear.
//
// On large tables nearly every step misses the cache. So pairs go through each step in batches:
// within a batch no load waits for another, and the processor overlaps them.

import { type Budget, IntList, type Table, ints } from '@finitary/core/internal';
import { UnionFind } from '../tables/union-find.js';

/** Entries of a batch: enough to keep the memory busy, and few enough to stay in the cache. */
const BATCH = 512;

/** Whether two deterministic tables over one class map accept the same words. */
export function dfasEquivalent(a: Table<unknown>, b: Table<unknown>, budget: Budget): boolean {
  const pairs = new Pairs(a, b, budget);
  while (pairs.merge()) {
    if (!pairs.expand()) return false;
  }
  return true;
}

/**
 * Pairs of states that must be equivalent, two entries each. The states of `b` are numbered after
 * those of `a`, and one dead state follows both.
 */
class Pairs {
  private readonly dead: number;
  private readonly merged: UnionFind;
  /** The pairs that caused a merge. Those before `head` have been expanded. */
  private readonly queue: Int32Array;
  private head = 0;
  private length = 0;
  /** The successors of the pairs that were expanded last. */
  private readonly batch: IntList;

  constructor(
    private readonly a: Table<unknown>,
    private readonly b: Table<unknown>,
    private readonly budget: Budget,
  ) {
    this.dead = a.size + b.size;
    this.merged = new UnionFind(this.dead + 1, budget);
    this.queue = ints(2 * this.dead + 2, budget);
    this.batch = new IntList(budget);
    this.batch.push(a.initials[0]);
    this.batch.push(a.size + b.initials[0]);
  }

  /** Merges the pairs of the batch, and queues those that were apart. False if no work is left. */
  merge(): boolean {
    const { merged, queue } = this;
    const { data, length: end } = this.batch;
    let { length } = this;
    for (let i = 0; i < end; i += 2) {
      if (!merged.union(data[i], data[i + 1])) continue;
      queue[length++] = data[i];
      queue[length++] = data[i + 1];
    }
    this.budget.tick(end);
    this.batch.length = 0;
    this.length = length;
    return this.head < length;
  }

  /** Fills the batch from the queue. False if only one state of some pair accepts. */
  expand(): boolean {
    const { a, b, dead, queue, batch, length } = this;
    const shift = a.size;
    const { count } = a.classes;
    const dense = a.isDense && b.isDense;
    let { head } = this;
    for (; head < length && batch.length < BATCH; head += 2) {
      const p = queue[head];
      const q = queue[head + 1];
      const leftAccepts = p === dead ? 0 : a.accepting[p];
      if (leftAccepts !== (q === dead ? 0 : b.accepting[q - shift])) return false;
      batch.reserve(2 * count);
      if (dense) this.zipRows(p * count, (q - shift) * count, count);
      else this.mergeRows(p, q);
    }
    this.head = head;
    return true;
  }

  /** Complete rows line up, so neither offsets nor labels need be read. */
  private zipRows(i: number, j: number, count: number): void {
    const { a, b, batch } = this;
    for (let label = 0; label < count; label++) {
      batch.data[batch.length++] = a.targets[i + label];
      batch.data[batch.length++] = a.size + b.targets[j + label];
    }
  }

  private mergeRows(p: number, q: number): void {
    const { a, b, dead, batch } = this;
    const shift = a.size;
    const { count } = a.classes;
    let i = p === dead ? 0 : a.offsets[p];
    let j = q === dead ? 0 : b.offsets[q - shift];
    const leftEnd = p === dead ? 0 : a.offsets[p + 1];
    const rightEnd = q === dead ? 0 : b.offsets[q - shift + 1];
    while (i < leftEnd || j < rightEnd) {
      const leftLabel = i < leftEnd ? a.labels[i] : count;
      const rightLabel = j < rightEnd ? b.labels[j] : count;
      batch.data[batch.length++] = leftLabel <= rightLabel ? a.targets[i++] : dead;
      batch.data[batch.length++] = rightLabel <= leftLabel ? shift + b.targets[j++] : dead;
    }
  }
}
