import { Alphabet } from '@finitary/core';
import {
  type Budget,
  CODE_POINTS,
  CODE_UNITS,
  TEXT_SIZE,
  type Table,
  checkAlphabet,
  codeOf,
  isHighSurrogate,
  listedSymbols,
} from '@finitary/core/internal';
import { jointClasses } from './classes.js';
import { pointsToUnits, unitsToPoints } from './encodings.js';
import { mapSymbols } from './map-symbols.js';
import { splitClasses } from './relabel.js';

/** Two tables with the same languages, over one class map of the union of their alphabets. */
export function align<I, J>(
  a: Table<I>,
  b: Table<J>,
  budget?: Budget,
): [Table<I | J>, Table<I | J>] {
  if (a.classes === (b.classes as unknown)) return [a, b];
  const [left, right] = alignAll<I | J>([a, b], budget);
  return [left, right];
}

/** {@link align} for one or more tables. */
export function alignAll<I>(tables: readonly Table<I>[], budget?: Budget): Table<I>[] {
  const alphabet = tables.map((table) => table.alphabet).reduce((a, b) => a.union(b));
  const moved = tables.map((table) => overAlphabet(table, alphabet, budget));
  const classes = moved.map((table) => table.classes).reduce(jointClasses);
  return moved.map((table) => splitClasses(table, classes, budget));
}

/**
 * The words of a table that can be spelled in another alphabet, over that alphabet.
 * A DFA stays one, except on the way from code points to code units.
 */
export function overAlphabet<J>(
  table: Table<unknown>,
  alphabet: Alphabet<J>,
  budget?: Budget,
): Table<J> {
  checkAlphabet(alphabet);
  if (table.alphabet.equals(alphabet)) return table as Table<J>;
  const from = encodingOf(table.alphabet);
  const to = encodingOf(alphabet);
  if (from === CODE_UNITS && to === CODE_POINTS) table = unitsToPoints(table, budget);
  if (from === CODE_POINTS && alphabet[TEXT_SIZE] === CODE_UNITS)
    table = pointsToUnits(table, budget);
  return mapSymbols(table, alphabet, budget);
}

/** How an alphabet spells astral characters: `CODE_POINTS`, `CODE_UNITS`, or 0 if it cannot. */
function encodingOf(alphabet: Alphabet<unknown>): number {
  if (alphabet[TEXT_SIZE] > 0) return alphabet[TEXT_SIZE];
  const codes = listedSymbols(alphabet).map(codeOf);
  if (codes.some((code) => code >= CODE_UNITS)) return CODE_POINTS;
  return codes.some(isHighSurrogate) ? CODE_UNITS : 0;
}
