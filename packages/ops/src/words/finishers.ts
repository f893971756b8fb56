// Which states can finish a word in exactly k more symbols, worked out as longer words are needed.
//
// A state that lies `depth` symbols from the start and accepts a word of length k is part of a
// word of length depth + k, and of no shorter one. Layer n lists the states for which that sum is
// n. A predecessor's sum is never smaller, so layers are found in order, backwards from the
// accepting states. Each entry is part of a word no longer than n, which bounds the work by the
// output, however long the gaps between lengths are.

import { type Budget, EPSILON, IntList, StateSet, type Table } from '@finitary/core/internal';
import { depths } from '../language/lengths.js';
import { reverseTable } from '../structure/reverse.js';

/** Answers whether a state of a trim table accepts a word of a given length. */
export class Finishers {
  private readonly depth: Int32Array;
  private readonly backward: Table<unknown>;
  /** Layer n is sorted, and lies in `members` from `starts[n]` up to `starts[n + 1]`. */
  private readonly members: IntList;
  private readonly starts: IntList;
  /** The states already known to be in later layers. */
  private readonly waiting = new Map<number, number[]>();
  private readonly layer: StateSet;

  constructor(
    table: Table<unknown>,
    private readonly budget: Budget,
  ) {
    this.depth = depths(table, budget);
    this.backward = reverseTable(table, budget);
    this.members = new IntList(budget);
    this.starts = new IntList(budget);
    this.starts.push(0);
    this.layer = new StateSet(table.size, budget);
    for (const state of this.backward.initials) this.postpone(state, this.depth[state]);
  }

  /** Makes `has` right for every state and remainder that a word of this length can meet. */
  prepare(length: number): void {
    this.budget.checkStates(length);
    while (this.starts.length - 1 <= length) this.addLayer(this.starts.length - 1);
  }

  /** Whether `state` accepts a word of exactly `remaining` symbols. */
  has(state: number, remaining: number): boolean {
    const members = this.members.data;
    const n = this.depth[state] + remaining;
    let low = this.starts.data[n];
    let high = this.starts.data[n + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (members[middle] === state) return true;
      if (members[middle] < state) low = middle + 1;
      else high = middle;
    }
    return false;
  }

  private addLayer(n: number): void {
    const { layer, depth, members } = this;
    const { offsets, labels, targets: sources } = this.backward;
    const known = this.waiting.get(n) ?? [];
    this.waiting.delete(n);
    this.budget.release(WAITING_BYTES * known.length);
    layer.clear();
    for (const state of known) layer.add(state);
    for (let i = 0; i < layer.size; i++) {
      const state = layer.members[i];
      for (let at = offsets[state]; at < offsets[state + 1]; at++) {
        const remaining = n - depth[state] + (labels[at] === EPSILON ? 0 : 1);
        const sum = depth[sources[at]] + remaining;
        if (sum === n) layer.add(sources[at]);
        else this.postpone(sources[at], sum);
      }
      members.push(state);
      this.budget.tick();
    }
    if (layer.size > 1) members.data.subarray(members.length - layer.size, members.length).sort();
    this.starts.push(members.length);
  }

  private postpone(state: number, n: number): void {
    this.budget.reserve(WAITING_BYTES);
    const known = this.waiting.get(n);
    if (known) known.push(state);
    else this.waiting.set(n, [state]);
  }
}

/** What an entry of a growing array takes. */
const WAITING_BYTES = 12;
