// How words and patterns are typed and shown: as text over characters, and as lists over tokens.

import type { Alphabet, Word } from '@finitary/core';
import { isCharacters, symbolsOf } from '@finitary/core/internal';
import type { Dialect, Regex } from '@finitary/regex';
import type { Printed } from '../protocol.js';
import { reveal } from '../text.js';
import { attempt } from './problems.js';

/** One symbol, as it is typed. */
export function symbolText(symbol: unknown): string {
  return typeof symbol === 'string' ? symbol : JSON.stringify(symbol);
}

/** A word as a JavaScript string, or as an array of tokens. */
export function quoteWord(word: Word<unknown>, alphabet: Alphabet<unknown>): string {
  if (isCharacters(alphabet)) return reveal(JSON.stringify(word.toText()));
  return reveal(`[${Array.from(word, (symbol) => JSON.stringify(symbol)).join(', ')}]`);
}

/** The symbols of a typed word. Tokens stand between spaces or commas. */
export function readWord(text: string, alphabet: Alphabet<unknown>): unknown[] {
  if (isCharacters(alphabet)) return [...symbolsOf(alphabet, text)];
  const byName = new Map(Array.from(alphabet, (symbol) => [symbolText(symbol), symbol]));
  return (text.match(/[^\s,]+/g) ?? []).flatMap((name) => {
    if (byName.has(name)) return [byName.get(name)];
    const letters = [...name];
    return letters.every((c) => byName.has(c)) ? letters.map((c) => byName.get(c)) : [name];
  });
}

/** A pattern in the user's dialect, or in its own if that one cannot say it. */
export function printPattern(regex: Regex<unknown>, dialect: Dialect): Printed {
  const source = attempt(() => regex.toString({ dialect })).value;
  if (source !== undefined) return { source, flags: regex.flags, dialect };
  return { source: String(regex), flags: regex.flags, dialect: regex.dialect };
}
