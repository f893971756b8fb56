// Two languages for text filters, both about where the first match of a language ends.

import type { Automaton, Dfa, Limits } from '@finitary/core';
import { type Budget, IntList, NONE, RowWriter, type Table, dfaOf } from '@finitary/core/internal';
import { SubsetStepper } from '../determinize/subset-stepper.js';
import { depths } from '../language/lengths.js';
import { trimTable } from '../structure/trim.js';
import { PairTable } from '../tables/pair-table.js';
import { universalTable } from './basic.js';
import { withoutEmptyWord } from './closures.js';
import { readOperand } from './operands.js';
import { concatTables } from './regular-tables.js';

/** A DFA for the words of `a` that have no proper prefix in `a`: each match at its earliest end. */
export function shortestMatches<I>(a: Automaton<I>, options?: Limits): Dfa<I> {
  const { table, budget } = readOperand('shortestMatches', a, options);
  return dfaOf(trimTable(stopAtFirstMatch(table, budget), budget));
}

/**
 * A DFA for the non-empty words over the alphabet of `a` that contain no word of `a`: the text
 * between matches. It is empty if `a` accepts the empty word.
 */
export function avoiding<I>(a: Automaton<I>, options?: Limits): Dfa<I> {
  const { table: input, budget } = readOperand('avoiding', a, options);
  const table = trimTable(input, budget);
  const search = isLayered(table, budget)
    ? searchLayered(table, budget)
    : stopAtFirstMatch(concatTables([universalTable(table.alphabet), table], budget), budget);
  // Every word has a run here until its first match ends, so the other states are the answer.
  const noMatchYet = search.withAccepting(search.accepting.map((flag) => 1 - flag));
  return dfaOf(trimTable(withoutEmptyWord(noMatchYet, budget), budget));
}

/** The subset construction, except that no transition leaves an accepting subset. */
function stopAtFirstMatch<I>(table: Table<I>, budget: Budget): Table<I> {
  const stepper = new SubsetStepper(table, budget);
  const rows = new RowWriter(budget);
  for (let subset = 0; subset < stepper.subsets.size; subset++) {
    const matched = stepper.accepts(subset);
    if (!matched) stepper.step(subset, rows);
    rows.endRow(matched);
  }
  return rows.finish(table.classes, [0], true);
}

/** Whether it is a DFA in which all words that lead to a state have one length, as in a trie. */
function isLayered(table: Table<unknown>, budget: Budget): boolean {
  if (!table.isDeterministic) return false;
  const { offsets, targets } = table;
  const depth = depths(table, budget);
  for (let state = 0; state < table.size; state++) {
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      if (depth[targets[at]] !== depth[state] + 1) return false;
    }
  }
  return true;
}

/**
 * A DFA that accepts where the first match of a layered table ends (after Aho and Corasick,
 * 1975). A subset is held as its deepest state and the number of the subset of the others, so a
 * long literal takes linear time where whole subsets would take quadratic.
 */
function searchLayered<I>(table: Table<I>, budget: Budget): Table<I> {
  const { count } = table.classes;
  const subsets = new PairTable(budget);
  subsets.intern(table.initials[0], NONE);
  const successors = new IntList(budget);
  const matched = new IntList(budget);
  const rows = new RowWriter(budget);
  for (let subset = 0; subset < subsets.size; subset++) {
    const deepest = subsets.lefts[subset];
    const rest = subsets.rights[subset];
    matched.push(table.accepting[deepest] | (rest === NONE ? 0 : matched.data[rest]));
    for (let label = 0; label < count; label++) {
      if (matched.data[subset] === 1) {
        successors.push(NONE);
        continue;
      }
      const others = rest === NONE ? 0 : successors.data[rest * count + label];
      const next = table.step(deepest, label);
      const target = next === NONE ? others : subsets.intern(next, others);
      successors.push(target);
      rows.add(label, target);
    }
    rows.endRow(matched.data[subset] === 1);
    budget.tick(count);
  }
  return rows.finish(table.classes, [0], true);
}
