import { type Budget, NONE, Table, bytes, ints } from '@finitary/core/internal';
import type { Blocks } from './refine.js';

/**
 * The table whose states are the reachable blocks of a deterministic table, numbered
 * breadth-first in label order. Transitions into the block `dead` are left out.
 * The first state of a block speaks for it.
 */
export function quotient<I>(
  table: Table<I>,
  { blocks, count }: Blocks,
  dead: number,
  budget?: Budget,
): Table<I> {
  const from = table.offsets;
  const firsts = ints(count, budget);
  let bound = 0;
  for (let state = 0, block = 0; block < count; state++) {
    if (blocks[state] !== block) continue;
    firsts[block++] = state;
    bound += from[state + 1] - from[state];
  }
  const offsets = ints(count + 1, budget);
  const labels = ints(bound, budget);
  const targets = ints(bound, budget);
  const accepting = bytes(count, budget);
  const ids = ints(count, budget).fill(NONE);
  const queue = ints(count, budget);
  const start = blocks[table.initials[0]];
  ids[start] = 0;
  queue[0] = firsts[start];
  let size = 1;
  let length = 0;
  for (let id = 0; id < size; id++) {
    const state = queue[id];
    for (let at = from[state], end = from[state + 1]; at < end; at++) {
      const block = blocks[table.targets[at]];
      if (block === dead) continue;
      if (ids[block] === NONE) queue[(ids[block] = size++)] = firsts[block];
      labels[length] = table.labels[at];
      targets[length++] = ids[block];
    }
    offsets[id + 1] = length;
    accepting[id] = table.accepting[state];
  }
  const parts = {
    classes: table.classes,
    offsets: offsets.subarray(0, size + 1),
    labels: labels.subarray(0, length),
    targets: targets.subarray(0, length),
    accepting: accepting.subarray(0, size),
    initials: ints(1),
  };
  return new Table(parts, true);
}

/** The reachable part of a deterministic table, numbered breadth-first in label order. */
export function breadthFirst<I>(table: Table<I>, budget?: Budget): Table<I> {
  const blocks = ints(table.size, budget);
  for (let state = 0; state < table.size; state++) blocks[state] = state;
  return quotient(table, { blocks, count: table.size }, NONE, budget);
}
