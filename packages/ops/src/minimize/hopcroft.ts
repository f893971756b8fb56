// Hopcroft's algorithm (1971) for partial transition functions, in O(m log n).
//
// A splitter is a whole block: for each label, the states with a transition into it are parted
// from those without. Every first block is a splitter, which accounts for missing transitions
// (Béal and Crochemore, 2008). After that only the smaller part of a split block need be one.

import { type Budget, NONE, type Table, ints } from '@finitary/core/internal';
import { incoming } from '../structure/reverse.js';
import { LabelBuckets } from '../tables/label-buckets.js';
import { RefinablePartition } from './refinable-partition.js';

/** Refines `blocks`, numbered 0 to `count - 1`, in place. It leaves each state's leader there. */
export function hopcroft(
  table: Table<unknown>,
  blocks: Int32Array,
  count: number,
  budget?: Budget,
): void {
  const { offsets, labels, sources } = incoming(table, budget);
  const partition = new RefinablePartition(blocks, count, budget);
  const { members, starts, ends } = partition;
  const buckets = new LabelBuckets(table.classes.count, budget);
  // A stack takes the newest splitters first, which are small and still in the cache.
  const splitters = ints(table.size, budget);
  let pending = 0;
  let queued = 0;
  while (partition.count < table.size) {
    while (queued < partition.count) splitters[pending++] = queued++;
    if (pending === 0) break;
    const splitter = splitters[--pending];
    for (let at = starts[splitter]; at < ends[splitter]; at++) {
      buckets.addAll(labels, sources, offsets[members[at]], offsets[members[at] + 1]);
    }
    const entries = buckets.entries.data;
    for (let i = 0; i < buckets.count; i++) {
      for (let e = buckets.first[buckets.labels[i]]; e !== NONE; e = entries[e + 1]) {
        partition.mark(entries[e]);
      }
      partition.split();
    }
    budget?.tick(buckets.entries.length);
    buckets.clear();
  }
  for (let state = 0; state < table.size; state++) blocks[state] = members[starts[blocks[state]]];
}
