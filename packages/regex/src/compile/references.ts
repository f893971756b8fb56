// A backreference is regular when its group can capture only finitely many words: the automaton
// then remembers the capture in its state. This file decides which groups to remember, and
// refuses the references for which that would not be exact, or not small.

import { UnsupportedError } from '@finitary/core';
import { RangeSet, positionAt } from '@finitary/core/internal';
import { foldTree } from '../syntax/fold-tree.js';
import type { BackreferenceNode, ExtendedNode, GroupNode, Pattern, Span } from '../syntax/tree.js';
import type { Domain } from './domain.js';
import { type Extent, MAX_LENGTH, NO_TEXT, eitherOf, extentOf, inAnyCase } from './extents.js';

/** Enough for four digits or three letters. Each word is a copy of all that follows the group. */
const MAX_WORDS = 20_000;
/** Each symbol is a class of its own, and a copy that skips text has a transition on each. */
const MAX_SYMBOLS = 1000;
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

type Group = GroupNode<ExtendedNode>;

/** A group that has a register. */
interface Remembered {
  readonly group: Group;
  readonly extent: Extent;
  /** Where its last reference ends. */
  until: number;
}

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
  const groups = new Map<number, Group>();
  /** The nodes that are compiled apart from their surroundings, inner ones first. */
  const scopes: ExtendedNode[] = [];
  const references: BackreferenceNode[] = [];
  foldTree(pattern.root, (node) => {
    if (node.type === 'group') groups.set(node.index, node);
    else if (node.type === 'backreference') references.push(node);
    else if (node.type === 'lookaround' || node.type === 'complement') scopes.push(node);
    else if (node.type === 'intersection') scopes.push(...node.items);
  });

  const remembered: Remembered[] = [];
  const reads = new Map<BackreferenceNode, number[]>();
  const extentOfReference = (node: BackreferenceNode): Extent => {
    const captured = eitherOf([
      NO_TEXT,
      ...(reads.get(node) ?? []).map((r) => remembered[r].extent),
    ]);
    return node.ignoreCase ? inAnyCase(captured, domain) : captured;
  };

  for (const reference of references) {
    const { start, end } = reference;
    const refuse = (cause: string): never => {
      const reason = `The backreference ${pattern.source.slice(start, end)} ${cause}`;
      throw new UnsupportedError(reason, 'backreference', positionAt(pattern.source, start));
    };
    const read = reference.groups
      .map((index) => groups.get(index) as Group)
      .filter((group) => canBeSet(group, reference, scopes, refuse))
      .map((group) => {
        let register = remembered.findIndex((known) => known.group === group);
        if (register < 0) {
          const extent = extentOf(group, domain, extentOfReference);
          register = remembered.push({ group, extent, until: end }) - 1;
        }
        remembered[register].until = end;
        return register;
      });
    if (remembered.length > MAX_REGISTERS) refuse(`is past the limit of ${MAX_REGISTERS} groups`);
    if (!isSmall(remembered)) {
      refuse(`needs a group with few and short words, such as (["']) or (\\d\\d)`);
    }
    reads.set(reference, read);
  }
  return {
    registers: new Map(remembered.map(({ group }, register) => [group.index, register])),
    reads,
    symbols: RangeSet.unionOf(references.map((node) => extentOfReference(node).symbols)),
  };
}

/** Groups that are remembered at the same time multiply their words. */
function isSmall(remembered: readonly Remembered[]): boolean {
  return remembered.every(({ group: { start }, extent }) => {
    const held = remembered.filter(({ group, until }) => group.start <= start && start < until);
    const words = held.reduce((product, other) => product * other.extent.words, 1);
    return words <= MAX_WORDS && extent.length <= MAX_LENGTH && extent.symbols.size <= MAX_SYMBOLS;
  });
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
