import type { Alphabet } from '@finitary/core';
import {
  type Budget,
  EPSILON,
  RangeSet,
  SymbolTableBuilder,
  type Table,
} from '@finitary/core/internal';

/** New labels for the classes of a table. */
export interface Substitution<J> {
  readonly alphabet: Alphabet<J>;
  /** For each class, the indices in `alphabet` of the symbols that replace it. */
  readonly images: readonly RangeSet[];
  /** For each class, whether its transitions also become epsilon moves. */
  readonly silent?: readonly boolean[];
  /** The indices of symbols that get a loop on every state. */
  readonly loops?: RangeSet;
}

/** The same states under other labels. */
export function substitute<J>(
  table: Table<unknown>,
  { alphabet, images, silent, loops }: Substitution<J>,
  budget: Budget,
): Table<J> {
  const { offsets, labels, targets } = table;
  const builder = new SymbolTableBuilder(budget.withoutStateLimit());
  const labelOf = (set?: RangeSet): number | undefined =>
    !set || set.isEmpty ? undefined : builder.labelOf(set);
  const newLabels = images.map(labelOf);
  const loop = labelOf(loops);
  for (let state = 0; state < table.size; state++) {
    builder.addState(table.accepting[state] === 1);
    if (loop !== undefined) builder.add(state, loop, state);
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      const label = labels[at] === EPSILON ? EPSILON : newLabels[labels[at]];
      if (label !== undefined) builder.add(state, label, targets[at]);
      if (label !== EPSILON && silent?.[labels[at]]) builder.addEpsilon(state, targets[at]);
    }
  }
  return builder.buildOver(alphabet).withInitials(table.initials);
}

/** The set of the images of a set's members. */
export function imageOf(set: RangeSet, image: (index: number) => number): RangeSet {
  const ranges: [first: number, last: number][] = [];
  for (const [first, last] of set.ranges()) {
    for (let index = first; index <= last; index++) {
      const value = image(index);
      const top = ranges.at(-1);
      if (top && value >= top[0] && value <= top[1] + 1) top[1] = Math.max(top[1], value);
      else ranges.push([value, value]);
    }
  }
  return ranges.length === 1 ? RangeSet.range(...ranges[0]) : RangeSet.fromRanges(ranges);
}
