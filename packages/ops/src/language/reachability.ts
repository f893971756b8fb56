import type { Automaton } from '@finitary/core';
import { type Budget, IntList, type Table, tableOf } from '@finitary/core/internal';
import { restrictToStrings } from '../align/strings.js';
import { accessible, coaccessible } from '../structure/reachability.js';
import { trimTable } from '../structure/trim.js';

/** The states that can be reached from an initial state, in order. */
export function accessibleStates<I>(a: Automaton<I>): number[] {
  return Array.from(flagged(accessible(tableOf(a))));
}

/** The states from which an accepting state can be reached, in order. */
export function coaccessibleStates<I>(a: Automaton<I>): number[] {
  return Array.from(flagged(coaccessible(tableOf(a))));
}

/**
 * A table of the same language in which every path is part of a run that accepts a real word.
 * If the language is empty, no state is accepting and there are no transitions.
 */
export function usefulPart<I>(table: Table<I>, budget: Budget): Table<I> {
  return trimTable(restrictToStrings(table, budget), budget);
}

/** The states whose flag is 1, in order. */
export function flagged(flags: Uint8Array, budget?: Budget): Int32Array {
  const states = new IntList(budget);
  for (let state = 0; state < flags.length; state++) if (flags[state] === 1) states.push(state);
  return states.view();
}
