import { ArgumentError, type Automaton, type Limits, type Nfa } from '@finitary/core';
import { type Budget, type Table, bytes, nfaOf } from '@finitary/core/internal';
import { universalTable } from './basic.js';
import { type Operands, alignStrings, readOperands } from './operands.js';
import { intersectTables, pairProduct } from './pair-product.js';

/** An NFA for the words that both operands accept. `and` gives a DFA. */
export function intersect<I, J = I>(a: Automaton<I>, b: Automaton<J>, options?: Limits): Nfa<I | J>;
/** An NFA for the words that all of the operands accept. */
export function intersect<I>(...operands: Operands<I>): Nfa<I>;
export function intersect(...operands: unknown[]): Nfa<unknown> {
  return fold('intersect', operands, intersectTables);
}

/**
 * Runs two automata side by side. Both take a symbol that is in both alphabets, and each takes
 * its own symbols alone. So a word is accepted if each operand accepts its part of it.
 */
export function synchronize<I, J = I>(
  a: Automaton<I>,
  b: Automaton<J>,
  options?: Limits,
): Nfa<I | J>;
/** Runs automata side by side. A symbol is taken by all that have it in their alphabets. */
export function synchronize<I>(...operands: Operands<I>): Nfa<I>;
export function synchronize(...operands: unknown[]): Nfa<unknown> {
  return fold('synchronize', operands, synchronizeTables);
}

/** An NFA for every interleaving of a word of `a` with a word of `b`. */
export function shuffle<I, J = I>(a: Automaton<I>, b: Automaton<J>, options?: Limits): Nfa<I | J>;
/** An NFA for every interleaving of one word of each operand. */
export function shuffle<I>(...operands: Operands<I>): Nfa<I>;
export function shuffle(...operands: unknown[]): Nfa<unknown> {
  return fold('shuffle', operands, shuffleTables);
}

function fold<I>(
  operation: string,
  operands: unknown[],
  product: (a: Table<I>, b: Table<I>, budget: Budget) => Table<I>,
): Nfa<I> {
  const { tables, budget } = readOperands<I>(operation, operands);
  if (tables.length === 0) {
    throw new ArgumentError(`${operation} needs at least one automaton.`, 'operands');
  }
  return nfaOf(tables.reduce((a, b) => product(a, b, budget)));
}

function synchronizeTables<I>(a: Table<I>, b: Table<I>, budget: Budget): Table<I> {
  // Aligning the two universal languages as well makes each alphabet a union of classes.
  const universals = [universalTable(a.alphabet), universalTable(b.alphabet)];
  const [left, right, ...alphabets] = alignStrings([a, b, ...universals], budget);
  const [inLeft, inRight] = alphabets.map((table) => firstClasses(table, budget));
  const shared = inLeft.map((has, label) => has & inRight[label]);
  return pairProduct(left, right, shared, budget).table;
}

function shuffleTables<I>(a: Table<I>, b: Table<I>, budget: Budget): Table<I> {
  const [left, right] = alignStrings([a, b], budget);
  return pairProduct(left, right, bytes(left.classes.count, budget), budget).table;
}

/** 1 for each class on which the initial state of a deterministic table has a transition. */
function firstClasses(
  { classes, offsets, labels, initials }: Table<unknown>,
  budget: Budget,
): Uint8Array {
  const flags = bytes(classes.count, budget);
  for (let at = offsets[initials[0]]; at < offsets[initials[0] + 1]; at++) flags[labels[at]] = 1;
  return flags;
}
