// What each dialect writes for one node. `print.ts` puts the pieces together.

import { UnsupportedError } from '@finitary/core';
import { codeOf } from '@finitary/core/internal';
import { SYNTAX, characterText, isVisible } from './characters.js';
import { type ClassStyle, classText } from './class-text.js';
import { ASSERTIONS, type RegexNode } from './node.js';
import type { Regex } from './regex.js';
import { tokenText } from './tokens.js';
import { splitSet } from './traits.js';

/** How tightly a form binds. It needs parentheses where a tighter one is expected. */
export const Level = { union: 0, intersection: 1, concat: 2, unary: 3, atom: 4 } as const;

/** A subterm in a place that expects some level, written `times` times over. */
export interface Operand {
  readonly term: Regex<unknown>;
  readonly level: number;
  readonly times?: number;
}

/** The text of a node, with holes for its operands. */
export interface Form {
  readonly level: number;
  readonly pieces: readonly (string | Operand)[];
}

/** A dialect, as a function from nodes to forms. */
export type Notation = (node: RegexNode<unknown>) => Form;

/** The quantifier for a number of repetitions. */
export function quantifierText(min: number, max: number): string {
  if (max === Infinity) return ['*', '+'][min] ?? `{${min},}`;
  if (min === max) return `{${min}}`;
  return max === 1 ? '?' : `{${min},${max}}`;
}

/** The syntax of `RegExp`, and with `extended` the additions to it. */
export function javascriptNotation(extended: boolean, style: ClassStyle): Notation {
  const special = extended ? `${SYNTAX}&~<` : SYNTAX;
  const allow = (feature: string): void => {
    if (extended) return;
    const reason = `A JavaScript pattern cannot express ${feature}. Use the extended dialect.`;
    throw new UnsupportedError(reason, feature);
  };
  const token = (symbol: unknown): string => (allow('tokens'), tokenText(symbol));
  return (node) => {
    switch (node.kind) {
      case 'empty':
        return atom('[]');
      case 'epsilon':
        return atom('()');
      case 'any':
        return atom('[^]');
      case 'symbol': {
        const code = codeOf(node.symbol);
        return atom(code < 0 ? token(node.symbol) : characterText(code, special, style.unicode));
      }
      case 'set': {
        const { codes, tokens } = splitSet(node.symbols);
        const characters = codes.isEmpty ? [] : [classText(codes, special, style)];
        return choice([...characters, ...tokens.map(token)], '|');
      }
      case 'concat':
        return infix(node.terms, '', Level.concat);
      case 'union':
        return infix(node.terms, '|', Level.union);
      case 'intersection':
        allow('intersection');
        return infix(node.terms, '&', Level.intersection);
      case 'repeat':
        return unary([{ term: node.body, level: Level.atom }, quantifierText(node.min, node.max)]);
      case 'complement':
        allow('complement');
        return unary(['~', { term: node.body, level: Level.atom }]);
      case 'assertion':
        return unary([ASSERTIONS[node.assertion]]);
      case 'lookaround': {
        const open = `(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}`;
        return unary([open, { term: node.body, level: Level.union }, ')']);
      }
    }
  };
}

/** Sets are spelled out in the textbook dialect. Past this size nobody could read one. */
const MAX_TEXTBOOK_SET = 10_000;
const TEXTBOOK_SYNTAX = '+*()\\<|! ελ∅ϵΛØ';

/** Union as `+`, concatenation and star. Sets and counted repeats are spelled out. */
export const textbookNotation: Notation = (node) => {
  switch (node.kind) {
    case 'empty':
      return atom('∅');
    case 'epsilon':
      return atom('ε');
    case 'symbol':
      return atom(textbookSymbol(node.symbol));
    case 'set':
      if (node.symbols.size > MAX_TEXTBOOK_SET) throw notInTextbook('large classes');
      return choice(Array.from(node.symbols, textbookSymbol), '+');
    case 'concat':
      return infix(node.terms, '', Level.concat);
    case 'union':
      return infix(node.terms, '+', Level.union);
    case 'repeat':
      return textbookRepeat(node.body, node.min, node.max);
    default:
      throw notInTextbook(node.kind === 'any' ? 'large classes' : node.kind);
  }
};

function textbookSymbol(symbol: unknown): string {
  const code = codeOf(symbol);
  return isVisible(code) ? characterText(code, TEXTBOOK_SYNTAX, true) : tokenText(symbol);
}

function textbookRepeat(body: Regex<unknown>, min: number, max: number): Form {
  if (max === 0) return atom('ε');
  const required = { term: body, level: Level.concat, times: min };
  if (max === Infinity) {
    const star = [{ term: body, level: Level.atom }, '*'];
    return min === 0 ? unary(star) : { level: Level.concat, pieces: [required, ...star] };
  }
  if (min === 0 && max === 1) {
    return { level: Level.union, pieces: [{ term: body, level: Level.union }, '+ε'] };
  }
  const optional = { term: body.optional(), level: Level.concat, times: max - min };
  return { level: Level.concat, pieces: [required, optional] };
}

function notInTextbook(feature: string): UnsupportedError {
  return new UnsupportedError(
    `The textbook dialect cannot express ${feature}. ` +
      'Rewrite the term with toBasicRegex over a small alphabet, or use another dialect.',
    feature,
  );
}

function atom(text: string): Form {
  return { level: Level.atom, pieces: [text] };
}

function unary(pieces: Form['pieces']): Form {
  return { level: Level.unary, pieces };
}

function choice(texts: readonly string[], operator: string): Form {
  return { level: texts.length > 1 ? Level.union : Level.atom, pieces: [texts.join(operator)] };
}

function infix(terms: readonly Regex<unknown>[], operator: string, level: number): Form {
  const pieces: (string | Operand)[] = [];
  for (const term of terms) {
    if (operator !== '' && pieces.length > 0) pieces.push(operator);
    pieces.push({ term, level });
  }
  return { level, pieces };
}
