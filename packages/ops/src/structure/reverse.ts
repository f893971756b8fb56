import { type Budget, IntList, Table, bytes, ints, sortRows } from '@finitary/core/internal';

/** Transitions grouped by target: those into `q` lie from `offsets[q]` up to `offsets[q + 1]`. */
export interface Incoming {
  readonly offsets: Int32Array;
  readonly labels: Int32Array;
  readonly sources: Int32Array;
}

/** Groups the transitions by target with a counting sort. Each group is in order of source. */
export function incoming(table: Table<unknown>, budget?: Budget): Incoming {
  const { size, targets } = table;
  const offsets = ints(size + 1, budget);
  const labels = ints(targets.length, budget);
  const sources = ints(targets.length, budget);
  for (let at = 0; at < targets.length; at++) offsets[targets[at]]++;
  for (let state = 0; state < size; state++) offsets[state + 1] += offsets[state];
  for (let state = size - 1; state >= 0; state--) {
    for (let at = table.offsets[state + 1] - 1; at >= table.offsets[state]; at--) {
      const position = --offsets[targets[at]];
      labels[position] = table.labels[at];
      sources[position] = state;
    }
  }
  return { offsets, labels, sources };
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
