// Moore's refinement (1956), in two stages that avoid most of its cost.
//
// First each state gets a fingerprint of its behaviour on short words. Equivalent states get equal
// fingerprints, so grouping by them splits nothing that belongs together. Then exact rounds check
// each state against the leader of its block, and regroup the few that disagree.

import { type Budget, IntList, type Table, ints, withScratch } from '@finitary/core/internal';
import { bitsFor } from '../tables/hash.js';
import { SignatureTable, hashRow, rowsAgree } from './signature-table.js';

/** Fingerprints look at about this many words, which tells the states of most automata apart. */
const FINGERPRINT_WORDS = 48;
const MAX_FINGERPRINT_DEPTH = 5;
/**
 * Rounds that fail to halve the number of states that disagree. Only O(log n) rounds in a row can
 * halve it, so this bound keeps the whole within O(m log n).
 */
const MAX_POOR_ROUNDS = 2;
/**
 * With fewer transitions for each state, a table is mostly long paths. A round carries a difference
 * only one step along those, so Hopcroft's algorithm is about twice as fast from the start.
 */
const MIN_DEGREE = 1.1;

/**
 * Fills `leaders` with a partition that refines `keys` and separates no equivalent states.
 * True if it is stable, and so the answer.
 */
export function refineByRounds(
  table: Table<unknown>,
  keys: Int32Array,
  leaders: Int32Array,
  budget: Budget,
): boolean {
  const mostlyPaths = table.targets.length < MIN_DEGREE * table.size;
  withScratch(budget, (scratch) => {
    const prints = fingerprints(table, keys, mostlyPaths ? 1 : MAX_FINGERPRINT_DEPTH, scratch);
    groupByFingerprint(prints, keys, leaders, scratch);
  });
  if (mostlyPaths) return false;
  const dissenters = new IntList(budget);
  for (let poorRounds = 0, previous = Infinity; ; previous = dissenters.length) {
    findDissenters(table, leaders, dissenters);
    budget.tick(table.size);
    if (dissenters.length === 0) return true;
    if (2 * dissenters.length > previous && ++poorRounds === MAX_POOR_ROUNDS) return false;
    withScratch(budget, (scratch) => regroup(table, leaders, dissenters.view(), scratch));
  }
}

function fingerprints(
  table: Table<unknown>,
  keys: Int32Array,
  maxDepth: number,
  budget: Budget,
): Int32Array {
  const degree = table.targets.length / table.size;
  const buffers = [ints(table.size, budget), ints(table.size, budget)];
  let current = keys;
  for (let depth = 0, words = 1; depth < maxDepth && words < FINGERPRINT_WORDS; depth++) {
    deepen(table, current, buffers[depth % 2]);
    current = buffers[depth % 2];
    words = words * degree + 1;
    budget.tick(table.targets.length);
  }
  return current;
}

function deepen(table: Table<unknown>, current: Int32Array, next: Int32Array): void {
  for (let state = 0; state < next.length; state++) {
    next[state] = hashRow(table, state, current[state], current);
  }
}

/** Keys are compared too, so that no collision can join states that must stay apart. */
function groupByFingerprint(
  prints: Int32Array,
  keys: Int32Array,
  leaders: Int32Array,
  budget: Budget,
): void {
  const bits = bitsFor(prints.length);
  const slots = ints(1 << bits, budget);
  for (let state = 0; state < prints.length; state++) {
    let slot = prints[state] >>> (32 - bits);
    let leader = slots[slot] - 1;
    while (leader >= 0 && (prints[leader] !== prints[state] || keys[leader] !== keys[state])) {
      slot = (slot + 1) & (slots.length - 1);
      leader = slots[slot] - 1;
    }
    if (leader < 0) slots[slot] = (leader = state) + 1;
    leaders[state] = leader;
  }
}

function findDissenters(table: Table<unknown>, leaders: Int32Array, dissenters: IntList): void {
  dissenters.length = 0;
  for (let state = 0; state < leaders.length; state++) {
    const leader = leaders[state];
    if (leader !== state && !rowsAgree(table, state, leader, leaders)) dissenters.push(state);
  }
}

function regroup(
  table: Table<unknown>,
  leaders: Int32Array,
  dissenters: Int32Array,
  budget: Budget,
): void {
  const signatures = new SignatureTable(table, leaders, leaders, dissenters.length, budget);
  const found = ints(dissenters.length, budget);
  for (let i = 0; i < found.length; i++) found[i] = signatures.representative(dissenters[i]);
  for (let i = 0; i < found.length; i++) leaders[dissenters[i]] = found[i];
}
