// The coarsest stable partition of a deterministic table, by the cheapest of three exact methods.
//
// With no cycle, one pass from the last states to the first is enough (Revuz, 1992). Otherwise
// Moore's rounds split every block at once, and settle most automata in a handful of passes.
// Rounds are quadratic at worst, so once they stop paying, Hopcroft's algorithm takes over.

import { type Budget, NONE, type Table, bytes, ints } from '@finitary/core/internal';
import { targetsFirstOrder } from '../structure/reachability.js';
import { hopcroft } from './hopcroft.js';
import { SignatureTable } from './signature-table.js';

/** A partition of states. Blocks are numbered from 0 in the order of their first states. */
export interface Blocks {
  /** The block of each state. */
  readonly blocks: Int32Array;
  readonly count: number;
}

/**
 * Rounds that neither double the blocks nor halve the unsettled states. Only O(log n) rounds do
 * either, so this bound keeps the whole within O(m log n).
 */
const MAX_POOR_ROUNDS = 4;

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
  const keys = ints(table.size, budget);
  keys.set(initialBlocks);
  const order = targetsFirstOrder(table, budget);
  if (order) return numbered(refineAcyclic(table, keys, order, budget), budget);
  if (!refineByRounds(table, keys, budget)) hopcroft(table, keys, numbered(keys).count, budget);
  return numbered(keys, budget);
}

function refineAcyclic(
  table: Table<unknown>,
  keys: Int32Array,
  order: Int32Array,
  budget?: Budget,
): Int32Array {
  const signatures = new SignatureTable(table, budget);
  signatures.reset(table.size);
  const blocks = ints(table.size, budget);
  for (let i = 0; i < order.length; i++) {
    blocks[order[i]] = signatures.representative(order[i], keys, blocks);
  }
  budget?.tick(table.targets.length);
  return blocks;
}

/**
 * Refines `blocks` in place, naming each block by its first state. True if the result is stable.
 * A state alone in its block is settled, and later rounds skip it.
 */
function refineByRounds(table: Table<unknown>, blocks: Int32Array, budget?: Budget): boolean {
  const signatures = new SignatureTable(table, budget);
  const unsettled = ints(table.size, budget);
  for (let state = 0; state < table.size; state++) unsettled[state] = state;
  const found = ints(table.size, budget);
  const shared = bytes(table.size, budget);
  let length = table.size;
  let count = 0;
  for (let poorRounds = 0; poorRounds < MAX_POOR_ROUNDS;) {
    signatures.reset(length);
    let newCount = table.size - length;
    for (let i = 0; i < length; i++) {
      const state = unsettled[i];
      const first = (found[i] = signatures.representative(state, blocks, blocks));
      shared[first] = first === state ? 0 : 1;
      if (first === state) newCount++;
    }
    if (newCount === count) return true;
    let newLength = 0;
    for (let i = 0; i < length; i++) {
      blocks[unsettled[i]] = found[i];
      if (shared[found[i]] === 1) unsettled[newLength++] = unsettled[i];
    }
    if (newLength === 0) return true;
    if (newCount < 2 * count && 2 * newLength > length) poorRounds++;
    budget?.tick(length);
    count = newCount;
    length = newLength;
  }
  return false;
}

/** Renumbers, in place, blocks whose ids are below the number of states. */
function numbered(blocks: Int32Array, budget?: Budget): Blocks {
  const ids = ints(blocks.length, budget).fill(NONE);
  let count = 0;
  for (let state = 0; state < blocks.length; state++) {
    if (ids[blocks[state]] === NONE) ids[blocks[state]] = count++;
    blocks[state] = ids[blocks[state]];
  }
  return { blocks, count };
}
