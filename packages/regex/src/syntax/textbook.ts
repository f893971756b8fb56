// The notation of courses and of JFLAP: `+` or `|` for union, `*`, parentheses, and signs for the
// empty word and the empty language. White space is skipped, and a backslash quotes a character.

import { CODE_POINTS, RangeSet } from '@finitary/core/internal';
import { caseClosure } from './case-folding.js';
import { singleton } from './character-sets.js';
import type { Flags } from './flags.js';
import { readToken, symbolNode, syntaxError } from './tokens.js';
import { MAX_NESTING, tooDeep } from './tree-builder.js';
import { type ExtendedNode, type Pattern, listNode } from './tree.js';

/** JFLAP writes the empty word as `!`. */
const EPSILON_SIGNS = 'εϵλΛ!';
const EMPTY_SIGNS = '∅Ø';

/** A pair of parentheses that is being read, or the whole pattern. */
interface Scope {
  readonly start: number;
  readonly alternatives: ExtendedNode[];
  factors: ExtendedNode[];
}

/** Parses a pattern of the textbook dialect. Its characters are always code points. */
export function parseTextbook(source: string, flags: Flags): Pattern<ExtendedNode> {
  const outer: Scope[] = [];
  let scope: Scope = { start: 0, alternatives: [], factors: [] };

  const closeAlternative = (end: number): void => {
    const { factors, alternatives } = scope;
    if (factors.length === 0) {
      const isUnion = alternatives.length > 0 || /[+|]/.test(source.charAt(end));
      const cause = isUnion ? 'a union lacks an operand' : 'an expression is missing';
      throw syntaxError(`${cause}; write ε for the empty word`, source, end);
    }
    alternatives.push(listNode('sequence', factors[0].start, end, factors));
    scope.factors = [];
  };
  const closeScope = (end: number): ExtendedNode => {
    closeAlternative(end);
    return listNode('alternation', scope.start, end, scope.alternatives);
  };

  for (let start = 0, end = 1; start < source.length; start = end++) {
    const sign = source[start];
    if (sign === '+' || sign === '|') closeAlternative(start);
    else if (sign === '(') {
      if (outer.push(scope) > MAX_NESTING) throw tooDeep(start);
      scope = { start, alternatives: [], factors: [] };
    } else if (sign === ')') {
      const parent = outer.pop();
      if (!parent) throw syntaxError("unmatched ')'", source, start);
      parent.factors.push(closeScope(start));
      scope = parent;
    } else if (sign === '*') {
      const body = scope.factors.pop();
      if (!body) throw syntaxError('nothing to repeat', source, start);
      scope.factors.push(body.type === 'repeat' ? body : starOf(body, end));
    } else if (sign.trim() !== '') {
      const atom = readAtom(source, start, flags.ignoreCase);
      scope.factors.push(atom);
      end = atom.end;
    }
  }
  if (outer.length > 0) throw syntaxError('unterminated group', source, source.length);
  const root = closeScope(source.length);
  return { source, flags: { ...flags, unicode: true }, root, groupCount: 0, groupNames: new Map() };
}

function starOf(body: ExtendedNode, end: number): ExtendedNode {
  return { type: 'repeat', start: body.start, end, body, min: 0, max: Infinity, greedy: true };
}

function readAtom(source: string, start: number, ignoreCase: boolean): ExtendedNode {
  const sign = source[start];
  if (EPSILON_SIGNS.includes(sign)) return { type: 'sequence', start, end: start + 1, items: [] };
  if (EMPTY_SIGNS.includes(sign)) {
    return { type: 'set', start, end: start + 1, set: RangeSet.empty, form: 'class' };
  }
  if (sign === '<') {
    const { symbol, end } = readToken(source, start);
    return symbolNode(symbol, start, end, CODE_POINTS);
  }
  const at = sign === '\\' ? start + 1 : start;
  const code = source.codePointAt(at);
  if (code === undefined) throw syntaxError('\\ at end of pattern', source, start);
  const set = ignoreCase ? caseClosure(singleton(code), true) : singleton(code);
  return { type: 'set', start, end: at + String.fromCodePoint(code).length, set, form: 'literal' };
}
