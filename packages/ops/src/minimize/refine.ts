// The coarsest stable partition of a deterministic table, by the cheapest of three exact methods.
//
// With no cycle, one pass from the last states to the first is enough (Revuz, 1992). Otherwise
// Moore's rounds split every block at once, and settle most automata in a handful of passes.
// Rounds are quadratic at worst, so once they stop paying, Hopcroft's algorithm takes over.

import { type Budget, NONE, type Table, ints, withScratch } from '@finitary/core/internal';
import { targetsFirstOrder } from '../structure/reachability.js';
import { hopcroft } from './hopcroft.js';
import { refineByRounds } from './rounds.js';
import { SignatureTable } from './signature-table.js';

/** A partition of states. Blocks are numbered from 0 in the order of their first states. */
export interface Blocks {
  /** The block of each state. */
  readonly blocks: Int32Array;
  readonly count: number;
}

/**
 * Splits the states, first grouped by `initialBlocks` (any integers), until those of one block
 * have the same labels and, for each label, targets in one block. It does not look at
 * acceptance, and a missing transition differs from every present one.
 */
export function refine(
  table: Table<unknown>,
  initialBlocks: ArrayLike<number>,
  budget?: Budget,
): Blocks {
  const blocks = ints(table.size, budget);
  findLeaders(table, initialBlocks, blocks, budget);
  return { blocks, count: withScratch(budget, (scratch) => numberBlocks(blocks, scratch)) };
}

/** As {@link refine}, but it names each block by one of its states, its leader. */
export function findLeaders(
  table: Table<unknown>,
  initialBlocks: ArrayLike<number>,
  leaders: Int32Array,
  budget?: Budget,
): void {
  const stable = withScratch(budget, (scratch) => {
    const keys = ints(table.size, scratch);
    keys.set(initialBlocks);
    return (
      withScratch(scratch, (inner) => refineAcyclic(table, keys, leaders, inner)) ||
      refineByRounds(table, keys, leaders, scratch)
    );
  });
  if (stable) return;
  const count = withScratch(budget, (scratch) => numberBlocks(leaders, scratch));
  withScratch(budget, (scratch) => hopcroft(table, leaders, count, scratch));
}

/** False, with nothing done, if the table has a cycle. */
function refineAcyclic(
  table: Table<unknown>,
  keys: Int32Array,
  leaders: Int32Array,
  budget: Budget,
): boolean {
  const order = targetsFirstOrder(table, budget);
  if (!order) return false;
  const signatures = new SignatureTable(table, keys, leaders, table.size, budget);
  for (let i = 0; i < order.length; i++) leaders[order[i]] = signatures.representative(order[i]);
  budget.tick(table.targets.length);
  return true;
}

/** Replaces leaders by block numbers, in place, and returns how many blocks there are. */
function numberBlocks(leaders: Int32Array, budget: Budget): number {
  const ids = ints(leaders.length, budget).fill(NONE);
  let count = 0;
  for (let state = 0; state < leaders.length; state++) {
    if (ids[leaders[state]] === NONE) ids[leaders[state]] = count++;
    leaders[state] = ids[leaders[state]];
  }
  return count;
}
