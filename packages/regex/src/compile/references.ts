// A backreference is regular when its group can capture only finitely many words: the automaton
// then remembers the capture in its state. This file decides which groups to remember, and
// refuses the references for which that would not be exact, or not small.

import { UnsupportedError } from '@finitary/core';
import { RangeSet, positionAt } from '@finitary/core/internal';
import { foldTree } from '../syntax/fold-tree.js';
import type { BackreferenceNode, ExtendedNode, Pattern, Span } from '../syntax/tree.js';
import type { Domain } from './domain.js';

/** Enough for `(\d{4})` and `(\w\w)`. Each word is a copy of all that follows the group. */
const MAX_WORDS = 10_000;
/** Each symbol is a class of its own, and a copy that skips text has a transition on each. */
const MAX_SYMBOLS = 1000;
/** A state holds its capture in full. */
const MAX_LENGTH = 1000;
/** A set of registers is the bits of one integer. */
const MAX_REGISTERS = 30;

/** Which groups an automaton has to remember. */
export interface References {
  /** The register of each such group, by its index. */
  readonly registers: ReadonlyMap<number, number>;
  /** The registers that each reference reads. With none, it always matches the empty word. */
  readonly reads: ReadonlyMap<BackreferenceNode, readonly number[]>;
  /** The indices of the symbols that a group can capture, or a reference can match. */
  readonly symbols: RangeSet;
}

/** Upper bounds on what a node can match. */
interface Extent {
  readonly words: number;
  readonly length: number;
  readonly symbols: RangeSet;
}

const NO_TEXT: Extent = { words: 1, length: 0, symbols: RangeSet.empty };
const ENDLESS: Extent = { words: Infinity, length: Infinity, symbols: RangeSet.empty };
const NO_REFERENCES: References = {
  registers: new Map(),
  reads: new Map(),
  symbols: RangeSet.empty,
};

const holds = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** Plans the backreferences of a pattern, or throws an `UnsupportedError` that points at one. */
export function planReferences(pattern: Pattern<ExtendedNode>, domain: Domain): References {
  if (pattern.groupCount === 0 || !/\\[1-9k]/.test(pattern.source)) return NO_REFERENCES;
  const groups = new Map<number, ExtendedNode>();
  /** The nodes that are compiled apart from their surroundings, inner ones first. */
  const scopes: ExtendedNode[] = [];
  const references: BackreferenceNode[] = [];
  foldTree(pattern.root, (node) => {
    if (node.type === 'group') groups.set(node.index, node);
    else if (node.type === 'backreference') references.push(node);
    else if (node.type === 'lookaround' || node.type === 'complement') scopes.push(node);
    else if (node.type === 'intersection') scopes.push(...node.items);
  });

  const registers = new Map<number, number>();
  const reads = new Map<BackreferenceNode, number[]>();
  const extents: Extent[] = [];
  const extentOfReference = (node: BackreferenceNode): Extent =>
    eitherOf(
      [NO_TEXT, ...(reads.get(node) ?? []).map((r) => extents[r])].map((extent) =>
        node.ignoreCase ? inAnyCase(extent, domain) : extent,
      ),
    );

  for (const reference of references) {
    const refuse = (cause: string): never => {
      const reason = `The backreference ${pattern.source.slice(reference.start, reference.end)} ${cause}`;
      throw new UnsupportedError(
        reason,
        'backreference',
        positionAt(pattern.source, reference.start),
      );
    };
    const read: number[] = [];
    for (const index of reference.groups) {
      const group = groups.get(index) as ExtendedNode;
      if (!canBeSet(group, reference, scopes, refuse)) continue;
      if (!registers.has(index)) {
        const extent = extentOf(group, domain, extentOfReference);
        if (
          extent.words > MAX_WORDS ||
          extent.length > MAX_LENGTH ||
          extent.symbols.size > MAX_SYMBOLS
        ) {
          refuse('needs a group with few and short words, such as (["\']) or (\\d\\d)');
        }
        if (registers.size === MAX_REGISTERS)
          refuse(`is past the limit of ${MAX_REGISTERS} groups`);
        registers.set(index, extents.push(extent) - 1);
      }
      read.push(registers.get(index) as number);
    }
    reads.set(reference, read);
  }
  const symbols = references.map((reference) => extentOfReference(reference).symbols);
  return { registers, reads, symbols: RangeSet.unionOf(symbols) };
}

/** Whether the group can hold a capture when the reference is matched. */
function canBeSet(
  group: Span,
  reference: Span,
  scopes: readonly ExtendedNode[],
  refuse: (cause: string) => never,
): boolean {
  if (holds(group, reference)) return false;
  const around = scopes.filter((scope) => holds(scope, group));
  const apart = around.filter((scope) => !holds(scope, reference));
  if (apart.some((scope) => scope.type === 'lookaround' && scope.negate)) return false;
  const shared = around.slice(apart.length).find((scope) => scope.type === 'lookaround');
  if (shared?.behind) refuse('shares a lookbehind with its group, which is matched backwards');
  // A loop clears its groups on each turn, so a later group is never set.
  if (group.start >= reference.end) return false;
  if (apart.length > 0) refuse('reads a group inside a lookaround, & or ~ from outside it');
  return true;
}

function extentOf(
  root: ExtendedNode,
  domain: Domain,
  ofReference: (node: BackreferenceNode) => Extent,
): Extent {
  return foldTree<Extent>(root, (node, parts) => {
    switch (node.type) {
      case 'set':
      case 'token': {
        const symbols = node.type === 'set' ? domain.ofSet(node) : domain.ofToken(node.symbol);
        return { words: Math.max(symbols.size, 1), length: 1, symbols };
      }
      case 'sequence':
        return parts.reduce(bothOf, NO_TEXT);
      case 'alternation':
        return eitherOf(parts);
      case 'intersection':
        return parts.reduce((a, b) => (a.words <= b.words ? a : b));
      case 'complement':
        return ENDLESS;
      case 'group':
        return parts[0];
      case 'repeat':
        return repeated(parts[0], node.min, node.max);
      case 'backreference':
        return ofReference(node);
      default:
        return NO_TEXT;
    }
  });
}

function bothOf(a: Extent, b: Extent): Extent {
  const symbols = a.symbols.union(b.symbols);
  return { words: a.words * b.words, length: a.length + b.length, symbols };
}

function eitherOf(extents: readonly Extent[]): Extent {
  return extents.reduce((a, b) => ({
    words: a.words + b.words,
    length: Math.max(a.length, b.length),
    symbols: a.symbols.union(b.symbols),
  }));
}

function repeated({ words, length, symbols }: Extent, min: number, max: number): Extent {
  if (length === 0 || max === 0) return NO_TEXT;
  if (length * max > MAX_LENGTH) return ENDLESS;
  let total = 0;
  for (let count = min; count <= max; count++) total += words ** count;
  return { words: total, length: length * max, symbols };
}

/** The count of words is an estimate, since a few letters have more than two cases. */
function inAnyCase({ words, length, symbols }: Extent, domain: Domain): Extent {
  const cases = RangeSet.unionOf(Array.from(symbols, (index) => domain.casesOf(index)));
  return { words: words * 2 ** length, length, symbols: cases };
}
