// Guesses that save queries. A wrong guess costs a query, and never changes the model.

import { NONE } from '@finitary/core/internal';
import type { Inputs } from '../machine/machine.js';
import type { Basis, Transition } from './basis.js';
import type { Suspects } from './planner.js';
import { LOOP } from './precedents.js';

/** What one precedent counts for, against all indegrees together. */
const PRECEDENT_WEIGHT = 2;

/**
 * The `most` likeliest targets of a transition, given its label if that is known. A state is likely if
 * many transitions lead to it, and far more so if there is a precedent: the same input with the
 * same label leads there from another state. A loop is a precedent for a loop.
 */
export function likelyTargets(
  basis: Basis,
  transition: Transition,
  label: number | undefined,
  most: number,
): Suspects {
  const { tree, nodes, indegrees } = basis;
  const precedents = basis.precedents.of(transition.input, label ?? NONE);
  const loops = precedents?.get(LOOP) ?? 0;

  let states = transition.node === NONE ? nodes.map((_, state) => state) : transition.candidates;
  if (tree.isAcceptor) states = states.filter((state) => tree.label(nodes[state]) === label);
  const total = states.reduce((sum, state) => sum + 1 + indegrees[state], 0);
  const suspects: Suspects = { nodes: [], weights: [] };
  for (const state of states) {
    const count = (precedents?.get(state) ?? 0) + (state === transition.from ? loops : 0);
    const weight = 1 + indegrees[state] + PRECEDENT_WEIGHT * total * count;
    keepIfHeavy(suspects, nodes[state], weight, most);
  }
  return suspects;
}

/** One step of an insertion sort, heaviest first, that keeps `most` entries. */
function keepIfHeavy(
  { nodes, weights }: Suspects,
  node: number,
  weight: number,
  most: number,
): void {
  let at = Math.min(nodes.length, most - 1);
  if (at < nodes.length && weights[at] >= weight) return;
  for (; at > 0 && weights[at - 1] < weight; at--) {
    nodes[at] = nodes[at - 1];
    weights[at] = weights[at - 1];
  }
  nodes[at] = node;
  weights[at] = weight;
}

/**
 * For a transition with two candidates, a query from one of them that is expected to rule it out.
 * Unlike a query from the frontier, it then serves every transition with the same doubt.
 */
export function queryFromBasis(basis: Basis, { node, candidates }: Transition): Inputs | undefined {
  if (candidates.length !== 2) return undefined;
  const { tree } = basis;
  const [first, second] = candidates.map((state) => expectedConflict(basis, node, state));
  const suffix = first ?? second;
  if (!suffix || (first && second)) return undefined;
  const word = basis.accessWord(candidates[first ? 0 : 1]).concat(suffix);
  return tree.labelOf(word) === NONE ? word : undefined;
}

/** A shortest word below a node that the transitions so far would label otherwise from a state. */
function expectedConflict(basis: Basis, start: number, startState: number): Inputs | undefined {
  const { tree } = basis;
  const queue = [[start, startState]];
  for (const [parent, state] of queue) {
    for (let child = tree.firstChild(parent); child !== NONE; child = tree.nextSibling(child)) {
      const { node, guess } = basis.transition(state, tree.input(child));
      if (node === NONE) continue;
      const label = tree.label(child);
      if (label !== NONE && label !== tree.label(node)) return tree.wordOf(child, start);
      queue.push([child, guess]);
    }
  }
  return undefined;
}
