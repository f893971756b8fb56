// Each state takes over the transitions of its epsilon closure. States on an epsilon cycle share
// one closure, and a closure is made from the finished rows of those it leads to. So a long chain
// of epsilon moves is walked once, not once from each of its states.

import {
  type Budget,
  EPSILON,
  IntList,
  NONE,
  RowWriter,
  type Table,
  bytes,
  ints,
  intsOf,
  sortRows,
} from '@finitary/core/internal';
import { relabel } from '../align/relabel.js';
import { forEachComponent } from '../language/components.js';

/** The same states with no epsilon moves. The result can be quadratic in size. */
export function removeEpsilonMoves<I>(table: Table<I>, budget: Budget): Table<I> {
  if (!table.hasEpsilon) return table;
  const { size, offsets, classes } = table;
  const silent = relabel(table, classes, new Array<number[]>(classes.count).fill([]), budget);

  // The row of component `c` lies in `labels` and `targets` from `starts[c]` up to the next start.
  const componentOf = ints(size, budget);
  const [labels, targets, starts] = [
    new IntList(budget),
    new IntList(budget),
    ints(size + 1, budget),
  ];
  const accepting = bytes(size, budget);
  const lastTaker = ints(size, budget).fill(NONE);
  let count = 0;
  const add = (label: number, target: number): void => {
    labels.push(label);
    targets.push(target);
  };
  const takeOver = (other: number): void => {
    if (other === count || lastTaker[other] === count) return;
    lastTaker[other] = count;
    accepting[count] |= accepting[other];
    for (let at = starts[other]; at < starts[other + 1]; at++)
      add(labels.data[at], targets.data[at]);
  };

  forEachComponent(silent, budget, (members, start, end) => {
    for (let i = start; i < end; i++) componentOf[members[i]] = count;
    for (let i = start; i < end; i++) {
      accepting[count] |= table.accepting[members[i]];
      for (let at = offsets[members[i]]; at < offsets[members[i] + 1]; at++) {
        if (table.labels[at] === EPSILON) takeOver(componentOf[table.targets[at]]);
        else add(table.labels[at], table.targets[at]);
      }
    }
    budget.tick(labels.length - starts[count]);
    sortTail(labels, targets, starts[count]);
    starts[++count] = labels.length;
  });

  const total = componentOf.reduce((sum, c) => sum + starts[c + 1] - starts[c], 0);
  const rows = new RowWriter(budget, size, total);
  for (const c of componentOf) {
    for (let at = starts[c]; at < starts[c + 1]; at++) rows.add(labels.data[at], targets.data[at]);
    rows.endRow(accepting[c] === 1);
  }
  return rows.finish(classes, table.initials);
}

/** Sorts the transitions from `start` on as one row, and drops its repeats. */
function sortTail(labels: IntList, targets: IntList, start: number): void {
  const length = labels.length - start;
  if (length < 2) return;
  const kept = sortRows(
    intsOf([0, length]),
    labels.data.subarray(start),
    targets.data.subarray(start),
  );
  labels.length = targets.length = start + kept;
}
