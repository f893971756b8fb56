import { ArgumentError, type Automaton, type Limits, type Nfa } from '@finitary/core';
import { Budget, checkCount, nfaOf, tableOf } from '@finitary/core/internal';
import { restrictToStrings } from '../align/strings.js';
import { reverseTable } from '../structure/reverse.js';
import { type Operands, notesOnStates, readOperand, readOperands } from './operands.js';
import { concatTables, repeatTable, unionTables } from './regular-tables.js';
import { removeEpsilonMoves } from './remove-epsilon.js';

/** An NFA for the words that either operand accepts. `or` gives a DFA. */
export function union<I, J = I>(a: Automaton<I>, b: Automaton<J>, options?: Limits): Nfa<I | J>;
/** An NFA for the words that any of the operands accepts. */
export function union<I>(...operands: Operands<I>): Nfa<I>;
export function union(...operands: unknown[]): Nfa<unknown> {
  const { tables, budget } = readOperands('union', operands);
  return nfaOf(unionTables(tables, budget));
}

/** An NFA for a word of `a` followed by a word of `b`. */
export function concat<I, J = I>(a: Automaton<I>, b: Automaton<J>, options?: Limits): Nfa<I | J>;
/** An NFA for a word of each operand in turn. */
export function concat<I>(...operands: Operands<I>): Nfa<I>;
export function concat(...operands: unknown[]): Nfa<unknown> {
  const { tables, budget } = readOperands('concat', operands);
  return nfaOf(concatTables(tables, budget));
}

/** An NFA for any number of words of `a` in a row, none included. */
export function star<I>(a: Automaton<I>, options?: Limits): Nfa<I> {
  return repeated('star', a, 0, Infinity, options);
}

/** An NFA for one or more words of `a` in a row. */
export function plus<I>(a: Automaton<I>, options?: Limits): Nfa<I> {
  return repeated('plus', a, 1, Infinity, options);
}

/** An NFA for the words of `a` and the empty word. */
export function optional<I>(a: Automaton<I>, options?: Limits): Nfa<I> {
  return repeated('optional', a, 0, 1, options);
}

/** An NFA for exactly `count` words of `a` in a row. */
export function repeat<I>(a: Automaton<I>, count: number, options?: Limits): Nfa<I>;
/** An NFA for `min` to `max` words of `a` in a row. `max` may be `Infinity`. */
export function repeat<I>(a: Automaton<I>, min: number, max: number, options?: Limits): Nfa<I>;
export function repeat<I>(
  a: Automaton<I>,
  min: number,
  max: number | Limits = min,
  options?: Limits,
): Nfa<I> {
  checkCount(min, 'min');
  if (typeof max === 'object' && max !== null) return repeated('repeat', a, min, min, max);
  if (max !== Infinity && checkCount(max, 'max') < min) {
    throw new ArgumentError(`max must be at least min, which is ${min}, but is ${max}.`, 'max');
  }
  return repeated('repeat', a, min, max, options);
}

function repeated<I>(
  operation: string,
  a: Automaton<I>,
  min: number,
  max: number,
  options: Limits | undefined,
): Nfa<I> {
  const table = tableOf(a);
  // One copy needs at most a new initial state and a joint.
  return nfaOf(repeatTable(table, min, max, new Budget(operation, options, table.size + 2)));
}

/** An NFA for the words of `a` read backwards, symbol by symbol. */
export function reverse<I>(a: Automaton<I>, options?: Limits): Nfa<I> {
  const { table, budget } = readOperand('reverse', a, options);
  const strings = restrictToStrings(table, budget);
  return nfaOf(reverseTable(strings, budget), notesOnStates(a));
}

/** An NFA with the language and the states of `a`, and no epsilon moves. */
export function removeEpsilon<I>(a: Automaton<I>, options?: Limits): Nfa<I> {
  const { table, budget } = readOperand('removeEpsilon', a, options);
  return nfaOf(removeEpsilonMoves(table, budget), notesOnStates(a));
}
