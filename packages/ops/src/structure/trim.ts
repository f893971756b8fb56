import type { Automaton, Dfa, Limits, Nfa } from '@finitary/core';
import {
  Budget,
  IntList,
  METADATA,
  NONE,
  RowWriter,
  type Table,
  ints,
  selectStates,
  tableOf,
} from '@finitary/core/internal';
import { accessible, coaccessible } from './reachability.js';
import { sameKind } from './same-kind.js';

/**
 * Removes the states that no accepted word passes through. The rest keep their order and names.
 * A DFA of the empty language keeps its initial state.
 */
export function trim<I>(automaton: Dfa<I>, options?: Limits): Dfa<I>;
export function trim<I>(automaton: Nfa<I>, options?: Limits): Nfa<I>;
export function trim<I>(automaton: Automaton<I>, options?: Limits): Automaton<I>;
export function trim<I>(automaton: Automaton<I>, options?: Limits): Automaton<I> {
  const table = tableOf(automaton);
  const budget = new Budget('trim', options, table.size);
  const useful = usefulStates(table, budget);
  const origins = new IntList(budget);
  useful.forEach((flag, state) => flag && origins.push(state));
  let trimmed = subTable(table, useful, budget);
  if (trimmed.size === 0 && automaton.kind === 'dfa') {
    origins.push(automaton.initial);
    trimmed = rejectAll(table);
  }
  return sameKind(automaton, trimmed, selectStates(automaton[METADATA], origins.view()));
}

/** The useful part of a table. For the empty language it is one state that rejects. */
export function trimTable<I>(table: Table<I>, budget?: Budget): Table<I> {
  const trimmed = subTable(table, usefulStates(table, budget), budget);
  return trimmed.size > 0 ? trimmed : rejectAll(table);
}

/** The one-state DFA of the empty language, over the classes of `like`. */
export function rejectAll<I>(like: Table<I>): Table<I> {
  const rows = new RowWriter(undefined, 1, 0);
  rows.endRow(false);
  return rows.finish(like.classes, [0], true);
}

function usefulStates(table: Table<unknown>, budget?: Budget): Uint8Array {
  const marks = accessible(table, budget);
  const live = coaccessible(table, budget);
  for (let state = 0; state < marks.length; state++) marks[state] &= live[state];
  return marks;
}

/** The states marked in `keep`, in their order, with the transitions between them. */
export function subTable<I>(table: Table<I>, keep: Uint8Array, budget?: Budget): Table<I> {
  if (!keep.includes(0)) return table;
  const { offsets, labels, targets, size } = table;
  const ids = ints(size, budget);
  let kept = 0;
  for (let state = 0; state < size; state++) ids[state] = keep[state] === 1 ? kept++ : NONE;
  const rows = new RowWriter(budget, kept, targets.length);
  for (let state = 0; state < size; state++) {
    if (ids[state] === NONE) continue;
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      if (ids[targets[at]] !== NONE) rows.add(labels[at], ids[targets[at]]);
    }
    rows.endRow(table.accepting[state] === 1);
  }
  const initials = Array.from(table.initials, (state) => ids[state]).filter((id) => id !== NONE);
  return rows.finish(table.classes, initials);
}

/** The same states, without the transitions into those that `live` does not mark. */
export function withoutDeadEnds<I>(table: Table<I>, live: Uint8Array, budget?: Budget): Table<I> {
  if (!live.includes(0)) return table;
  const { offsets, labels, targets, size } = table;
  const rows = new RowWriter(budget, size, targets.length);
  for (let state = 0; state < size; state++) {
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      if (live[targets[at]] === 1) rows.add(labels[at], targets[at]);
    }
    rows.endRow(table.accepting[state] === 1);
  }
  return rows.finish(table.classes, table.initials, table.isDeterministic || undefined);
}
