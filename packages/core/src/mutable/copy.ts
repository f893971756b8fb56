// Moving edges between alphabets: into another automaton, or onto a new alphabet in place.

import { type Alphabet, checkIterable, requireIndex } from '../alphabet/alphabet.js';
import type { RangeSet } from '../alphabet/range-set.js';
import { type AnnotationTarget, symbolKey } from '../automata/annotations.js';
import { annotated, annotationsAt, setAnnotations } from '../automata/metadata.js';
import { describeValue } from '../describe.js';
import { InvalidAutomatonError } from '../errors.js';
import { EPSILON } from '../table/table.js';
import type { Draft } from './draft.js';
import { EdgeStore } from './edge-store.js';
import { type Label, Labels, isOpen } from './labels.js';
import type { CopyOptions } from './options.js';
import { conflictIn, dropAllStaleAnnotations, isConnected } from './transitions.js';

/** Copies states of `source`, which may be `draft` itself. All checks come before any change. */
export function copyInto<I>(
  draft: Draft<I>,
  source: Draft<I>,
  { states, initial = false, accepting = true, attributes = false, annotations }: CopyOptions,
): Map<number, number> {
  const renamed = new Map<number, number>();
  for (const state of checkIterable(states ?? source.states(), 'states')) {
    if (!renamed.has(source.check(state))) renamed.set(state, draft.nextId + renamed.size);
  }
  const initials = initial ? [...source.initials].filter((state) => renamed.has(state)) : [];
  const rowOf = (state: number): number[] =>
    source.edges.outgoing(state).filter((edge) => renamed.has(source.edges.target(edge)));
  if (draft.deterministic && !source.deterministic) {
    if (initials.length > 1)
      throw notDeterministic(source, initials[1], 'is a second initial state');
    for (const state of renamed.keys()) checkDeterministic(source, rowOf(state));
  }
  const edges = [...renamed.keys()].flatMap(rowOf);
  const relabel = relabelling(source.labels.alphabet, draft.labels, 'require');
  const labels = edges.map((edge) => relabel(source.edges.label(edge)) as Label<I>);
  const copyOf = (state: number): number => renamed.get(state) as number;
  const notes = [...annotated<I>(source.metadata)]
    .filter(([at]) => (at === undefined ? attributes : endsOf(at).every((q) => renamed.has(q))))
    .map(
      ([at, all]) => [at, all.filter((value, key) => annotations?.(key, value) ?? true)] as const,
    );

  const { metadata } = draft;
  const { name, description, stateNames, stateProperties } = source.metadata;
  for (const state of renamed.keys()) {
    const copy = draft.addState(accepting && source.isAccepting(state));
    if (stateNames) (metadata.stateNames ??= [])[copy] = stateNames[state];
    if (stateProperties) (metadata.stateProperties ??= [])[copy] = stateProperties[state];
  }
  for (const state of initials) draft.addInitial(copyOf(state));
  edges.forEach((edge, i) => {
    draft.edges.add(
      copyOf(source.edges.source(edge)),
      labels[i],
      copyOf(source.edges.target(edge)),
    );
  });
  if (attributes) Object.assign(metadata, { name, description });
  for (const [at, kept] of notes) {
    const copy = movedTarget(at, copyOf);
    // A pattern may have covered a symbol that this alphabet lacks.
    if (typeof copy === 'object' && !isConnected(draft, copy.from, symbolKey(copy), copy.to))
      continue;
    setAnnotations(metadata, copy, annotationsAt(metadata, copy).merge(kept));
  }
  return renamed;
}

function endsOf<I>(at: NonNullable<AnnotationTarget<I>>): number[] {
  return typeof at === 'number' ? [at] : [at.from, at.to];
}

function movedTarget<I>(at: AnnotationTarget<I>, move: (q: number) => number): AnnotationTarget<I> {
  if (typeof at === 'object') return { ...at, from: move(at.from), to: move(at.to) };
  return at === undefined ? at : move(at);
}

function checkDeterministic<I>(source: Draft<I>, row: number[]): void {
  const epsilon = row.find((edge) => source.edges.label(edge) === EPSILON);
  if (epsilon) throw notDeterministic(source, source.edges.source(epsilon), 'has an epsilon move');
  const error = conflictIn(source, row);
  if (error) throw error;
}

function notDeterministic<I>(source: Draft<I>, id: number, fault: string): InvalidAutomatonError {
  const state = source.nameOf(id);
  return new InvalidAutomatonError(
    `State ${describeValue(state)} ${fault}, so it cannot be copied into a DFA. Determinize first.`,
    { state },
  );
}

/** Puts a draft on another alphabet, and drops the transitions on symbols that it lacks. */
export function replaceAlphabet<I>(draft: Draft<I>, alphabet: Alphabet<I>): void {
  const labels = new Labels(alphabet);
  const relabel = relabelling(draft.labels.alphabet, labels, 'translate');
  const edges = new EdgeStore<I>(draft.deterministic);
  edges.reserveStates(draft.nextId);
  for (const state of draft.states()) {
    for (const edge of draft.edges.outgoing(state)) {
      const label = relabel(draft.edges.label(edge));
      if (label !== undefined) edges.add(state, label, draft.edges.target(edge));
    }
  }
  draft.labels = labels;
  draft.edges = edges;
  dropAllStaleAnnotations(draft);
}

/**
 * A function that carries labels from `source` to `target`. A symbol that `target` lacks is an
 * error under `'require'`. Under `'translate'` it is dropped, and a label left empty is `undefined`.
 */
function relabelling<I>(
  source: Alphabet<I>,
  target: Labels<I>,
  mode: 'require' | 'translate',
): (label: Label<I>) => Label<I> | undefined {
  const sets = new Map<RangeSet, RangeSet>();
  return (label) => {
    if (label === EPSILON) return label;
    if (typeof label === 'number') {
      const symbol = source.symbolAt(label);
      const index = target.indexOf(symbol);
      if (index >= 0) return index;
      return mode === 'require' ? requireIndex(target.alphabet, symbol) : undefined;
    }
    if (isOpen(label)) return { ...label, holes: target.translate(label.holes, source) };
    let set = sets.get(label);
    if (!set) sets.set(label, (set = target[mode](label, source)));
    return set.isEmpty ? undefined : set;
  };
}
