import type { Automaton, Limits } from '@finitary/core';
import { Budget, type Table, tableOf, withScratch } from '@finitary/core/internal';
import { overAlphabet } from '../align/align.js';
import { restrictToStrings, singlesOutSurrogates } from '../align/strings.js';
import { universalTable } from '../construct/basic.js';
import type { UniverseOptions } from '../product/boolean.js';
import { accessible } from '../structure/reachability.js';
import { isIncluded } from './difference.js';
import { dfasEquivalent } from './hopcroft-karp.js';
import { comparable } from './operands.js';
import { findOverlap } from './overlap.js';

/** Whether the automaton accepts no word. */
export function isEmpty<I>(automaton: Automaton<I>, options?: Limits): boolean {
  let table = tableOf(automaton);
  const budget = new Budget('isEmpty', options, table.size);
  if (singlesOutSurrogates(table.classes)) table = restrictToStrings(table, budget);
  return accessible(table, budget).every((flag, state) => (flag & table.accepting[state]) === 0);
}

/** Whether the automaton accepts every word. An NFA is not determinized. */
export function isUniversal<I>(
  automaton: Automaton<I>,
  options: UniverseOptions<unknown> = {},
): boolean {
  const own = tableOf(automaton);
  const budget = new Budget('isUniversal', options, own.size + 1);
  const table = overAlphabet(own, options.alphabet ?? own.alphabet, budget);
  return isIncluded(...comparable(universalTable(table.alphabet), table, budget), budget);
}

/** Whether both accept the same words. Near-linear on DFAs; NFAs are not determinized. */
export function isEquivalent<I, J = I>(
  a: Automaton<I>,
  b: Automaton<J>,
  options?: Limits,
): boolean {
  const [left, right, budget] = prepare('isEquivalent', a, b, options);
  if (left.isDeterministic && right.isDeterministic) {
    return withScratch(budget, (scratch) => dfasEquivalent(left, right, scratch));
  }
  return isIncluded(left, right, budget) && isIncluded(right, left, budget);
}

/** Whether `b` accepts every word that `a` accepts. NFAs are not determinized. */
export function isSubset<I, J = I>(a: Automaton<I>, b: Automaton<J>, options?: Limits): boolean {
  return isIncluded(...prepare('isSubset', a, b, options));
}

/** Whether no word is accepted by both. */
export function isDisjoint<I, J = I>(a: Automaton<I>, b: Automaton<J>, options?: Limits): boolean {
  return findOverlap(...prepare('isDisjoint', a, b, options)) === undefined;
}

/** The comparable tables of two operands, and the budget for a question about them. */
export function prepare<I, J>(
  operation: string,
  a: Automaton<I>,
  b: Automaton<J>,
  options: Limits | undefined,
): [Table<I | J>, Table<I | J>, Budget] {
  const left = tableOf(a);
  const right = tableOf(b);
  const budget = new Budget(operation, options, 2 * (left.size + right.size));
  return [...comparable(left, right, budget), budget];
}
