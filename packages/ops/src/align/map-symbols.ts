import type { Alphabet } from '@finitary/core';
import {
  type Budget,
  ClassMap,
  NONE,
  TEXT_SIZE,
  type Table,
  listedSymbols,
} from '@finitary/core/internal';
import { relabel } from './relabel.js';

/** Indices of the new alphabet, from `start` up to `end`, whose symbols had the class `label`. */
type Span = [start: number, end: number, label: number];

/** Moves a table to another alphabet symbol by symbol. Symbols that it lacks are dropped. */
export function mapSymbols<J>(
  table: Table<unknown>,
  alphabet: Alphabet<J>,
  budget?: Budget,
): Table<J> {
  if (table.alphabet.equals(alphabet)) return table as Table<J>;
  const starts: number[] = [];
  const keys: number[] = [];
  const addRun = (start: number, key: number): void => {
    starts.push(start);
    keys.push(key);
  };
  let covered = 0;
  for (const [start, end, label] of spansIn(alphabet, table.classes)) {
    if (start > covered) addRun(covered, NONE);
    addRun(start, label);
    covered = end;
  }
  if (covered < alphabet.size) addRun(covered, NONE);

  const classes = ClassMap.fromRuns(alphabet, starts, keys);
  const images = Array.from({ length: table.classes.count }, (): number[] => []);
  keys.forEach((key, run) => key !== NONE && (images[key][0] = classes.classOf(starts[run])));
  return relabel(table, classes, images, budget);
}

function spansIn(alphabet: Alphabet<unknown>, classes: ClassMap<unknown>): Span[] {
  const from = classes.alphabet;
  const spans: Span[] = [];
  const shared = Math.min(from[TEXT_SIZE], alphabet[TEXT_SIZE]);
  for (let run = 0; run < classes.starts.length && classes.starts[run] < shared; run++) {
    spans.push([
      classes.starts[run],
      Math.min(classes.runEnd(run), shared),
      classes.runClasses[run],
    ]);
  }
  listedSymbols(from).forEach((symbol, i) => {
    const index = alphabet.indexOf(symbol);
    if (index >= 0) spans.push([index, index + 1, classes.classOf(from[TEXT_SIZE] + i)]);
  });
  if (from[TEXT_SIZE] > shared) {
    listedSymbols(alphabet).forEach((symbol, i) => {
      const code = from.indexOf(symbol);
      const index = alphabet[TEXT_SIZE] + i;
      if (code >= 0 && code < from[TEXT_SIZE])
        spans.push([index, index + 1, classes.classOf(code)]);
    });
  }
  return spans.sort((a, b) => a[0] - b[0]);
}
