// The product of two NFAs, built breadth-first from the pairs of initial states. On a shared
// class both move together. On any other class, and on epsilon, one moves and the other waits.
// Sharing every class gives the intersection, and sharing none gives the shuffle.

import { type Budget, EPSILON, RowWriter, Table, bytes, sortRows } from '@finitary/core/internal';
import { align } from '../align/align.js';
import { PairTable } from '../tables/pair-table.js';

/** A product, and the pair of states that each of its states stands for. */
export interface PairProduct<I> {
  readonly table: Table<I>;
  readonly pairs: PairTable;
}

/** The words of both tables, over the union of their alphabets. Nothing is determinized. */
export function intersectTables<I>(a: Table<I>, b: Table<I>, budget: Budget): Table<I> {
  const [left, right] = align(a, b, budget);
  return lockstep(left, right, budget).table;
}

/** The product of aligned tables that share every class. */
export function lockstep<I>(a: Table<I>, b: Table<I>, budget: Budget): PairProduct<I> {
  return pairProduct(a, b, bytes(a.classes.count, budget).fill(1), budget);
}

/** The product of aligned tables. `shared` holds 1 for each class on which they move together. */
export function pairProduct<I>(
  a: Table<I>,
  b: Table<I>,
  shared: Uint8Array,
  budget: Budget,
): PairProduct<I> {
  const pairs = new PairTable(budget, a.size, b.size);
  const writer = new RowWriter(budget);
  const sharesAll = !shared.includes(0);

  /** Where the moves that a state may make alone end, in its row. */
  const aloneEnd = (table: Table<I>, state: number): number =>
    sharesAll ? table.lowerBound(state, 0) : table.offsets[state + 1];
  const isAlone = (label: number): boolean => label === EPSILON || shared[label] === 0;

  const moveAlone = (p: number, q: number): void => {
    for (let i = a.offsets[p], end = aloneEnd(a, p); i < end; i++) {
      if (isAlone(a.labels[i])) writer.add(a.labels[i], pairs.intern(a.targets[i], q));
    }
    for (let j = b.offsets[q], end = aloneEnd(b, q); j < end; j++) {
      if (isAlone(b.labels[j])) writer.add(b.labels[j], pairs.intern(p, b.targets[j]));
    }
  };

  const moveTogether = (p: number, q: number): void => {
    const leftEnd = a.offsets[p + 1];
    const rightEnd = b.offsets[q + 1];
    for (let i = a.offsets[p], j = b.offsets[q]; i < leftEnd && j < rightEnd;) {
      const label = a.labels[i];
      if (label < b.labels[j]) i = seek(a, p, i, b.labels[j]);
      else if (label > b.labels[j]) j = seek(b, q, j, label);
      else if (isAlone(label)) i = seek(a, p, i, label + 1);
      else {
        for (let k = j; k < rightEnd && b.labels[k] === label; k++) {
          writer.add(label, pairs.intern(a.targets[i], b.targets[k]));
        }
        i++;
      }
    }
  };

  budget.checkStates(a.initials.length * b.initials.length);
  const initials: number[] = [];
  for (const p of a.initials) for (const q of b.initials) initials.push(pairs.intern(p, q));
  const hasLoneMoves = !sharesAll || a.hasEpsilon || b.hasEpsilon;
  for (let pair = 0; pair < pairs.size; pair++) {
    const p = pairs.lefts[pair];
    const q = pairs.rights[pair];
    if (hasLoneMoves) moveAlone(p, q);
    moveTogether(p, q);
    writer.endRow(a.accepting[p] === 1 && b.accepting[q] === 1);
    budget.tick(a.offsets[p + 1] - a.offsets[p]);
  }
  return { table: withSortedRows(writer.finish(a.classes, initials)), pairs };
}

/** In a row up to this long, stepping on beats a binary search. */
const SHORT_ROW = 8;

/** A position after `at` in the row of `state`, and not past the first one with this label. */
function seek(table: Table<unknown>, state: number, at: number, label: number): number {
  return table.offsets[state + 1] - at <= SHORT_ROW ? at + 1 : table.lowerBound(state, label);
}

/** Puts the rows of a table that nothing else holds yet in order. */
function withSortedRows<I>(table: Table<I>): Table<I> {
  const { offsets, labels, targets } = table;
  const length = sortRows(offsets, labels, targets);
  return new Table({
    ...table.parts(),
    labels: labels.subarray(0, length),
    targets: targets.subarray(0, length),
  });
}
