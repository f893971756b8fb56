// Adding, finding and removing transitions. An edge with a wide label is shorthand for one
// transition on each of its symbols, and several edges may stand for the same transition.

import { RangeSet } from '../alphabet/range-set.js';
import { NO_SYMBOL, type RowAnnotations } from '../automata/annotations.js';
import { describeValue } from '../describe.js';
import { InvalidAutomatonError } from '../errors.js';
import { EPSILON, NONE } from '../table/table.js';
import type { Draft } from './draft.js';
import { NO_EDGE } from './edge-store.js';
import { type Label, type WideLabel, isOpen } from './labels.js';

/** Adds transitions. In a DFA, a conflict that involves no pattern is refused at once. */
export function connect<I>(draft: Draft<I>, from: number, label: Label<I>, to: number): void {
  const { edges, deterministic } = draft;
  if (typeof label === 'number') {
    const known = edges.find(from, label, to);
    if (known !== NO_EDGE) {
      if (edges.target(known) !== to) throw conflict(draft, from, label, edges.target(known), to);
      return;
    }
    if (deterministic && edges.hasWide(from)) {
      refuseOverlap(draft, edges.wideOutgoing(from), RangeSet.range(label, label), to);
    }
  } else if (!isOpen(label)) {
    if (label.isEmpty) return;
    if (deterministic) refuseOverlap(draft, edges.outgoing(from), label, to);
  }
  edges.add(from, label, to);
}

function refuseOverlap<I>(draft: Draft<I>, row: number[], set: RangeSet, to: number): void {
  const { edges } = draft;
  for (const edge of row) {
    if (edges.target(edge) === to || isOpen(edges.label(edge))) continue;
    const index = firstShared(draft.symbolsOf(edge), set);
    if (index !== NONE) throw conflict(draft, edges.source(edge), index, edges.target(edge), to);
  }
}

/** The least member of both sets, or `NONE`. */
function firstShared({ bounds: a }: RangeSet, { bounds: b }: RangeSet): number {
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i + 1] <= b[j]) i += 2;
    else if (b[j + 1] <= a[i]) j += 2;
    else return Math.max(a[i], b[j]);
  }
  return NONE;
}

/** The error for the first symbol on which two of a state's edges disagree, if there is one. */
export function conflictIn<I>(draft: Draft<I>, row: number[]): InvalidAutomatonError | undefined {
  const { edges } = draft;
  const ranges = row.flatMap((edge) =>
    draft
      .symbolsOf(edge)
      .ranges()
      .map(([first, last]) => ({ first, last, to: edges.target(edge) })),
  );
  // Until there is a conflict, all ranges that reach the next one have the same target.
  let reach = { last: NONE, to: NONE };
  for (const range of ranges.sort((a, b) => a.first - b.first)) {
    if (range.first <= reach.last && range.to !== reach.to) {
      return conflict(draft, edges.source(row[0]), range.first, reach.to, range.to);
    }
    if (range.last > reach.last) reach = range;
  }
  return undefined;
}

function conflict<I>(
  draft: Draft<I>,
  from: number,
  index: number,
  one: number,
  other: number,
): InvalidAutomatonError {
  const symbol = draft.labels.symbolAt(index);
  const [state, ...targets] = [from, one, other].map((q) => draft.nameOf(q));
  return new InvalidAutomatonError(
    `State ${describeValue(state)} has two transitions on ${describeValue(symbol)}, to ` +
      `${targets.map(describeValue).join(' and to ')}, but a DFA can have only one. ` +
      'Remove one of them, or build an NFA.',
    { state, symbol },
  );
}

/** The edges that cover a symbol or epsilon, and lead to `to` unless that is `NONE`. */
export function edgesOn<I>(draft: Draft<I>, from: number, index: number, to: number): number[] {
  const { edges, labels } = draft;
  const hashed = draft.deterministic || to !== NONE;
  const candidates = hashed ? edges.wideOutgoing(from) : edges.outgoing(from);
  const known = hashed ? edges.find(from, index, to) : NO_EDGE;
  if (known !== NO_EDGE) candidates.unshift(known);
  return candidates.filter((edge) => {
    if (to !== NONE && edges.target(edge) !== to) return false;
    const label = edges.label(edge);
    if (typeof label === 'number') return label === index;
    return index !== EPSILON && labels.covers(label, index);
  });
}

/** Removes the transitions on a label, to `to` or else to any state. Returns whether it did. */
export function disconnect<I>(draft: Draft<I>, from: number, label: Label<I>, to = NONE): boolean {
  const targets = cut(draft, from, label, to);
  for (const target of targets) dropStaleAnnotations(draft, from, target);
  return targets.length > 0;
}

/** Makes `to` the only target on a label. What already led there keeps its annotations. */
export function reconnect<I>(draft: Draft<I>, from: number, label: Label<I>, to: number): void {
  const targets = cut(draft, from, label, NONE);
  connect(draft, from, label, to);
  for (const target of targets) dropStaleAnnotations(draft, from, target);
}

/**
 * Takes a label's symbols out of the edges to `to`, or to any state if that is `NONE`, and returns
 * the targets of the edges that had some. Wide labels are narrowed; an equal pattern goes whole.
 */
function cut<I>(draft: Draft<I>, from: number, label: Label<I>, to: number): number[] {
  const { edges } = draft;
  const set = draft.labels.resolve(label);
  const isSamePattern = (other: Label<I>): boolean =>
    isOpen(label) && isOpen(other) && label.pattern.equals(other.pattern);
  const isHit = (edge: number): boolean =>
    (to === NONE || edges.target(edge) === to) &&
    (isSamePattern(edges.label(edge)) || firstShared(draft.symbolsOf(edge), set) !== NONE);

  const hits =
    typeof label === 'number'
      ? edgesOn(draft, from, label, to)
      : edges.outgoing(from).filter(isHit);
  return hits.map((edge) => {
    const [old, target] = [edges.label(edge), edges.target(edge)];
    edges.remove(edge);
    const rest = typeof old === 'number' || isSamePattern(old) ? undefined : narrowed(old, set);
    if (rest) edges.add(from, rest, target);
    return target;
  });
}

function narrowed<I>(label: WideLabel<I>, removed: RangeSet): WideLabel<I> | undefined {
  if (isOpen(label)) return { pattern: label.pattern, holes: label.holes.union(removed) };
  const rest = label.minus(removed);
  return rest.isEmpty ? undefined : rest;
}

/** Whether there is a transition on a symbol or, for `NO_SYMBOL`, an epsilon move. */
export function isConnected<I>(
  draft: Draft<I>,
  from: number,
  symbol: unknown,
  to: number,
): boolean {
  const index = symbol === NO_SYMBOL ? EPSILON : draft.labels.indexOf(symbol);
  return (index >= 0 || symbol === NO_SYMBOL) && edgesOn(draft, from, index, to).length > 0;
}

/** Forgets the annotations of those transitions from one state to another that are gone. */
function dropStaleAnnotations<I>(draft: Draft<I>, from: number, to: number): void {
  const rows = draft.metadata.transitionAnnotations;
  const bySymbol = rows?.[from]?.get(to);
  if (!rows || !bySymbol) return;
  const kept = bySymbol.filter((_, symbol) => isConnected(draft, from, symbol, to));
  rows[from] = (rows[from] as RowAnnotations).set(to, kept);
}

/** Forgets the annotations of all transitions that are gone. */
export function dropAllStaleAnnotations<I>(draft: Draft<I>): void {
  draft.metadata.transitionAnnotations?.forEach((row, from) => {
    for (const to of row?.keys() ?? []) dropStaleAnnotations(draft, from, to);
  });
}
