import { type Budget, NONE, ints } from '@finitary/core/internal';
import { PairTable } from '@finitary/ops/internal';
import { EMPTY_WORD, type Expressions, Kind } from './expressions.js';
import type { Preorder } from './simulation.js';

/**
 * The part of the simulation preorder that shows in the expressions: `r{0,n}s` accepts all that
 * `r{0,m}s` does, if n ≥ m. It takes linear time, and so serves NFAs too large for the whole.
 * `states` pairs the expression of each state with its situation, and `kept` marks those that
 * are in the NFA, if not all are.
 */
export function counterOrder(
  store: Expressions,
  states: PairTable,
  kept: Uint8Array | undefined,
  budget: Budget,
): Preorder {
  const familyOf = new PairTable(budget);
  const families = ints(states.size, budget).fill(NONE);
  const counts = ints(states.size, budget);
  let isIdentity = true;
  for (let pair = 0, state = -1; pair < states.size; pair++) {
    if (kept?.[pair] === 0) continue;
    state++;
    const e = states.lefts[pair];
    const isConcat = store.kind(e) === Kind.Concat;
    const head = isConcat ? store.first(e) : e;
    if (store.kind(head) !== Kind.Repeat || store.second(head) > 0) continue;
    const uncounted = store.make(Kind.Repeat, store.first(head));
    const shape = store.concat(uncounted, isConcat ? store.second(e) : EMPTY_WORD);
    const known = familyOf.size;
    families[state] = familyOf.intern(shape, states.rights[pair]);
    counts[state] = store.third(head);
    if (families[state] < known) isIdentity = false;
  }
  const covers = (p: number, q: number): boolean =>
    p === q || (families[p] === families[q] && families[p] !== NONE && counts[p] >= counts[q]);
  return { isIdentity, covers };
}
