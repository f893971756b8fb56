// Over code points, a high surrogate followed by a low one is no string: a string would hold them
// as one code point. Whether a table accepts such a word means nothing, which keeps the automata
// of ordinary patterns small. Whatever counts or shows words removes them first.

import {
  type Budget,
  CODE_POINTS,
  ClassMap,
  EPSILON,
  HIGH_START,
  IntList,
  LOW_END,
  LOW_START,
  RangeSet,
  TEXT_SIZE,
  type Table,
  TableBuilder,
  ints,
} from '@finitary/core/internal';
import { jointClasses } from './classes.js';
import { splitClasses } from './relabel.js';

/** The high surrogates. */
export const HIGHS = /* @__PURE__ */ RangeSet.range(HIGH_START, LOW_START - 1);
/** The low surrogates. */
export const LOWS = /* @__PURE__ */ RangeSet.range(LOW_START, LOW_END - 1);

/**
 * Whether some class over code points holds nothing but surrogates. If none does, every path is
 * also the path of a true string, and questions about the language can ignore the matter.
 */
export function singlesOutSurrogates(classes: ClassMap<unknown>): boolean {
  if (classes.alphabet[TEXT_SIZE] !== CODE_POINTS) return false;
  const ordinary = new Set<number>();
  classes.runClasses.forEach((label, run) => {
    if (classes.starts[run] < HIGH_START || classes.runEnd(run) > LOW_END) ordinary.add(label);
  });
  return ordinary.size < classes.count;
}

/** The same table, with no class that mixes high surrogates, low ones and other symbols. */
export function separateSurrogates<I>(table: Table<I>, budget?: Budget): Table<I> {
  const surrogates = ClassMap.separating(table.alphabet, [HIGHS, LOWS]);
  return splitClasses(table, jointClasses(table.classes, surrogates), budget);
}

/**
 * Removes the words that are no strings. States keep their numbers; one that is entered on a
 * high surrogate gets a copy, at the end, that has no transitions on low ones.
 */
export function restrictToStrings<I>(input: Table<I>, budget?: Budget): Table<I> {
  if (input.alphabet[TEXT_SIZE] !== CODE_POINTS) return input;
  if (!readsAnyOf(input, HIGHS) || !readsAnyOf(input, LOWS)) return input;
  const table = separateSurrogates(input, budget);
  const { classes, offsets, labels, targets, size } = table;
  const highs = new Set(classes.classesIn(HIGHS));
  const lows = new Set(classes.classesIn(LOWS));

  const builder = new TableBuilder(budget?.withoutStateLimit());
  const copies = ints(size, budget);
  const originals = new IntList(budget);
  const copyOf = (state: number): number => {
    if (copies[state] === 0) {
      copies[state] = size + originals.length;
      originals.push(state);
    }
    return copies[state];
  };
  for (let from = 0; from < size + originals.length; from++) {
    const afterHigh = from >= size;
    const state = afterHigh ? originals.data[from - size] : from;
    builder.addState(table.accepting[state] === 1);
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      const label = labels[at];
      if (afterHigh && lows.has(label)) continue;
      const toCopy = label === EPSILON ? afterHigh : highs.has(label);
      builder.add(from, label, toCopy ? copyOf(targets[at]) : targets[at]);
    }
  }
  for (const state of table.initials) builder.addInitial(state);
  return builder.build(classes);
}

/** Whether some transition is on a symbol of `set`. */
export function readsAnyOf(table: Table<unknown>, set: RangeSet): boolean {
  const wanted = new Set(table.classes.classesIn(set));
  return table.labels.some((label) => wanted.has(label));
}
