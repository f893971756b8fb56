import type { SymbolSet } from '@finitary/core';
import type { Regex } from './regex.js';

/**
 * A notation for patterns.
 *
 * - `'javascript'`, the default, is the syntax of `RegExp`.
 * - `'extended'` adds intersection `&`, complement `~`, `{,n}` and tokens such as `<open>`.
 * - `'textbook'` has `+` for union, `*`, `ε` and `∅`, as courses and JFLAP write them.
 */
export type Dialect = 'javascript' | 'extended' | 'textbook';

/** The dialects, as a message lists them. */
export const DIALECTS = '"javascript", "extended" or "textbook"';

/** The outermost operator of a {@link Regex}, with its operands. */
export type RegexNode<I> =
  | { readonly kind: 'empty' }
  | { readonly kind: 'epsilon' }
  | { readonly kind: 'any' }
  | { readonly kind: 'symbol'; readonly symbol: I }
  | { readonly kind: 'set'; readonly symbols: SymbolSet<I> }
  | { readonly kind: 'concat'; readonly terms: readonly Regex<I>[] }
  | { readonly kind: 'union'; readonly terms: readonly Regex<I>[] }
  | { readonly kind: 'intersection'; readonly terms: readonly Regex<I>[] }
  | { readonly kind: 'repeat'; readonly body: Regex<I>; readonly min: number; readonly max: number }
  | { readonly kind: 'complement'; readonly body: Regex<I> }
  | {
      readonly kind: 'assertion';
      readonly assertion: 'start' | 'end' | 'wordBoundary' | 'nonWordBoundary';
    }
  | {
      readonly kind: 'lookaround';
      readonly body: Regex<I>;
      readonly behind: boolean;
      readonly negated: boolean;
    };

/** The name of `^`, `$`, `\b` or `\B`. */
export type Assertion = Extract<RegexNode<never>, { kind: 'assertion' }>['assertion'];

/** How each assertion is written. */
export const ASSERTIONS: Readonly<Record<Assertion, string>> = {
  start: '^',
  end: '$',
  wordBoundary: '\\b',
  nonWordBoundary: '\\B',
};

/** The operands of a node, from left to right. */
export function childrenOf<I>(node: RegexNode<I>): readonly Regex<I>[] {
  if ('terms' in node) return node.terms;
  return 'body' in node ? [node.body] : [];
}

/** What tells a node from others of its kind, apart from its operands. `is` compares it. */
export function detailOf(node: RegexNode<unknown>): unknown {
  switch (node.kind) {
    case 'symbol':
      return node.symbol;
    case 'set':
      return node.symbols;
    case 'repeat':
      return `${node.min},${node.max}`;
    case 'assertion':
      return node.assertion;
    case 'lookaround':
      return Number(node.behind) + 2 * Number(node.negated);
    default:
      return childrenOf(node).length;
  }
}
