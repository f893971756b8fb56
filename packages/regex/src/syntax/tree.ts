// The pattern tree. Flags and inline modifiers are already applied, so a node means the same
// wherever it stands. Non-capturing groups leave no node, nor does a list of one item.

import type { RangeSet } from '@finitary/core/internal';
import type { Flags } from './flags.js';

/** The code units of the source that a node was read from. `end` is excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** One character out of a set of code units, or of code points under `u` and `v`. */
export interface SetNode extends Span {
  readonly type: 'set';
  readonly set: RangeSet;
  /** How it was written: `a`; `[ab]` or `\d`; or by what it leaves out, as `.`, `[^a]`, `\D`. */
  readonly form: 'literal' | 'class' | 'negated';
}

/** The items one after another. With no items, the empty string. */
export interface SequenceNode<N = PatternNode> extends Span {
  readonly type: 'sequence';
  readonly items: readonly N[];
}

/** Any of the items, the earlier preferred. */
export interface AlternationNode<N = PatternNode> extends Span {
  readonly type: 'alternation';
  readonly items: readonly N[];
}

/** From `min` to `max` copies. `max` may be `Infinity`. */
export interface RepeatNode<N = PatternNode> extends Span {
  readonly type: 'repeat';
  readonly body: N;
  readonly min: number;
  readonly max: number;
  readonly greedy: boolean;
}

/** A capturing group. Indices count opening parentheses from 1. */
export interface GroupNode<N = PatternNode> extends Span {
  readonly type: 'group';
  readonly body: N;
  readonly index: number;
  readonly name: string | undefined;
}

/** `^` or `$`. When `multiline`, it also holds beside a line terminator. */
export interface AnchorNode extends Span {
  readonly type: 'anchor';
  readonly side: 'start' | 'end';
  readonly multiline: boolean;
}

/** `\b`, or `\B` when `negate`. */
export interface BoundaryNode extends Span {
  readonly type: 'boundary';
  readonly negate: boolean;
  /** The word characters, which are two more under `iu`. */
  readonly word: RangeSet;
}

/** A lookahead or a lookbehind. */
export interface LookaroundNode<N = PatternNode> extends Span {
  readonly type: 'lookaround';
  readonly body: N;
  readonly behind: boolean;
  readonly negate: boolean;
}

/** `\1` or `\k<name>`. */
export interface BackreferenceNode extends Span {
  readonly type: 'backreference';
  /** More than one when alternatives share a name. At most one of them is set at a time. */
  readonly groups: readonly number[];
  readonly ignoreCase: boolean;
}

/** What all the items match. Only the extended dialect has it. */
export interface IntersectionNode extends Span {
  readonly type: 'intersection';
  readonly items: readonly ExtendedNode[];
}

/** What the body does not match. Only the extended dialect has it. */
export interface ComplementNode extends Span {
  readonly type: 'complement';
  readonly body: ExtendedNode;
}

/** A symbol that is not a character, such as `<open>`. ECMAScript has none. */
export interface TokenNode extends Span {
  readonly type: 'token';
  readonly symbol: unknown;
}

type Leaf = SetNode | AnchorNode | BoundaryNode | BackreferenceNode;

/** A node of an ECMAScript pattern. */
export type PatternNode =
  Leaf | SequenceNode | AlternationNode | RepeatNode | GroupNode | LookaroundNode;

/** A node of a pattern in any dialect. */
export type ExtendedNode =
  | Leaf
  | SequenceNode<ExtendedNode>
  | AlternationNode<ExtendedNode>
  | RepeatNode<ExtendedNode>
  | GroupNode<ExtendedNode>
  | LookaroundNode<ExtendedNode>
  | IntersectionNode
  | ComplementNode
  | TokenNode;

/** A parsed pattern. */
export interface Pattern<N = PatternNode> {
  readonly source: string;
  readonly flags: Flags;
  readonly root: N;
  /** The number of capturing groups. */
  readonly groupCount: number;
  /** The indices of the groups of each name, in the order in which the names first appear. */
  readonly groupNames: ReadonlyMap<string, readonly number[]>;
}

/** The node for a list of items, or the item itself if it is alone. */
export function listNode(
  type: 'sequence' | 'alternation' | 'intersection',
  start: number,
  end: number,
  items: readonly ExtendedNode[],
): ExtendedNode {
  return items.length === 1 ? items[0] : { type, start, end, items };
}
