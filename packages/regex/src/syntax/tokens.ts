import { ParseError } from '@finitary/core';
import { codeOf, positionAt } from '@finitary/core/internal';
import { singleton } from './character-sets.js';
import type { ExtendedNode } from './tree.js';

const NAME = /<([A-Za-z_][\w.-]*)>/y;
const NUMBER = /<(-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)>/y;

/** The error for a fault at one place in a pattern. */
export function syntaxError(cause: string, source: string, offset: number): ParseError {
  return new ParseError(`Invalid pattern: ${cause}`, positionAt(source, offset));
}

/** The node for one symbol, in a pattern whose characters are the codes below `size`. */
export function symbolNode(
  symbol: unknown,
  start: number,
  end: number,
  size: number,
): ExtendedNode {
  const code = codeOf(symbol);
  if (code < 0 || code >= size) return { type: 'token', start, end, symbol };
  return { type: 'set', start, end, set: singleton(code), form: 'literal' };
}

/** Reads `<name>`, `<42>` or `<"any text">` at `start`. */
export function readToken(source: string, start: number): { symbol: unknown; end: number } {
  NAME.lastIndex = NUMBER.lastIndex = start;
  const name = NAME.exec(source);
  if (name) return { symbol: name[1], end: NAME.lastIndex };
  const number = NUMBER.exec(source);
  if (number) return { symbol: Number(number[1]), end: NUMBER.lastIndex };
  let quote = start + 2;
  while (quote < source.length && source[quote] !== '"') quote += source[quote] === '\\' ? 2 : 1;
  if (source[start + 1] !== '"' || source[quote + 1] !== '>') {
    const cause = 'a token is <name>, <42> or <"any text">; write \\< for the character';
    throw syntaxError(cause, source, start);
  }
  try {
    return { symbol: JSON.parse(source.slice(start + 1, quote + 1)), end: quote + 2 };
  } catch {
    throw syntaxError('a quoted token must be a JSON string', source, start + 1);
  }
}
