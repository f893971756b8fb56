// In a trim automaton every path is part of an accepting run. Making every state accepting
// therefore gives the prefixes, making every state initial the suffixes, and both the factors.

import type { Automaton, Limits, Nfa } from '@finitary/core';
import {
  type Budget,
  RowWriter,
  ClassMap,
  type Table,
  bytes,
  ints,
  nfaOf,
} from '@finitary/core/internal';
import { usefulPart } from '../language/reachability.js';
import { readOperand } from './operands.js';
import { intersectTables } from './pair-product.js';

/** An NFA for every prefix of a word of `a`, from the empty word to the word itself. */
export function prefixClosure<I>(a: Automaton<I>, options?: Limits): Nfa<I> {
  const { table, budget } = readOperand('prefixClosure', a, options);
  return nfaOf(prefixTable(table, budget));
}

/** An NFA for every suffix of a word of `a`, from the empty word to the word itself. */
export function suffixClosure<I>(a: Automaton<I>, options?: Limits): Nfa<I> {
  const { table, budget } = readOperand('suffixClosure', a, options);
  return nfaOf(startAnywhere(usefulPart(table, budget), budget));
}

/** An NFA for every factor, or unbroken part, of a word of `a`. */
export function factorClosure<I>(a: Automaton<I>, options?: Limits): Nfa<I> {
  const { table, budget } = readOperand('factorClosure', a, options);
  return nfaOf(startAnywhere(prefixTable(table, budget), budget));
}

/** An NFA for every prefix of a word of `a` except the empty word. */
export function nonEmptyPrefixes<I>(a: Automaton<I>, options?: Limits): Nfa<I> {
  const { table, budget } = readOperand('nonEmptyPrefixes', a, options);
  return nfaOf(withoutEmptyWord(prefixTable(table, budget), budget));
}

/** The table of the prefixes. It is deterministic if `table` is. */
function prefixTable<I>(table: Table<I>, budget: Budget): Table<I> {
  const useful = usefulPart(table, budget);
  if (!useful.accepting.includes(1)) return useful;
  return useful.withAccepting(bytes(useful.size, budget).fill(1));
}

/** The same language less the empty word. The result is deterministic if `table` is. */
export function withoutEmptyWord<I>(table: Table<I>, budget: Budget): Table<I> {
  const classes = ClassMap.single(table.alphabet);
  const nonEmpty = new RowWriter();
  for (const accepting of [false, true]) {
    if (classes.count > 0) nonEmpty.add(0, 1);
    nonEmpty.endRow(accepting);
  }
  return intersectTables(table, nonEmpty.finish(classes, [0], true), budget);
}

function startAnywhere<I>(useful: Table<I>, budget: Budget): Table<I> {
  return useful.withInitials(ints(useful.size, budget).map((_, state) => state));
}
