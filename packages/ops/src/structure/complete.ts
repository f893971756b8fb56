import type { Automaton, Dfa, Limits, Nfa } from '@finitary/core';
import {
  Budget,
  METADATA,
  NONE,
  RowWriter,
  type Table,
  ints,
  selectStates,
  tableOf,
} from '@finitary/core/internal';
import { sameKind } from './same-kind.js';

/**
 * Gives every state a transition on every symbol. Missing ones go to a new rejecting state,
 * which comes last; a complete automaton is returned as it is.
 */
export function complete<I>(automaton: Dfa<I>, options?: Limits): Dfa<I>;
export function complete<I>(automaton: Nfa<I>, options?: Limits): Nfa<I>;
export function complete<I>(automaton: Automaton<I>, options?: Limits): Automaton<I>;
export function complete<I>(automaton: Automaton<I>, options?: Limits): Automaton<I> {
  const table = tableOf(automaton);
  const budget = new Budget('complete', options, table.size + 1);
  const completed = completeTable(table, budget);
  if (completed === table) return automaton;
  const origins = ints(completed.size, budget).map((_, q) => (q < table.size ? q : NONE));
  return sameKind(automaton, completed, selectStates(automaton[METADATA], origins));
}

/** Sends every missing transition to a new last state, if any is missing. */
export function completeTable<I>(table: Table<I>, budget?: Budget): Table<I> {
  const missing = countMissing(table);
  if (missing === 0) return table;
  const { offsets, labels, targets, size: sink } = table;
  const { count } = table.classes;
  budget?.checkStates(sink + 1);
  const rows = new RowWriter(budget, sink + 1, targets.length + missing + count);
  for (let state = 0; state <= sink; state++) {
    const end = offsets[Math.min(state + 1, sink)];
    let label = 0;
    for (let at = offsets[state]; at < end; at++) {
      while (label < labels[at]) rows.add(label++, sink);
      rows.add(labels[at], targets[at]);
      label = labels[at] + 1;
    }
    while (label < count) rows.add(label++, sink);
    rows.endRow(state < sink && table.accepting[state] === 1);
    budget?.tick(count);
  }
  return rows.finish(table.classes, table.initials, table.isDeterministic);
}

function countMissing(table: Table<unknown>): number {
  const { offsets, labels, size } = table;
  let missing = size * table.classes.count;
  if (table.isDeterministic) return missing - labels.length;
  for (let state = 0; state < size; state++) {
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      if (labels[at] >= 0 && (at === offsets[state] || labels[at] !== labels[at - 1])) missing--;
    }
  }
  return missing;
}
