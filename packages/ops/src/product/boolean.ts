import { type Alphabet, type Automaton, type Dfa, type Limits } from '@finitary/core';
import { Budget, type Table, badArgument, bytes, dfaOf, tableOf } from '@finitary/core/internal';
import { align, overAlphabet } from '../align/align.js';
import { determinizeTable } from '../determinize/determinize.js';
import { completeTable } from '../structure/complete.js';
import { productTable } from './product.js';

/**
 * A DFA for the words, over the union of both alphabets, on which `accept` is true.
 * `accept` is told whether `a` and whether `b` accept the word.
 */
export function combine<I, J = I>(
  a: Automaton<I>,
  b: Automaton<J>,
  accept: (left: boolean, right: boolean) => boolean,
  options?: Limits,
): Dfa<I | J> {
  if (typeof accept !== 'function') {
    throw badArgument('accept', 'a function of two booleans', accept);
  }
  const left = tableOf(a);
  const right = tableOf(b);
  const budget = new Budget('combine', options, left.size + right.size + 1);
  return dfaOf(productTable(...align(left, right, budget), accept, budget));
}

/** The words that both accept. */
export function and<I, J = I>(a: Automaton<I>, b: Automaton<J>, options?: Limits): Dfa<I | J> {
  return combine(a, b, (x, y) => x && y, options);
}

/** The words that either accepts. */
export function or<I, J = I>(a: Automaton<I>, b: Automaton<J>, options?: Limits): Dfa<I | J> {
  return combine(a, b, (x, y) => x || y, options);
}

/** The words that exactly one of the two accepts. */
export function xor<I, J = I>(a: Automaton<I>, b: Automaton<J>, options?: Limits): Dfa<I | J> {
  return combine(a, b, (x, y) => x !== y, options);
}

/** The words that both accept or both reject. */
export function equiv<I, J = I>(a: Automaton<I>, b: Automaton<J>, options?: Limits): Dfa<I | J> {
  return combine(a, b, (x, y) => x === y, options);
}

/** The words that `a` rejects or `b` accepts. */
export function impl<I, J = I>(a: Automaton<I>, b: Automaton<J>, options?: Limits): Dfa<I | J> {
  return combine(a, b, (x, y) => !x || y, options);
}

/** The words that `a` accepts and `b` rejects. */
export function minus<I, J = I>(a: Automaton<I>, b: Automaton<J>, options?: Limits): Dfa<I | J> {
  return combine(a, b, (x, y) => x && !y, options);
}

/** Options of an operation that speaks of all words. */
export interface UniverseOptions<I> extends Limits {
  /** The alphabet whose words are "all words". Default: the automaton's own. */
  readonly alphabet?: Alphabet<I>;
}

/** A complete DFA for the words that the automaton rejects. */
export function complement<I, J = I>(
  automaton: Automaton<I>,
  options: UniverseOptions<J> = {},
): Dfa<J> {
  const table = tableOf(automaton);
  const budget = new Budget('complement', options, table.size + 1);
  const alphabet = options.alphabet ?? (table.alphabet as Alphabet<unknown> as Alphabet<J>);
  return dfaOf(complementTable(overAlphabet(table, alphabet, budget), budget));
}

/** The complement of any table, over its own alphabet. */
function complementTable<I>(table: Table<I>, budget: Budget): Table<I> {
  const total = completeTable(determinizeTable(table, budget), budget);
  const accepting = bytes(total.size, budget);
  for (let state = 0; state < total.size; state++) accepting[state] = 1 - total.accepting[state];
  return total.withAccepting(accepting);
}
