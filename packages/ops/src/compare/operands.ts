import { Word } from '@finitary/core';
import { type Budget, CREATE, TEXT_SIZE, type Table } from '@finitary/core/internal';
import { align } from '../align/align.js';
import { byReadability, readableIndex } from '../align/readable.js';
import { relabel } from '../align/relabel.js';
import { restrictToStrings, singlesOutSurrogates } from '../align/strings.js';

/** Two tables over one class map, in which every path is the path of a true word. */
export function comparable<I, J>(
  a: Table<I>,
  b: Table<J>,
  budget: Budget,
): [Table<I | J>, Table<I | J>] {
  const [left, right] = align(a, b, budget);
  if (!singlesOutSurrogates(left.classes)) return [left, right];
  return align(restrictToStrings(left, budget), restrictToStrings(right, budget), budget);
}

/** Tables that are ready for a search for words to show. */
export interface Spelling<I> {
  /** Their labels no longer name their classes, so they serve for nothing but the search. */
  readonly tables: Table<I>[];
  /** The word for the labels that a search found. */
  spell(path: readonly number[] | undefined): Word<I> | undefined;
}

/** Reorders the labels of tables over one class map, so that readable characters come first. */
export function readableFirst<I>(tables: Table<I>[], budget: Budget): Spelling<I> {
  const { alphabet, classes } = tables[0];
  let indexOf = (label: number): number =>
    classes.count === alphabet.size ? label : classes.sets[label].bounds[0];
  if (alphabet[TEXT_SIZE] > 0) {
    const indices = classes.sets.map((set) => readableIndex(alphabet, set)).sort(byReadability);
    const images = indices.map((): number[] => []);
    indices.forEach((index, rank) => images[classes.classOf(index)].push(rank));
    tables = tables.map((table) => relabel(table, classes, images, budget));
    indexOf = (label) => indices[label];
  }
  return {
    tables,
    spell: (path) => path && Word[CREATE](path.map((label) => alphabet.symbolAt(indexOf(label)))),
  };
}
