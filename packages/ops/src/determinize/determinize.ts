import type { Automaton, Dfa, Limits } from '@finitary/core';
import {
  Budget,
  METADATA,
  RowWriter,
  type Table,
  dfaOf,
  tableOf,
  withScratch,
} from '@finitary/core/internal';
import { determinizeByBitsets, fitsBitsets } from './bitset.js';
import { recipes } from './recipes.js';
import { SubsetStepper } from './subset-stepper.js';

/**
 * A DFA for the same language, by the subset construction. It has no state for the empty subset.
 * An automaton that is deterministic already keeps its states and their names.
 */
export function determinize<I>(automaton: Automaton<I>, options?: Limits): Dfa<I> {
  const table = tableOf(automaton);
  const budget = new Budget('determinize', options, table.size);
  if (automaton.kind === 'dfa') return automaton;
  if (table.isDeterministic) return dfaOf(table, automaton[METADATA]);
  return dfaOf(determinizeTable(table, budget));
}

/** A deterministic table for the same language: the table itself if it is one. */
export function determinizeTable<I>(table: Table<I>, budget: Budget): Table<I> {
  if (table.isDeterministic) return table;
  const work = new Budget(budget.operation, budget, table.size);
  const prepared = recipes.get(table)?.(work.nested());
  if (prepared) return prepared as Table<I>;
  const construct = fitsBitsets(table) ? determinizeByBitsets : determinizeByLists;
  return withScratch(work, (scratch) => construct(table, scratch));
}

/** The general subset construction. States are numbered breadth-first, in label order. */
export function determinizeByLists<I>(nfa: Table<I>, budget: Budget): Table<I> {
  const stepper = new SubsetStepper(nfa, budget);
  const rows = new RowWriter(budget);
  for (let subset = 0; subset < stepper.subsets.size; subset++) {
    stepper.step(subset, rows);
    rows.endRow(stepper.accepts(subset));
  }
  return rows.finish(nfa.classes, [0], true);
}
