import { type Automaton, type Limits, type Word } from '@finitary/core';
import { type Budget, type Table, badArgument } from '@finitary/core/internal';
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
  const same = areEqualDfas(left, right, budget);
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

/**
 * A shortest word that refutes a claim about two languages, or `undefined` if the claim holds.
 * Unlike {@link compare} it asks only that question. Equal languages pass as subset and superset.
 */
export function counterexample<I, J = I>(
  a: Automaton<I>,
  claim: Exclude<Relation, 'overlap'>,
  b: Automaton<J>,
  options?: Limits,
): Word<I | J> | undefined {
  if (!['equal', 'subset', 'superset', 'disjoint'].includes(claim)) {
    throw badArgument('claim', 'equal, subset, superset or disjoint', claim);
  }
  const [first, second, budget] = prepare('counterexample', a, b, options);
  const { tables, spell } = readableFirst([first, second], budget);
  const [left, right] = tables;
  if (claim === 'disjoint') return spell(findOverlap(left, right, budget));
  if (areEqualDfas(left, right, budget)) return undefined;
  if (claim === 'subset') return spell(findDifference(left, right, budget));
  if (claim === 'superset') return spell(findDifference(right, left, budget));
  const onlyLeft = findDifference(left, right, budget);
  const onlyRight = findDifference(right, left, budget, onlyLeft?.length);
  return spell(onlyRight ?? onlyLeft);
}

/** A quick test that spares the searches, whose product may be quadratic. */
function areEqualDfas(a: Table<unknown>, b: Table<unknown>, budget: Budget): boolean {
  return a.isDeterministic && b.isDeterministic && dfasEquivalent(a, b, budget.nested());
}

function relationOf(onlyLeft: boolean, onlyRight: boolean, both: boolean): Relation {
  if (!onlyLeft) return onlyRight ? 'subset' : 'equal';
  if (!onlyRight) return 'superset';
  return both ? 'overlap' : 'disjoint';
}
