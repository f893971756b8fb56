import { type Budget, IntList, Table, bytes, ints, sortRows } from '@finitary/core/internal';
import { groupStarts } from '../tables/counting-sort.js';

/** Transitions grouped by target: those into `q` lie from `offsets[q]` up to `offsets[q + 1]`. */
export interface Incoming {
  readonly offsets: Int32Array;
  readonly labels: Int32Array;
  readonly sources: Int32Array;
}

/** Groups the transitions by target with a counting sort. Each group is in order of source. */
export function incoming(table: Table<unknown>, budget?: Budget): Incoming {
  const offsets = groupStarts(table.targets, table.size, budget);
  const labels = ints(table.targets.length, budget);
  const sources = ints(table.targets.length, budget);
  const grouped = { offsets, labels, sources };
  scatter(table, grouped);
  // Filling a group moved its start on to that of the next one.
  offsets.copyWithin(1, 0)[0] = 0;
  return grouped;
}

function scatter(table: Table<unknown>, { offsets, labels, sources }: Incoming): void {
  for (let state = 0; state < table.size; state++) {
    for (let at = table.offsets[state]; at < table.offsets[state + 1]; at++) {
      const position = offsets[table.targets[at]]++;
      labels[position] = table.labels[at];
      sources[position] = state;
    }
  }
}

/** The same states with every transition turned round, and initial and accepting swapped. */
export function reverseTable<I>(table: Table<I>, budget?: Budget): Table<I> {
  const { offsets, labels, sources: targets } = incoming(table, budget);
  sortRows(offsets, labels, targets);
  const accepting = bytes(table.size, budget);
  for (const state of table.initials) accepting[state] = 1;
  const initials = new IntList(budget);
  table.accepting.forEach((flag, state) => flag && initials.push(state));
  const { classes } = table;
  return new Table({ classes, offsets, labels, targets, accepting, initials: initials.view() });
}
