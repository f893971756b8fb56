// The regular operations by Thompson's construction: the operands are copied and joined by
// epsilon moves, so the result is as large as its parts and nothing is determinized.

import { Alphabet } from '@finitary/core';
import { type Budget, EPSILON, type Table } from '@finitary/core/internal';
import { alignAll } from '../align/align.js';
import { trimTable } from '../structure/trim.js';
import { oneState } from './basic.js';
import { type Piece, Splicer } from './splicer.js';

/** The words of any of the tables, over the union of their alphabets. */
export function unionTables<I>(tables: readonly Table<I>[], budget: Budget): Table<I> {
  if (tables.length === 0) return oneState(Alphabet.of<I>(), { accepting: false, loops: false });
  const aligned = alignAll(tables, budget);
  const splicer = splicerFor(aligned, budget);
  for (const table of aligned) {
    const { entries, exits } = splicer.copy(table);
    splicer.startAt(entries);
    splicer.endAt(exits);
  }
  return splicer.build(aligned[0].classes);
}

/** A word of each table in turn, over the union of their alphabets. */
export function concatTables<I>(tables: readonly Table<I>[], budget: Budget): Table<I> {
  if (tables.length === 0) return oneState(Alphabet.of<I>(), { accepting: true, loops: false });
  const aligned = alignAll(tables, budget);
  const splicer = splicerFor(aligned, budget);
  let last: Piece | undefined;
  for (const table of aligned) last = append(splicer, last, table);
  splicer.endAt(last?.exits ?? []);
  return splicer.build(aligned[0].classes);
}

/** From `min` to `max` words of a table in a row. `max` may be `Infinity`. */
export function repeatTable<I>(body: Table<I>, min: number, max: number, budget: Budget): Table<I> {
  const copies = max === Infinity ? Math.max(min, 1) : max;
  const table = copies > 1 ? trimTable(body, budget) : body;
  if (copies === 0 || table.labels.every((label) => label === EPSILON)) {
    // The language is empty or {ε}, and any number of copies costs nothing.
    const accepting = min === 0 || trimTable(table, budget).accepting.includes(1);
    return oneState(table.alphabet, { accepting, loops: false });
  }

  const splicer = new Splicer(budget);
  splicer.expect(copies * table.size, copies * (table.targets.length + 1));
  let last: Piece | undefined;
  if (min === 0) {
    // The old initial states cannot stand for the empty word, since a run may return to them.
    const start = [splicer.addState(true)];
    splicer.startAt(start);
    last = { entries: start, exits: start };
  }
  for (let count = 1; count <= copies; count++) {
    last = append(splicer, last, table);
    if (count >= min) splicer.endAt(last.exits);
  }
  if (last && max === Infinity) splicer.link(last.exits, last.entries);
  return splicer.build(table.classes);
}

/** Copies a table to follow `last`, or to come first if there is no such piece. */
function append(splicer: Splicer, last: Piece | undefined, table: Table<unknown>): Piece {
  const piece = splicer.copy(table);
  if (last) splicer.link(last.exits, piece.entries);
  else splicer.startAt(piece.entries);
  return piece;
}

function splicerFor(tables: readonly Table<unknown>[], budget: Budget): Splicer {
  const splicer = new Splicer(budget);
  splicer.expect(
    tables.reduce((sum, table) => sum + table.size, 0),
    tables.reduce((sum, table) => sum + table.targets.length + 1, 0),
  );
  return splicer;
}
