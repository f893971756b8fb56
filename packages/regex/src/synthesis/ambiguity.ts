// A backtracking engine takes exponential time on a pattern just when one of its loops can match
// some text in two ways (Weber and Seidl 1991). Shortness is not worth that, so such results of
// the search are thrown away. The test walks pairs of positions of the loop's position automaton.

import type { RangeSet } from '@finitary/core/internal';
import { foldTree } from '../terms/fold.js';
import type { Term } from './rewrite/term.js';

/** A repeat with this many rounds is as dangerous as an endless one. */
const MANY_ROUNDS = 5;
/** A loop with more nodes, once its counters are unrolled, is not examined but presumed unsafe. */
const MAX_NODES = 1500;

/** Reads one symbol, or with no `indices` only branches. */
interface Node {
  readonly id: number;
  readonly indices: RangeSet | undefined;
  readonly next: Node[];
}

/** Whether some loop of a term may match a text in two ways. `known` keeps results. */
export function hasAmbiguousLoop(
  root: Term,
  known: Map<Term, boolean>,
  effort: { steps: number },
): boolean {
  const isLoop = (term: Term): boolean => term.max >= MANY_ROUNDS && term.base.kind !== 'set';
  return foldTree(
    root,
    (term) => (isLoop(term) ? [] : term.items),
    (term, inner) => (isLoop(term) ? isAmbiguous(term.base, effort) : inner.includes(true)),
    known,
  );
}

/** Whether two paths through the repeated body part and meet again on the same text. */
function isAmbiguous(body: Term, effort: { steps: number }): boolean {
  const nodes = unroll(body);
  if (!nodes) return true;
  const follow = nodes.map((node) => (node.indices ? positionsAfter(node) : []));
  if (follow.includes(undefined)) return true;
  const seen = new Set<number>();
  const pairs = nodes.map((node) => [node, node]);
  for (const [left, right] of pairs) {
    for (const a of follow[left.id] as Node[]) {
      for (const b of follow[right.id] as Node[]) {
        effort.steps++;
        if (a === b && left !== right) return true;
        const key = Math.min(a.id, b.id) * nodes.length + Math.max(a.id, b.id);
        if (a === b || seen.has(key)) continue;
        seen.add(key);
        if (!a.indices?.intersect(b.indices as RangeSet).isEmpty) pairs.push([a, b]);
      }
    }
  }
  return false;
}

/** The nodes of `body` in a loop, unless there are too many. */
function unroll(body: Term): Node[] | undefined {
  const nodes: Node[] = [];
  const fresh = (indices?: RangeSet): Node => {
    nodes.push({ id: nodes.length, indices, next: [] });
    return nodes[nodes.length - 1];
  };
  const hub = fresh();
  // Each task is to connect two nodes through a term.
  const tasks: [from: Node, term: Term, to: Node][] = [[hub, body, hub]];
  for (const [from, term, to] of tasks) {
    const rounds = term.max === Infinity ? Math.max(term.min, 1) : term.max;
    if (nodes.length + rounds > MAX_NODES) return undefined;
    if (term.indices) {
      const position = fresh(term.indices);
      from.next.push(position);
      position.next.push(to);
    } else if (term.kind === 'choice') {
      for (const item of term.items) tasks.push([from, item, to]);
    } else {
      const steps = term.kind === 'repeat' ? Array<Term>(rounds).fill(term.base) : term.items;
      let at = fresh();
      from.next.push(at);
      steps.forEach((step, i) => {
        if (term.kind === 'repeat' && i >= term.min) (i === 0 ? from : at).next.push(to);
        const after = fresh();
        tasks.push([at, step, after]);
        if (term.max === Infinity && i === rounds - 1) after.next.push(at);
        at = after;
      });
      at.next.push(to);
    }
  }
  return nodes;
}

/** The positions that can come next, unless there are two ways to reach one. */
function positionsAfter(start: Node): Node[] | undefined {
  const reached = new Set(start.next);
  for (const node of reached) {
    for (const next of node.indices ? [] : node.next) {
      if (reached.has(next)) return undefined;
      reached.add(next);
    }
  }
  return [...reached].filter((node) => node.indices);
}
