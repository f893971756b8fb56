// Machines, GNFAs and plain graphs all become a `Picture`, which the DOT and Mermaid writers read.

import { ArgumentError, Dfa, Mealy, Nfa } from '@finitary/core';
import { ValueIndex, checkIterable, describeValue } from '@finitary/core/internal';
import { checkWriteOptions } from '../checks.js';
import type { Machine } from '../machine.js';
import { machinePicture } from './machine-picture.js';
import type { Drawable, DrawableGnfa, GraphEdge, PictureOptions, PlainGraph } from './types.js';

/** A node. Its id is a state, or the node's place in a plain graph. */
export interface PictureNode {
  readonly id: number;
  /** What helpers know it as. */
  readonly value: unknown;
  readonly name: string | undefined;
  readonly accepting: boolean;
}

/** An edge between the nodes with two ids. */
export interface PictureEdge {
  readonly from: number;
  readonly to: number;
  readonly label: string | undefined;
  /** The whole label, if `label` is cut short. */
  readonly fullLabel?: string;
  /** On an edge that is not merged, the index of its symbol or `EPSILON`. */
  readonly symbol?: number;
  /** What helpers know it as, if that is not the edge itself. */
  readonly value?: GraphEdge<unknown>;
}

/** What is to be drawn. */
export interface Picture {
  readonly kind: Machine<unknown>['kind'] | 'gnfa' | 'graph';
  /** Facts that the drawing does not show, but that a reader needs. */
  readonly facts: Readonly<Record<string, string | undefined>>;
  readonly initials: Iterable<number>;
  nodes(): Iterable<PictureNode>;
  edges(): Iterable<PictureEdge>;
  /** The id of a node, or -1. */
  idOf(value: unknown): number;
}

/** Whether a value is a DFA, an NFA or a Mealy machine. */
export function isMachine<I, O>(subject: Drawable<I, O, unknown>): subject is Machine<I, O> {
  return subject instanceof Dfa || subject instanceof Nfa || subject instanceof Mealy;
}

/** The picture of anything that can be drawn. */
export function pictureOf<I, O>(
  subject: Drawable<I, O, unknown>,
  options: PictureOptions<I, O>,
): Picture {
  checkWriteOptions(options);
  if (isMachine(subject)) return machinePicture(subject, options);
  const members = Object(subject) as Record<string, unknown>;
  if (typeof members.transitions === 'function' && 'final' in members) {
    return gnfaPicture(subject as DrawableGnfa);
  }
  if (typeof members.edges === 'object') return graphPicture(subject as PlainGraph<unknown>);
  const got =
    'freeze' in members
      ? 'a mutable automaton. Call its freeze method first'
      : describeValue(subject);
  throw new ArgumentError(
    `Expected an automaton, a Mealy machine, a GNFA or { nodes, edges }, but got ${got}.`,
    'subject',
  );
}

function gnfaPicture(gnfa: DrawableGnfa): Picture {
  const nodeOf = (id: number): PictureNode => ({
    id,
    value: id,
    name: gnfa.stateName(id),
    accepting: id === gnfa.final,
  });
  return {
    kind: 'gnfa',
    facts: {},
    initials: [gnfa.initial],
    nodes: () => gnfa.states.map(nodeOf),
    edges: () =>
      Array.from(gnfa.transitions(), (value) => ({
        ...value,
        label: labelOfTerm(value.label),
        value,
      })),
    idOf: (value) => (gnfa.states.includes(value as number) ? (value as number) : -1),
  };
}

/** The pattern for the empty word would be hard to see. */
function labelOfTerm(term: unknown): string {
  return String(term).replace(/^(\(\?:\)|\(\))?$/, 'ε');
}

function graphPicture({ nodes = [], edges }: PlainGraph<unknown>): Picture {
  const index = new ValueIndex<unknown>();
  for (const node of checkIterable(nodes, 'nodes')) index.add(node);
  const numbered = Array.from(checkIterable(edges, 'edges'), (value) => {
    if (value?.from === undefined || value.to === undefined) {
      throw new ArgumentError(
        `Expected an edge { from, to }, but got ${describeValue(value)}.`,
        'edges',
      );
    }
    const label = value.label === undefined ? undefined : String(value.label);
    return { from: index.add(value.from), to: index.add(value.to), label, value };
  });
  return {
    kind: 'graph',
    facts: {},
    initials: [],
    nodes: () =>
      index.values.map((value, id) => ({ id, value, name: String(value), accepting: false })),
    edges: () => numbered,
    idOf: (value) => index.indexOf(value),
  };
}
