// Changes and searches that visit a whole draft. Each takes time linear in its size.

import { RangeSet } from '../alphabet/range-set.js';
import { conflicts } from './conversion.js';
import type { Draft } from './draft.js';
import { isOpen } from './labels.js';

/** The states that no path from an initial state reaches. */
export function unreachableStates<I>(draft: Draft<I>): number[] {
  return missedFrom(draft, [...draft.initials], 'outgoing');
}

/** The states from which no path reaches an accepting state. */
export function deadStates<I>(draft: Draft<I>): number[] {
  const accepting = draft.states().filter((state) => draft.isAccepting(state));
  return missedFrom(draft, [...accepting], 'incoming');
}

function missedFrom<I>(draft: Draft<I>, stack: number[], way: 'outgoing' | 'incoming'): number[] {
  const { edges } = draft;
  const seen = new Uint8Array(draft.nextId);
  for (const state of stack) seen[state] = 1;
  for (let state = stack.pop(); state !== undefined; state = stack.pop()) {
    for (const edge of edges[way](state)) {
      const next = way === 'outgoing' ? edges.target(edge) : edges.source(edge);
      if (seen[next] || (isOpen(edges.label(edge)) && draft.symbolsOf(edge).isEmpty)) continue;
      seen[next] = 1;
      stack.push(next);
    }
  }
  return [...draft.states().filter((state) => !seen[state])];
}

/** Leads each missing transition to a new rejecting state, which is returned if it was needed. */
export function addTrap<I>(draft: Draft<I>): number | undefined {
  const { edges, labels } = draft;
  const states = draft.states();
  // States that lack the same symbols share one set.
  const shared = new Map<string, RangeSet>();
  const gaps = Array.from(states, (state) => {
    const present = RangeSet.unionOf(edges.outgoing(state).map((edge) => draft.symbolsOf(edge)));
    let gap = shared.get(present.key);
    if (!gap) shared.set(present.key, (gap = present.complement(labels.size)));
    return gap;
  });
  if (gaps.every((gap) => gap.isEmpty)) return undefined;
  const trap = draft.addState(false);
  edges.add(trap, RangeSet.range(0, labels.size - 1), trap);
  gaps.forEach((gap, i) => {
    if (!gap.isEmpty) edges.add(states[i], gap, trap);
  });
  return trap;
}

/** The edges whose labels are patterns, state by state. */
export function patternEdges<I>(draft: Draft<I>): number[] {
  const { edges } = draft;
  return [...draft.states()].flatMap((state) =>
    edges.wideOutgoing(state).filter((edge) => isOpen(edges.label(edge))),
  );
}

/** Replaces each pattern by the symbols that it covers now. Returns whether there was any. */
export function resolvePatterns<I>(draft: Draft<I>): boolean {
  const { edges } = draft;
  const [error] = conflicts(draft);
  if (error) throw error;
  const resolved = patternEdges(draft).map((edge) => [edge, draft.symbolsOf(edge)] as const);
  for (const [edge, set] of resolved) {
    if (!set.isEmpty) edges.add(edges.source(edge), set, edges.target(edge));
    edges.remove(edge);
  }
  return resolved.length > 0;
}
