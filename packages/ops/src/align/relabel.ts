import {
  type Budget,
  type ClassMap,
  EPSILON,
  Table,
  ints,
  sortRows,
} from '@finitary/core/internal';

/**
 * Moves a table to other classes. A transition on the old class `c` becomes one on each of the
 * new classes `images[c]`, which may be none.
 */
export function relabel<J>(
  table: Table<unknown>,
  classes: ClassMap<J>,
  images: readonly (readonly number[])[],
  budget?: Budget,
): Table<J> {
  if (images.every((image, label) => image.length === 1 && image[0] === label)) {
    return new Table({ ...table.parts(), classes }, table.isDeterministic);
  }
  const { size, accepting, initials } = table;
  const epsilon = [EPSILON];
  let total = 0;
  for (const label of table.labels) total += label === EPSILON ? 1 : images[label].length;
  const offsets = ints(size + 1, budget);
  const labels = ints(total, budget);
  const targets = ints(total, budget);
  for (let state = 0, length = 0; state < size; state++) {
    for (let at = table.offsets[state]; at < table.offsets[state + 1]; at++) {
      const image = table.labels[at] === EPSILON ? epsilon : images[table.labels[at]];
      for (let i = 0; i < image.length; i++) {
        labels[length] = image[i];
        targets[length++] = table.targets[at];
      }
    }
    offsets[state + 1] = length;
  }
  const kept = sortRows(offsets, labels, targets);
  budget?.tick(total);
  return new Table({
    classes,
    offsets,
    labels: labels.subarray(0, kept),
    targets: targets.subarray(0, kept),
    accepting,
    initials,
  });
}

/** Moves a table to classes of the same alphabet that are at least as fine as its own. */
export function splitClasses<I>(table: Table<I>, finer: ClassMap<I>, budget?: Budget): Table<I> {
  if (table.classes === finer) return table;
  const images = Array.from({ length: table.classes.count }, (): number[] => []);
  for (let run = 0, next = 0; next < finer.count; run++) {
    if (finer.runClasses[run] === next)
      images[table.classes.classOf(finer.starts[run])].push(next++);
  }
  return relabel(table, finer, images, budget);
}
