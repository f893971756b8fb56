import { type Budget, NONE, RowWriter, type Table } from '@finitary/core/internal';
import { type MarkedSet, SubsetStepper } from '@finitary/ops/internal';
import type { Preorder } from './simulation.js';

/** The transitions that an attempt may look at for each one that a full DFA of its size has. */
const STEPS_PER_TRANSITION = 8;
/** Comparing two states is this much cheaper than following a transition. */
const COMPARISONS_PER_STEP = 8;

/**
 * The subset construction of an NFA that has no epsilon moves, as an attempt:
 * `undefined` once it passes `maxStates`, or nears the memory limit of the budget. With an order,
 * each subset keeps only the states that no other member covers.
 */
export function boundedSubsets<I>(
  nfa: Table<I>,
  maxStates: number,
  order: Preorder | undefined,
  budget: Budget,
): Table<I> | undefined {
  const memoryFloor = maxStates === Infinity ? 0 : 0.75 * budget.memoryLeft;
  let stepsLeft = STEPS_PER_TRANSITION * maxStates * nfa.classes.count;
  const stepper = new SubsetStepper(nfa, budget, (subset) => {
    stepsLeft -= subset.size;
    if (order === undefined || subset.size === 1) return;
    stepsLeft -= subset.size ** 2 / COMPARISONS_PER_STEP;
    keepStrongest(subset, order);
  });
  const rows = new RowWriter(budget, 32, 256);
  for (let subset = 0; subset < stepper.subsets.size; subset++) {
    if (stepper.subsets.size > maxStates || stepsLeft < 0 || budget.memoryLeft < memoryFloor) {
      return undefined;
    }
    stepper.step(subset, rows);
    rows.endRow(stepper.accepts(subset));
  }
  return rows.finish(nfa.classes, [0], true);
}

/** Removes the states that another member covers. Of equivalent ones the least stays. */
function keepStrongest(subset: MarkedSet, order: Preorder): void {
  const { members } = subset;
  for (let i = subset.size - 1; i >= 0; i--) {
    const q = members[i];
    let isCovered = false;
    for (let j = 0; j < subset.size && !isCovered; j++) {
      const p = members[j];
      isCovered = order.covers(p, q) && (p < q || !order.covers(q, p));
    }
    if (isCovered) subset.removeAt(i);
  }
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
