import { RangeSet } from '@finitary/core/internal';
import type { TableNode } from './source.js';
import type { Subsets } from './subsets.js';

/** A move that reads a character or a symbol of `set`, peeks to one side for one, or is free. */
export interface GraphEdge {
  readonly from: number;
  readonly kind: 'character' | 'symbol' | 'left' | 'right' | 'epsilon';
  readonly set: RangeSet;
  readonly to: number;
}

/** An automaton in the form that is written into a program. No edge enters `start` or leaves `end`. */
export interface Graph {
  readonly size: number;
  readonly start: number;
  readonly end: number;
  readonly edges: GraphEdge[];
}

const epsilon = (from: number, to: number): GraphEdge => ({
  from,
  kind: 'epsilon',
  set: RangeSet.empty,
  to,
});

/** The graph of a user's automaton. */
export function graphOfTable({ table, charactersOf }: TableNode): Graph {
  const [start, end] = [table.size, table.size + 1];
  const edges = Array.from(table.initials, (state) => epsilon(start, state));
  for (let from = 0; from < table.size; from++) {
    for (const [to, indices] of table.edgesFrom(from)) {
      edges.push({ from, kind: 'character', set: charactersOf(indices), to });
    }
    for (const to of table.epsilonTargets(from)) edges.push(epsilon(from, to));
    if (table.accepting[from] === 1) edges.push(epsilon(from, end));
  }
  return trimmed(start, end, edges);
}

/** The graph of a determinized program, which accepts wherever that has a verdict. */
export function graphOfSubsets(subsets: Subsets): Graph {
  const { columns, behind, ahead } = subsets.program;
  const [start, end] = [subsets.size, subsets.size + 1];
  const edges = behind.members.map((members, context): GraphEdge => {
    const to = subsets.starts[context];
    return { from: start, kind: 'left', set: columns.symbolsOf(members), to };
  });
  for (let from = 0; from < subsets.size; from++) {
    for (const [to, set] of subsets.edgesFrom(from)) edges.push({ from, kind: 'symbol', set, to });
    const accepted = ahead.members.filter((_, context) => subsets.verdict(from, context) >= 0);
    if (accepted.length === ahead.members.length) edges.push(epsilon(from, end));
    else if (accepted.length > 0) {
      edges.push({ from, kind: 'right', set: columns.symbolsOf(accepted.flat()), to: end });
    }
  }
  return trimmed(start, end, edges);
}

/** Drops the edges that are on no path from `start` to `end`, so that a run stops when it is lost. */
function trimmed(start: number, end: number, edges: GraphEdge[]): Graph {
  const size = end + 1;
  const reached = (root: number, tail: 'from' | 'to', head: 'from' | 'to'): Set<number> => {
    const neighbours = Array.from({ length: size }, (): number[] => []);
    for (const edge of edges) neighbours[edge[tail]].push(edge[head]);
    const found = new Set([root]);
    for (const state of found) for (const neighbour of neighbours[state]) found.add(neighbour);
    return found;
  };
  const [early, late] = [reached(start, 'from', 'to'), reached(end, 'to', 'from')];
  return { size, start, end, edges: edges.filter((e) => early.has(e.from) && late.has(e.to)) };
}
