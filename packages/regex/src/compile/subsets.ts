import { type Budget, NONE, RowWriter, StateSet, type Table } from '@finitary/core/internal';
import { LabelBuckets, SubsetTable } from '@finitary/ops/internal';
import type { Preorder } from './simulation.js';

/** The transitions that an attempt may look at for each one that a full DFA of its size has. */
const STEPS_PER_TRANSITION = 8;
/** Comparing two states is this much cheaper than following a transition. */
const COMPARISONS_PER_STEP = 8;

/**
 * The subset construction of an NFA that has no epsilon moves and starts in state 0, as an attempt:
 * `undefined` once it passes `maxStates`, or nears the memory limit of the budget. With an order,
 * each subset keeps only the states that no other member covers.
 */
export function boundedSubsets<I>(
  nfa: Table<I>,
  maxStates: number,
  order: Preorder | undefined,
  budget: Budget,
): Table<I> | undefined {
  const { offsets, labels, targets, classes } = nfa;
  const memoryFloor = 0.75 * budget.memoryLeft;
  let stepsLeft = STEPS_PER_TRANSITION * maxStates * classes.count;
  const subsets = new SubsetTable(budget);
  const buckets = new LabelBuckets(classes.count, budget);
  const reached = new StateSet(nfa.size, budget);
  const kept = new StateSet(nfa.size, budget);
  const rows = new RowWriter(budget, 32, 256);
  const sink = acceptingSink(nfa);
  reached.add(0);
  subsets.internSet(reached);

  for (let subset = 0; subset < subsets.size; subset++) {
    if (subsets.size > maxStates || stepsLeft < 0 || budget.memoryLeft < memoryFloor) {
      return undefined;
    }
    const members = subsets.pool.data;
    let accepts = false;
    buckets.clear();
    for (let i = subsets.offsets.data[subset]; i < subsets.offsets.data[subset + 1]; i++) {
      buckets.addAll(labels, targets, offsets[members[i]], offsets[members[i] + 1]);
      accepts ||= nfa.accepting[members[i]] === 1;
    }
    buckets.sortLabels();
    const entries = buckets.entries.data;
    for (let i = 0; i < buckets.count; i++) {
      const label = buckets.labels[i];
      reached.clear();
      for (let e = buckets.first[label]; e !== NONE; e = entries[e + 1]) reached.add(entries[e]);
      if (sink !== NONE && reached.has(sink)) {
        reached.clear();
        reached.add(sink);
      }
      const prunes = order !== undefined && reached.size > 1;
      if (prunes) stepsLeft -= reached.size ** 2 / COMPARISONS_PER_STEP;
      rows.add(label, subsets.internSet(prunes ? strongest(reached, order, kept) : reached));
    }
    rows.endRow(accepts);
    stepsLeft -= buckets.entries.length / 2;
    budget.tick(buckets.entries.length);
  }
  return rows.finish(classes, [0], true);
}

/** Fills `kept` with the states that no other covers. Of equivalent ones the least stays. */
function strongest({ members, size }: StateSet, order: Preorder, kept: StateSet): StateSet {
  kept.clear();
  for (let i = 0; i < size; i++) {
    const q = members[i];
    let isCovered = false;
    for (let j = 0; j < size && !isCovered; j++) {
      const p = members[j];
      isCovered = order.covers(p, q) && (p < q || !order.covers(q, p));
    }
    if (!isCovered) kept.add(q);
  }
  return kept;
}

/** An accepting state that loops on every class, or `NONE`. A search has one. */
export function acceptingSink({
  size,
  offsets,
  targets,
  accepting,
  classes,
}: Table<unknown>): number {
  for (let state = 0; state < size; state++) {
    if (accepting[state] === 0) continue;
    let loops = 0;
    for (let at = offsets[state]; at < offsets[state + 1]; at++) if (targets[at] === state) loops++;
    if (loops === classes.count) return state;
  }
  return NONE;
}
