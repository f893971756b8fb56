import type { Alphabet, Word } from '@finitary/core';
import { isCharacters } from '@finitary/core/internal';
import { Failure } from '../terminal/exit.js';
import { quote, visible } from '../terminal/visible.js';

/** How words are typed and printed: as strings over characters, and as lists over anything else. */
export class Notation {
  private readonly textual: boolean;

  constructor(private readonly alphabet: Alphabet<unknown>) {
    this.textual = isCharacters(alphabet);
  }

  /** The word for `--json`. */
  json(word: Word<unknown> | undefined): string | unknown[] | null {
    return word === undefined ? null : this.textual ? word.toText() : word.toArray();
  }

  /** The word among other text: `"ab\n"` or `["open", "close"]`. */
  quoted(word: Iterable<unknown>): string {
    const symbols = [...word];
    if (this.textual) return quote(symbols.join(''));
    return `[${symbols.map((s) => (typeof s === 'string' ? quote(s) : showSymbol(s))).join(', ')}]`;
  }

  /** The word on a line of its own. It is quoted only if it would be misread otherwise. */
  plain(word: Word<unknown>): string {
    const text = this.textual ? word.toText() : word.toArray().map(showSymbol).join(' ');
    const clear = this.textual
      ? visible(text) === text && !text.startsWith('"')
      : !text.includes('"');
    return clear ? text : this.quoted(word);
  }

  /** Reads a typed word: a string, or else tokens between spaces or commas, or a JSON array. */
  parse(text: string): string | unknown[] {
    if (this.textual) return text;
    const symbols = new Map<string, unknown>();
    const token = (name: string): unknown =>
      this.alphabet.has(name) ? name : (symbols.get(name) ?? name);
    for (const symbol of this.alphabet)
      if (typeof symbol !== 'string') symbols.set(showSymbol(symbol), symbol);
    if (this.alphabet.has(token(text))) return [token(text)];
    if (/^\[.*\]$/s.test(text)) return parseArray(text);
    const tokens = text
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(token);
    // With symbols such as the numbers 0 and 1, "110" can only mean three of them.
    const letters = [...text].map(token);
    return letters.every((s) => this.alphabet.has(s)) && tokens.length === 1 ? letters : tokens;
  }
}

/** One symbol, in quotes unless it is a plain word. */
export function showSymbol(symbol: unknown): string {
  if (typeof symbol !== 'string') return visible(JSON.stringify(symbol) ?? String(symbol));
  return /^[^\s",]+$/.test(symbol) && visible(symbol) === symbol ? symbol : quote(symbol);
}

function parseArray(text: string): unknown[] {
  try {
    return JSON.parse(text) as unknown[];
  } catch {
    throw new Failure(
      `${text} is no JSON array. Write a word as "open close" or ["open","close"].`,
    );
  }
}
