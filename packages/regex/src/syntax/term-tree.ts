import {
  CODE_POINTS,
  CODE_UNITS,
  HIGH_START,
  LOW_END,
  RangeSet,
  codeOf,
} from '@finitary/core/internal';
import { foldTerm } from '../terms/fold.js';
import type { RegexNode } from '../terms/node.js';
import type { Regex } from '../terms/regex.js';
import { splitSet } from '../terms/traits.js';
import { WORD_CHARACTERS } from './character-sets.js';
import { parseFlags } from './flags.js';
import { symbolNode } from './tokens.js';
import { type ExtendedNode, type Pattern, listNode } from './tree.js';

/** The pattern that a term stands for. It has no source, and shares what the term shares. */
export function patternOfTerm(term: Regex<unknown>, unicode: boolean): Pattern<ExtendedNode> {
  const size = unicode ? CODE_POINTS : CODE_UNITS;
  const root = foldTerm<unknown, ExtendedNode>(term, ({ node }, items) =>
    treeOf(node, items, size),
  );
  const flags = parseFlags(unicode ? 'u' : '');
  return { source: '', flags, root, groupCount: 0, groupNames: new Map() };
}

/** Whether a term names a half of a surrogate pair, as a negated class without `u` does. */
export function namesSurrogates(term: Regex<unknown>): boolean {
  const halves = RangeSet.range(HIGH_START, LOW_END - 1);
  return foldTerm<unknown, boolean>(term, ({ node }, inner) => {
    if (node.kind === 'set') return !splitSet(node.symbols).codes.intersect(halves).isEmpty;
    return node.kind === 'symbol' ? halves.has(codeOf(node.symbol)) : inner.includes(true);
  });
}

function treeOf(node: RegexNode<unknown>, items: ExtendedNode[], size: number): ExtendedNode {
  const [start, end, body] = [0, 0, items[0]];
  switch (node.kind) {
    case 'empty':
      return { type: 'set', start, end, set: RangeSet.empty, form: 'class' };
    case 'any':
      return { type: 'set', start, end, set: RangeSet.range(0, size - 1), form: 'negated' };
    case 'symbol':
      return symbolNode(node.symbol, start, end, size);
    case 'set': {
      const { codes, tokens } = splitSet(node.symbols);
      const members = tokens.map((token) => symbolNode(token, start, end, size));
      if (!codes.isEmpty) members.push({ type: 'set', start, end, set: codes, form: 'class' });
      return listNode('alternation', start, end, members);
    }
    case 'epsilon':
    case 'concat':
      return { type: 'sequence', start, end, items };
    case 'union':
      return { type: 'alternation', start, end, items };
    case 'intersection':
      return { type: 'intersection', start, end, items };
    case 'complement':
      return { type: 'complement', start, end, body };
    case 'repeat':
      return { type: 'repeat', start, end, body, min: node.min, max: node.max, greedy: true };
    case 'lookaround':
      return { type: 'lookaround', start, end, body, behind: node.behind, negate: node.negated };
    case 'assertion': {
      const name = node.assertion;
      return name === 'start' || name === 'end'
        ? { type: 'anchor', start, end, side: name, multiline: false }
        : { type: 'boundary', start, end, negate: name !== 'wordBoundary', word: WORD_CHARACTERS };
    }
  }
}
