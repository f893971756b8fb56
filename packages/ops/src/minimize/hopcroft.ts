// Hopcroft's algorithm (1971) for partial transition functions, in O(m log n).
//
// A splitter is a whole block: for each label, the states with a transition into it are parted
// from those without. Every first block is a splitter, which accounts for missing transitions
// (Béal and Crochemore, 2008). After that only the smaller part of a split block need be one.

import { type Budget, type Table, ints, intsOf } from '@finitary/core/internal';
import { type Incoming, incoming } from '../structure/reverse.js';
import { groupStarts } from '../tables/counting-sort.js';
import { RefinablePartition } from './refinable-partition.js';

/** Refines `blocks`, numbered 0 to `count - 1`, in place. It leaves each state's leader there. */
export function hopcroft(
  table: Table<unknown>,
  blocks: Int32Array,
  count: number,
  budget?: Budget,
): void {
  const partition = new RefinablePartition(blocks, count, budget);
  stabilize(partition, new Preimage(table, budget), budget);
  nameByLeaders(partition);
}

function stabilize(partition: RefinablePartition, preimage: Preimage, budget?: Budget): void {
  const { members, starts, ends } = partition;
  // A stack takes the newest splitters first, which are small and still in the cache.
  const splitters = ints(members.length, budget);
  let pending = 0;
  let queued = 0;
  while (partition.count < members.length) {
    while (queued < partition.count) splitters[pending++] = queued++;
    if (pending === 0) break;
    const splitter = splitters[--pending];
    preimage.collect(members, starts[splitter], ends[splitter]);
    preimage.split(partition);
    budget?.tick(ends[splitter] - starts[splitter]);
  }
}

function nameByLeaders({ blocks, members, starts }: RefinablePartition): void {
  for (let state = 0; state < blocks.length; state++)
    blocks[state] = members[starts[blocks[state]]];
}

/**
 * The sources of the transitions into a set of states, by label. Each label has a region of
 * `sources` that could hold all its transitions, from `starts[label]`, filled up to `ends[label]`.
 */
class Preimage {
  private readonly incoming: Incoming;
  private readonly sources: Int32Array;
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly usedLabels: Int32Array;
  private usedCount = 0;

  constructor(table: Table<unknown>, budget?: Budget) {
    const { count } = table.classes;
    this.incoming = incoming(table, budget);
    this.sources = ints(table.targets.length, budget);
    this.usedLabels = ints(count, budget);
    this.starts = groupStarts(table.labels, count, budget);
    this.ends = intsOf(this.starts);
  }

  /** Collects the transitions into `states`, from `start` up to `end`. */
  collect(states: Int32Array, start: number, end: number): void {
    const { sources, starts, ends, usedLabels } = this;
    const { offsets, labels, sources: from } = this.incoming;
    for (let i = start; i < end; i++) {
      for (let at = offsets[states[i]], last = offsets[states[i] + 1]; at < last; at++) {
        const label = labels[at];
        if (ends[label] === starts[label]) usedLabels[this.usedCount++] = label;
        sources[ends[label]++] = from[at];
      }
    }
  }

  /** Splits a partition by the sources of each label in turn, and forgets them. */
  split(partition: RefinablePartition): void {
    const { sources, starts, ends } = this;
    while (this.usedCount > 0) {
      const label = this.usedLabels[--this.usedCount];
      partition.splitBy(sources, starts[label], ends[label]);
      ends[label] = starts[label];
    }
  }
}
