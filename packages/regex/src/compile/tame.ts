// The subset construction can need far more states than the minimal DFA has. In a search for
// `a.{0,200}b` it remembers where every recent `a` stood, although only the last one matters. The
// subsets differ only in states that another of their members simulates. So a pattern's NFA is
// handed over in a form that keeps any later subset construction small:
//
// 1. as a DFA, if the plain subset construction stays about as small as the NFA;
// 2. as a DFA, if it stays moderate once simulated states are dropped from each subset;
// 3. as the NFA, with epsilon moves from each state to those that it simulates. They add no
//    words, and make the closures of such subsets equal.

import { Budget, type Table, TableBuilder, ints } from '@finitary/core/internal';
import { recipes } from '@finitary/ops/internal';
import { keywordSearch } from './keywords.js';
import { type Preorder, type Simulation, simulationOf } from './simulation.js';
import { acceptingSink, boundedSubsets } from './subsets.js';

/** How much larger than its NFA a DFA may be, as a factor and an allowance, in steps 1 and 2. */
const PLAIN = { factor: 2, allowance: 64 };
const PRUNED = { factor: 16, allowance: 30_000 };
/** Below this size the plain subset construction is quick, however large its subsets. */
const MIN_LARGE_STATES = 256;
/** Step 3 makes each subset about as large as the NFA, which past this size costs too much. */
const MAX_SHORTCUT_STATES = 2000;

/**
 * A table for the same language as `nfa`, which has no epsilon moves and starts in state 0.
 * `cheapOrder` gives a part of the simulation, for large NFAs, where the whole is dear.
 */
export function tame<I>(nfa: Table<I>, budget: Budget, cheapOrder: () => Preorder): Table<I> {
  if (nfa.isDeterministic) return nfa;
  const loan = (): Budget => new Budget(budget.operation, budget);
  // An attempt stops between two rows, and the last of them must still fit the budget.
  const bound = ({ factor, allowance }: typeof PLAIN): number =>
    Math.min(factor * nfa.size + allowance, budget.maxStates - nfa.classes.count);

  const isLarge = nfa.size >= MIN_LARGE_STATES;
  const keywords = isLarge && keywordSearch(nfa, acceptingSink(nfa), bound(PLAIN), loan());
  if (keywords) return keywords;
  const cheap = isLarge ? cheapOrder() : undefined;
  const plain = boundedSubsets(nfa, bound(PLAIN), cheap?.isIdentity ? undefined : cheap, loan());
  if (plain) return plain;

  const simulation = simulationOf(nfa, budget);
  const order = simulation ?? cheap;
  if (!order || order.isIdentity) return nfa;
  const pruned = boundedSubsets(nfa, bound(PRUNED), order, loan());
  if (pruned) return pruned;
  const hasShortcuts = simulation && nfa.size <= MAX_SHORTCUT_STATES;
  const result = hasShortcuts ? withEpsilons(nfa, shortcutsOf(simulation, budget), budget) : nfa;
  // Lazy questions use the epsilon moves. A whole DFA is far quicker to build by pruning.
  recipes.set(result, (later) => boundedSubsets(nfa, Infinity, order, later));
  return result;
}

/** Few pairs (p, q) whose paths lead from each state p to all the states q that it simulates. */
function shortcutsOf(simulation: Simulation, budget: Budget): [number, number][] {
  const { size, width, bits } = simulation;
  const covers = ints(size, budget);
  const counts = ints(size, budget).map((_, q) => simulation.coversOf(q, covers));
  const implied = ints(width, budget);
  const pairs: [number, number][] = [];
  for (let q = 0; q < size; q++) {
    // The more covers a state has, the nearer it is to q. A near cover leads on to its own.
    const nearest = covers.subarray(0, simulation.coversOf(q, covers));
    nearest.sort((a, b) => counts[b] - counts[a] || a - b);
    budget.tick(nearest.length);
    const twin = nearest[0];
    if (twin !== q) pairs.push([twin, q], [q, twin]);
    implied.fill(0);
    for (const p of twin === q ? nearest : []) {
      if (counts[p] === counts[q] || implied[p >>> 5] & (1 << p)) continue;
      pairs.push([p, q]);
      for (let w = 0; w < width; w++) implied[w] |= bits[p * width + w];
    }
  }
  return pairs;
}

function withEpsilons<I>(nfa: Table<I>, pairs: [number, number][], budget: Budget): Table<I> {
  const builder = new TableBuilder(budget);
  for (let state = 0; state < nfa.size; state++) {
    builder.addState(nfa.accepting[state] === 1);
    for (let at = nfa.offsets[state]; at < nfa.offsets[state + 1]; at++) {
      builder.add(state, nfa.labels[at], nfa.targets[at]);
    }
  }
  for (const [from, to] of pairs) builder.addEpsilon(from, to);
  builder.addInitial(0);
  return builder.build(nfa.classes);
}
