import type { SymbolSet } from '@finitary/core';
import {
  CODE_POINTS,
  CODE_UNITS,
  HIGH_START,
  INDICES,
  LOW_END,
  RangeSet,
  TEXT_SIZE,
  codeOf,
} from '@finitary/core/internal';
import type { RegexNode } from './node.js';

/** A bit of a term's traits: it must be read over code points. */
export const UNICODE = 1;
/** A bit of a term's traits: it has a symbol that is no character. */
export const TOKENS = 2;
/** A bit of a term's traits: it has an intersection or a complement. */
export const BOOLEAN = 4;

/** The key of a term's traits: the bits above that any of its nodes has. */
export const TRAITS: unique symbol = Symbol('traits');

/** The code points that mean something else, or nothing, to a pattern without `u`. */
const NEED_UNICODE = new RangeSet([HIGH_START, LOW_END, CODE_UNITS, CODE_POINTS]);

/** The members of a set: the codes of its characters, and its other symbols. */
export function splitSet<I>(set: SymbolSet<I>): { codes: RangeSet; tokens: I[] } {
  const { alphabet } = set;
  const textSize = alphabet[TEXT_SIZE];
  if (textSize === alphabet.size) return { codes: set[INDICES], tokens: [] };
  const text = RangeSet.range(0, textSize - 1);
  const ranges = set[INDICES].intersect(text).ranges();
  const tokens: I[] = [];
  for (const index of set[INDICES].minus(text)) {
    const symbol = alphabet.symbolAt(index);
    const code = codeOf(symbol);
    if (code < 0) tokens.push(symbol);
    else ranges.push([code, code]);
  }
  return { codes: RangeSet.fromRanges(ranges), tokens };
}

/** The traits that a node has apart from its operands. */
export function ownTraits(node: RegexNode<unknown>): number {
  switch (node.kind) {
    case 'symbol': {
      const code = codeOf(node.symbol);
      if (code < 0) return TOKENS;
      return code < CODE_UNITS ? 0 : UNICODE;
    }
    case 'set': {
      const { codes, tokens } = splitSet(node.symbols);
      const unicode =
        node.symbols.alphabet[TEXT_SIZE] === CODE_POINTS
          ? !codes.intersect(NEED_UNICODE).isEmpty
          : codes.bounds[codes.bounds.length - 1] > CODE_UNITS;
      return (unicode ? UNICODE : 0) | (tokens.length > 0 ? TOKENS : 0);
    }
    case 'intersection':
    case 'complement':
      return BOOLEAN;
    default:
      return 0;
  }
}
