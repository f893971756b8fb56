// Both quotients run `by` beside `a` from one end of the word, and note the states of `a` in
// which `by` may stop. Those become the initial states, or the accepting ones.

import type { Automaton, Limits, Nfa } from '@finitary/core';
import { type Budget, type Table, bytes, nfaOf } from '@finitary/core/internal';
import { flagged } from '../language/reachability.js';
import { reverseTable } from '../structure/reverse.js';
import { alignStrings, readOperands } from './operands.js';
import { lockstep } from './pair-product.js';

/** An NFA for what is left of the words of `a` when a word of `by` is taken from the front. */
export function leftQuotient<I, J = I>(
  a: Automaton<I>,
  by: Automaton<J>,
  options?: Limits,
): Nfa<I | J> {
  const { tables, budget } = readOperands<I | J>('leftQuotient', [a, by, options]);
  const [whole, part] = alignStrings(tables, budget);
  return nfaOf(whole.withInitials(flagged(statesAfter(whole, part, budget), budget)));
}

/** An NFA for what is left of the words of `a` when a word of `by` is taken from the end. */
export function rightQuotient<I, J = I>(
  a: Automaton<I>,
  by: Automaton<J>,
  options?: Limits,
): Nfa<I | J> {
  const { tables, budget } = readOperands<I | J>('rightQuotient', [a, by, options]);
  const [whole, part] = alignStrings(tables, budget);
  const before = statesAfter(reverseTable(whole, budget), reverseTable(part, budget), budget);
  return nfaOf(whole.withAccepting(before));
}

/** 1 for each state of `whole` that some word of `part` leads to. */
function statesAfter<I>(whole: Table<I>, part: Table<I>, budget: Budget): Uint8Array {
  const { pairs } = lockstep(whole, part, budget);
  const reached = bytes(whole.size, budget);
  for (let pair = 0; pair < pairs.size; pair++) {
    reached[pairs.lefts[pair]] |= part.accepting[pairs.rights[pair]];
  }
  return reached;
}
