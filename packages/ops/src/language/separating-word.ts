import type { Automaton, Limits, Word } from '@finitary/core';
import {
  Budget,
  EPSILON,
  NONE,
  type Table,
  checkState,
  intsOf,
  tableOf,
} from '@finitary/core/internal';
import { findDifference } from '../compare/difference.js';
import { comparable, readableFirst } from '../compare/operands.js';
import { Trail } from '../compare/trail.js';
import { UnionFind } from '../tables/union-find.js';

/**
 * A shortest word that is accepted from one of two states and not from the other, or `undefined`
 * if the states are equivalent.
 */
export function separatingWord<I>(
  a: Automaton<I>,
  p: number,
  q: number,
  options?: Limits,
): Word<I> | undefined {
  const table = tableOf(a);
  const [fromP, fromQ] = [p, q].map((s) => table.withInitials(intsOf([checkState(s, a.size)])));
  const budget = new Budget('separatingWord', options, 4 * table.size);
  const { tables, spell } = readableFirst(comparable(fromP, fromQ, budget), budget);
  const [left, right] = tables;
  if (left.isDeterministic && right.isDeterministic) return spell(separate(left, right, budget));
  const onlyLeft = findDifference(left, right, budget);
  const onlyRight = findDifference(right, left, budget, onlyLeft?.length);
  return spell(onlyRight ?? onlyLeft);
}

/**
 * The labels of a shortest word on which two DFAs differ, in near-linear time. A pair of states
 * that earlier pairs join is skipped, since a word that separates it separates one of those.
 */
function separate(a: Table<unknown>, b: Table<unknown>, budget: Budget): number[] | undefined {
  const trail = new Trail(budget, a.size, b.size);
  // Number 0 is the dead state, `NONE`, of both. The states of `a` follow, and then those of `b`.
  const merged = new UnionFind(1 + a.size + b.size, budget);
  const visit = (p: number, q: number, parent: number, label: number): void => {
    if (merged.union(1 + p, q === NONE ? 0 : 1 + a.size + q)) trail.add(p, q, parent, label);
  };
  visit(a.initials[0], b.initials[0], NONE, EPSILON);
  for (let pair = 0; pair < trail.pairs.size; pair++) {
    const p = trail.pairs.lefts[pair];
    const q = trail.pairs.rights[pair];
    if (accepts(a, p) !== accepts(b, q)) return trail.pathTo(pair);
    // The row of `NONE` is taken to be the empty one that ends where the first row starts.
    let i = a.offsets[Math.max(p, 0)];
    let j = b.offsets[Math.max(q, 0)];
    while (i < a.offsets[p + 1] || j < b.offsets[q + 1]) {
      const left = i < a.offsets[p + 1] ? a.labels[i] : Infinity;
      const right = j < b.offsets[q + 1] ? b.labels[j] : Infinity;
      const label = Math.min(left, right);
      const nextP = left === label ? a.targets[i++] : NONE;
      visit(nextP, right === label ? b.targets[j++] : NONE, pair, label);
    }
  }
  return undefined;
}

function accepts(table: Table<unknown>, state: number): boolean {
  return state !== NONE && table.accepting[state] === 1;
}
