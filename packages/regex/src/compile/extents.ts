import { RangeSet } from '@finitary/core/internal';
import { foldTree } from '../syntax/fold-tree.js';
import type { BackreferenceNode, ExtendedNode } from '../syntax/tree.js';
import type { Domain } from './domain.js';

/** The longest capture, since a state holds its capture in full. Longer repeats count as endless. */
export const MAX_LENGTH = 1000;

/** Upper bounds on what a node can match. */
export interface Extent {
  readonly words: number;
  readonly length: number;
  readonly symbols: RangeSet;
}

/** The extent of the empty word. */
export const NO_TEXT: Extent = { words: 1, length: 0, symbols: RangeSet.empty };
const ENDLESS: Extent = { words: Infinity, length: Infinity, symbols: RangeSet.empty };

/** The extent of a node, with its assertions taken to hold. */
export function extentOf(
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

/** The extent of a choice. */
export function eitherOf(extents: readonly Extent[]): Extent {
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

/** The extent when case is ignored. The count is an estimate: a few letters have three cases. */
export function inAnyCase({ words, length, symbols }: Extent, domain: Domain): Extent {
  const cases = RangeSet.unionOf(Array.from(symbols, (index) => domain.casesOf(index)));
  return { words: words * 2 ** length, length, symbols: cases };
}
