// From a frozen table to a draft, and back.

import { ClassMap } from '../alphabet/class-map.js';
import { type Metadata, selectStates } from '../automata/metadata.js';
import { InvalidAutomatonError } from '../errors.js';
import { DRAFT } from '../keys.js';
import { bytes, ints, intsOf } from '../table/memory.js';
import { SMALL_ALPHABET, SymbolTableBuilder } from '../table/symbol-table-builder.js';
import { sortRows } from '../table/table-builder.js';
import { EPSILON, Table } from '../table/table.js';
import type { Draft } from './draft.js';
import { NO_EDGE } from './edge-store.js';
import { conflictIn, dropAllStaleAnnotations } from './transitions.js';

/** Fills a new automaton from a table over its alphabet. Each class of symbols stays one edge. */
export function thaw<I, M extends { readonly [DRAFT]: Draft<I> }>(
  automaton: M,
  { classes, offsets, labels, targets, accepting, initials, size }: Table<I>,
  metadata: Metadata,
): M {
  const draft = automaton[DRAFT];
  const classLabels =
    classes.count === classes.alphabet.size
      ? undefined
      : classes.sets.map((set) => (set.size === 1 ? set.bounds[0] : set));
  for (let state = 0; state < size; state++) draft.addState(accepting[state] === 1);
  for (const state of initials) draft.addInitial(state);
  for (let state = 0; state < size; state++) {
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      const label = labels[at] === EPSILON || !classLabels ? labels[at] : classLabels[labels[at]];
      draft.edges.add(state, label, targets[at]);
    }
  }
  draft.metadata = selectStates(metadata, draft.states());
  dropAllStaleAnnotations(draft);
  return automaton;
}

/** The table and the metadata of a draft, with its states numbered from 0 in their order. */
export function freeze<I>(draft: Draft<I>): [Table<I>, Metadata] {
  if (lacksInitial(draft)) throw noInitialState();
  const states = draft.states();
  const renamed = states.length === draft.nextId ? states : ints(draft.nextId);
  states.forEach((state, i) => (renamed[state] = i));
  const isPlain = draft.edges.wideCount === 0 && draft.labels.size <= SMALL_ALPHABET;
  const table = (isPlain ? plainTable : classifiedTable)(draft, states, renamed);
  if (draft.deterministic && !table.isDeterministic) throw conflicts(draft)[0];
  return [table, selectStates(draft.metadata, states)];
}

/** With one class for each symbol, the rows go straight into arrays of their final size. */
function plainTable<I>(draft: Draft<I>, states: Int32Array, renamed: Int32Array): Table<I> {
  const { edges } = draft;
  const offsets = ints(states.length + 1);
  const labels = ints(edges.size);
  const targets = ints(edges.size);
  const accepting = bytes(states.length);
  for (let i = 0, at = 0; i < states.length; i++) {
    for (let edge = edges.first(states[i]); edge !== NO_EDGE; edge = edges.next(edge)) {
      labels[at] = edges.label(edge) as number;
      targets[at++] = renamed[edges.target(edge)];
    }
    offsets[i + 1] = at;
    accepting[i] = Number(draft.isAccepting(states[i]));
  }
  sortRows(offsets, labels, targets);
  const classes = ClassMap.identity(draft.labels.alphabet);
  const initials = intsOf(Array.from(draft.initials, (state) => renamed[state])).sort();
  return new Table({ classes, offsets, labels, targets, accepting, initials });
}

/** Sets, patterns and large alphabets need their classes worked out first. */
function classifiedTable<I>(draft: Draft<I>, states: Int32Array, renamed: Int32Array): Table<I> {
  const { edges, labels } = draft;
  const builder = new SymbolTableBuilder();
  for (const state of states) {
    builder.addState(draft.isAccepting(state));
    for (let edge = edges.first(state); edge !== NO_EDGE; edge = edges.next(edge)) {
      const label = edges.label(edge);
      const encoded = typeof label === 'number' ? label : builder.labelOf(labels.resolve(label));
      builder.add(renamed[state], encoded, renamed[edges.target(edge)]);
    }
  }
  for (const state of draft.initials) builder.addInitial(renamed[state]);
  return builder.buildOver(labels.alphabet);
}

/** Everything that keeps a draft from being frozen. */
export function errorsOf<I>(draft: Draft<I>): InvalidAutomatonError[] {
  return lacksInitial(draft) ? [noInitialState(), ...conflicts(draft)] : conflicts(draft);
}

/** One error for each state of a DFA in which a pattern disagrees with another transition. */
export function conflicts<I>(draft: Draft<I>): InvalidAutomatonError[] {
  if (!draft.deterministic) return [];
  const suspects = [...draft.states().filter((state) => draft.edges.hasWide(state))];
  return suspects.flatMap((state) => conflictIn(draft, draft.edges.outgoing(state)) ?? []);
}

/** Whether a draft of a DFA has no initial state. An NFA may have none. */
export function lacksInitial<I>(draft: Draft<I>): boolean {
  return draft.deterministic && draft.initials.size === 0;
}

/** The error for a deterministic machine with no initial state. */
export function noInitialState(): InvalidAutomatonError {
  return new InvalidAutomatonError(
    'There is no initial state. Choose one with setInitial, or with withInitial in a builder.',
  );
}
