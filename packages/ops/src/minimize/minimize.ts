import type { Automaton, Dfa, Limits } from '@finitary/core';
import {
  Budget,
  NONE,
  RowWriter,
  type Table,
  dfaOf,
  ints,
  tableOf,
  withScratch,
} from '@finitary/core/internal';
import { restrictToStrings, separateSurrogates, singlesOutSurrogates } from '../align/strings.js';
import { determinizeTable } from '../determinize/determinize.js';
import { completeTable } from '../structure/complete.js';
import { coaccessible } from '../structure/reachability.js';
import { withoutDeadEnds } from '../structure/trim.js';
import { breadthFirst, quotient } from './quotient.js';
import { findLeaders } from './refine.js';
import { mergeTwins } from './twins.js';

/** Options of {@link minimize}. */
export interface MinimizeOptions extends Limits {
  /** Keep the dead state, so that every state has a transition on every symbol. */
  readonly complete?: boolean;
}

/**
 * The minimal DFA, without a dead state, numbered breadth-first in symbol order. Equal languages
 * over one alphabet give identical results. On a DFA it takes O(m log n) time.
 */
export function minimize<I>(automaton: Automaton<I>, options: MinimizeOptions = {}): Dfa<I> {
  const table = tableOf(automaton);
  const budget = new Budget('minimize', options, table.size + 1);
  const minimal = minimizeTable(table, budget);
  return dfaOf(options.complete ? withDeadState(minimal, budget) : minimal);
}

/** The canonical minimal table of any table's language. */
export function minimizeTable<I>(table: Table<I>, budget: Budget): Table<I> {
  const minimal = mergeEquivalent(determinizeTable(table, budget), budget);
  if (!singlesOutSurrogates(table.classes)) return minimal;
  const strings = restrictToStrings(separateSurrogates(minimal, budget), budget);
  return mergeTwins(mergeEquivalent(strings, budget), budget);
}

function mergeEquivalent<I>(dfa: Table<I>, budget: Budget): Table<I> {
  return withScratch(budget, (scratch) => {
    const live = coaccessible(dfa, scratch);
    // In a complete table the dead states end in one block as they are.
    const table = dfa.isDense ? dfa : withoutDeadEnds(dfa, live, scratch);
    const leaders = ints(table.size, scratch);
    findLeaders(table, table.accepting, leaders, scratch);
    const dead = live.indexOf(0);
    return quotient(table, leaders, dead < 0 ? NONE : leaders[dead], scratch.nested());
  });
}

function withDeadState<I>(minimal: Table<I>, budget: Budget): Table<I> {
  if (minimal.accepting.includes(1)) return breadthFirst(completeTable(minimal, budget), budget);
  const rows = new RowWriter(budget);
  for (let label = 0; label < minimal.classes.count; label++) rows.add(label, 0);
  rows.endRow(false);
  return rows.finish(minimal.classes, [0], true);
}
