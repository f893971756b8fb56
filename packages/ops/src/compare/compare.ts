import type { Automaton, Limits, Word } from '@finitary/core';
import { rejectAll } from '../structure/trim.js';
import { findDifference } from './difference.js';
import { dfasEquivalent } from './hopcroft-karp.js';
import { readableFirst } from './operands.js';
import { findOverlap } from './overlap.js';
import { prepare } from './questions.js';

/** How the left language stands to the right one: the first of these that holds. */
export type Relation = 'equal' | 'subset' | 'superset' | 'disjoint' | 'overlap';

/** The result of {@link compare}. Each word is a shortest one, or `undefined` if none exists. */
export interface Comparison<I> {
  readonly relation: Relation;
  /** A word that only the left automaton accepts. */
  readonly onlyLeft: Word<I> | undefined;
  /** A word that only the right automaton accepts. */
  readonly onlyRight: Word<I> | undefined;
  /** A word that both accept. */
  readonly both: Word<I> | undefined;
}

/** Says how two languages relate, with a shortest witness for each part of their Venn diagram. */
export function compare<I, J = I>(
  a: Automaton<I>,
  b: Automaton<J>,
  options?: Limits,
): Comparison<I | J> {
  const [first, second, budget] = prepare('compare', a, b, options);
  const { tables, spell } = readableFirst([first, second], budget);
  const [left, right] = tables;
  const same =
    left.isDeterministic && right.isDeterministic && dfasEquivalent(left, right, budget.nested());
  const onlyLeft = same ? undefined : spell(findDifference(left, right, budget));
  const onlyRight = same ? undefined : spell(findDifference(right, left, budget));
  // Where one language contains the other, their overlap is the smaller, and needs no product.
  const smaller = onlyLeft ? (onlyRight ? undefined : right) : left;
  const both = spell(
    smaller
      ? findDifference(smaller, rejectAll(smaller), budget)
      : findOverlap(left, right, budget),
  );
  return { relation: relationOf(!!onlyLeft, !!onlyRight, !!both), onlyLeft, onlyRight, both };
}

function relationOf(onlyLeft: boolean, onlyRight: boolean, both: boolean): Relation {
  if (!onlyLeft) return onlyRight ? 'subset' : 'equal';
  if (!onlyRight) return 'superset';
  return both ? 'overlap' : 'disjoint';
}
