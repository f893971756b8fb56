import type { Automaton, Limits } from '@finitary/core';
import { Budget, nfaOf, tableOf } from '@finitary/core/internal';
import { isSubset } from '../compare/questions.js';
import { UNBOUNDED, longestLengths } from './lengths.js';
import { usefulPart } from './reachability.js';

/** Whether `a` accepts only finitely many words. It takes linear time, on an NFA too. */
export function isFiniteLanguage<I>(a: Automaton<I>, options?: Limits): boolean {
  const budget = new Budget('isFiniteLanguage', options, tableOf(a).size);
  return !longestLengths(usefulPart(tableOf(a), budget), budget).includes(UNBOUNDED);
}

/** Whether `a` accepts every prefix of every word that it accepts. The empty language does. */
export function isPrefixClosed<I>(a: Automaton<I>, options?: Limits): boolean {
  const budget = new Budget('isPrefixClosed', options, tableOf(a).size);
  const table = usefulPart(tableOf(a), budget);
  if (!table.accepting.includes(0) || !table.accepting.includes(1)) return true;
  if (table.isDeterministic) return false;
  const prefixes = table.withAccepting(table.accepting.map(() => 1));
  return isSubset(nfaOf(prefixes), nfaOf(table), budget);
}
