import { type Budget, ClassMap, type Table, ints } from '@finitary/core/internal';
import { SubsetTable } from '../tables/subset-table.js';
import { relabel } from './relabel.js';

/** The coarsest classes that are at least as fine as both, which are over equal alphabets. */
export function jointClasses<I>(a: ClassMap<I>, b: ClassMap<I>): ClassMap<I> {
  const { size } = a.alphabet;
  if (a.count === size || a.equals(b)) return a;
  if (b.count === size) return b;
  const starts: number[] = [];
  const keys: number[] = [];
  for (let i = 0, j = 0, start = 0; start < size;) {
    starts.push(start);
    keys.push(a.runClasses[i] * b.count + b.runClasses[j]);
    start = Math.min(a.runEnd(i), b.runEnd(j));
    if (a.runEnd(i) === start) i++;
    if (b.runEnd(j) === start) j++;
  }
  return ClassMap.fromRuns(a.alphabet, starts, keys);
}

/** The same automaton over the fewest classes: those with the same transitions become one. */
export function mergeClasses<I>(table: Table<I>, budget: Budget): Table<I> {
  const { classes, offsets, labels, targets } = table;
  // The column of a class lists its transitions as source, target, source, target…
  const ends = ints(classes.count + 1, budget);
  for (const label of labels) if (label >= 0) ends[label + 1] += 2;
  for (let label = 0; label < classes.count; label++) ends[label + 1] += ends[label];
  const columns = ints(ends[classes.count], budget);
  for (let state = 0; state < table.size; state++) {
    for (let at = table.lowerBound(state, 0); at < offsets[state + 1]; at++) {
      columns[ends[labels[at]]++] = state;
      columns[ends[labels[at]]++] = targets[at];
    }
  }
  const distinct = new SubsetTable(budget, false);
  const keys = Array.from({ length: classes.count }, (_, label) =>
    distinct.intern(columns.subarray(label === 0 ? 0 : ends[label - 1], ends[label])),
  );
  if (distinct.size === classes.count) return table;
  // Both the keys and the merged classes are numbered in the order of their first symbols.
  const runKeys = classes.runClasses.map((label) => keys[label]);
  const merged = ClassMap.fromRuns(classes.alphabet, classes.starts, runKeys);
  const images = keys.map((key) => [key]);
  return relabel(table, merged, images, budget);
}
