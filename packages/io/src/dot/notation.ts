// How Finitary writes a set of symbols in a label, so that it reads well and reads back exactly.
//
//   label = ["ε" ","] (items | "not" items | "any") | "ε"
//   items = item {"," item}
//   item  = symbol | character "-" character | symbol ".." symbol
//
// A symbol is its text with invisible characters escaped, in single quotes if it could be taken
// for anything else. `a-z` runs over character codes, and `x..y` over the alphabet's order.

import { RangeSet, codeOf } from '@finitary/core/internal';
import type { JsonAlphabet } from '../json/alphabet.js';
import { ESCAPE, escapeText, unescapeText } from '../text/escape.js';

/** The label of an epsilon move. */
export const EPSILON_TEXT = 'ε';
/** Ends a label that is cut short. The edge's `symbols` names the graph attribute that has it all. */
export const ELLIPSIS = '…';

const CHARACTER = `(?:'(?:${ESCAPE}|[^'\\\\])'|${ESCAPE}|[^'\\\\])`;
const CHARACTER_RANGE = new RegExp(`^(${CHARACTER})-(${CHARACTER})$`, 'su');
const NEEDS_QUOTES = /^(?:|ε|any|-|not .*)$|[,']|^ | $|\.\./s;
/** In an alphabet up to this size, a list is clearer than `any` or `not`. */
const SMALL_ALPHABET = 8;
const MIN_CHARACTER_RANGE = 3;
const MIN_TOKEN_RANGE = 16;

/** Writes and reads the labels over one alphabet. */
export class Notation {
  /** The text of each listed symbol: itself if it is a string, and otherwise its JSON. */
  private readonly texts: string[];
  private readonly indices = new Map<string, number>();

  /** In a Mealy machine, a slash separates inputs from outputs. */
  constructor(
    private readonly alphabet: JsonAlphabet,
    private readonly mealy = false,
  ) {
    this.texts = alphabet.values.map((value, i) => {
      let text = typeof value === 'string' ? value : JSON.stringify(value);
      // The number 1 beside the string "1" becomes 1′.
      while (typeof value !== 'string' && this.indexOf(text) >= 0) text += '′';
      this.indices.set(text, alphabet.textSize + i);
      return text;
    });
  }

  /** The spelling of the symbol with this index. */
  symbol(index: number): string {
    const text = escapeText(this.textAt(index));
    const bare = !NEEDS_QUOTES.test(text) && !CHARACTER_RANGE.test(text);
    return bare && !(this.mealy && text.includes('/')) ? text : quoted(text);
  }

  /** The items of a set's label, to be joined by commas. */
  items(set: RangeSet): string[] {
    const { size } = this.alphabet;
    if (size <= SMALL_ALPHABET || 2 * set.size <= size) return this.listed(set);
    if (set.size === size) return ['any'];
    const members = this.listed(set);
    const [first, ...rest] = this.listed(set.complement(size));
    return rest.length + 1 < members.length ? [`not ${first}`, ...rest] : members;
  }

  /** Reads a label. `fail` makes the error for an item that is not in the alphabet. */
  parse(label: string, fail: (item: string) => Error): { epsilon: boolean; set: RangeSet } {
    const all = splitUnquoted(label, ',').map((item) => item.trim());
    const items = all.filter((item) => item !== EPSILON_TEXT);
    const negated = items[0] === 'any' || items[0]?.startsWith('not ');
    if (items[0] === 'any' && items.length === 1) items.pop();
    else if (negated) items[0] = items[0].replace(/^not +/, '');
    const set = RangeSet.fromRanges(items.flatMap((item) => this.parseItem(item, fail)));
    const epsilon = all.includes(EPSILON_TEXT);
    return { epsilon, set: negated ? set.complement(this.alphabet.size) : set };
  }

  /** The index of the symbol with this spelling. */
  parseSymbol(spelling: string, fail: (item: string) => Error): number {
    const index = spelling === '' ? -1 : this.indexOf(unquoted(spelling));
    if (index < 0) throw fail(spelling);
    return index;
  }

  private textAt(index: number): string {
    const { textSize } = this.alphabet;
    return index < textSize ? String.fromCodePoint(index) : this.texts[index - textSize];
  }

  private indexOf(text: string): number {
    return this.indices.get(text) ?? this.alphabet.indexOf(text);
  }

  private listed(set: RangeSet): string[] {
    const items: string[] = [];
    for (const [start, last] of set.ranges()) {
      for (let first = start; first <= last;) {
        const { end, range } = this.runFrom(first, last);
        if (range !== undefined) items.push(range);
        else for (let index = first; index <= end; index++) items.push(this.symbol(index));
        first = end + 1;
      }
    }
    return items;
  }

  /** The longest run of consecutive characters, or of tokens, and its spelling if it is long. */
  private runFrom(first: number, last: number): { end: number; range?: string } {
    const { textSize } = this.alphabet;
    const codeAt = (index: number): number => codeOf(this.textAt(index));
    const code = codeAt(first);
    let end = first < textSize ? Math.min(last, textSize - 1) : first;
    while (end < last && codeAt(end + 1) === (code < 0 ? -1 : code + end + 1 - first)) end++;
    if (end - first + 1 < (code < 0 ? MIN_TOKEN_RANGE : MIN_CHARACTER_RANGE)) return { end };
    if (code >= 0) return { end, range: `${this.symbol(first)}-${this.symbol(end)}` };
    const bound = (index: number): string =>
      this.textAt(index).includes('.')
        ? quoted(escapeText(this.textAt(index)))
        : this.symbol(index);
    return { end, range: `${bound(first)}..${bound(end)}` };
  }

  private parseItem(item: string, fail: (item: string) => Error): [number, number][] {
    const characters = CHARACTER_RANGE.exec(item)?.slice(1);
    const ends = characters ?? splitUnquoted(item, '..');
    const [first, last = first] = ends.map((end) => this.parseSymbol(end, fail));
    if (ends.length > 2 || first > last) throw fail(item);
    if (!characters || last < this.alphabet.textSize) return [[first, last]];
    const [from, to] = characters.map((end) => codeOf(unquoted(end)));
    if (from > to) throw fail(item);
    return Array.from(RangeSet.range(from, to), (code) => {
      const index = this.indexOf(String.fromCodePoint(code));
      if (index < 0) throw fail(String.fromCodePoint(code));
      return [index, index];
    });
  }
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", "\\'")}'`;
}

function unquoted(spelling: string): string {
  return unescapeText(/^'.*'$/s.test(spelling) ? spelling.slice(1, -1) : spelling);
}

/** Splits at each separator that is not within single quotes. */
export function splitUnquoted(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = 0, inQuotes = false; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === "'") inQuotes = !inQuotes;
    else if (!inQuotes && at >= start && text.startsWith(separator, at)) {
      parts.push(text.slice(start, at));
      start = at + separator.length;
    }
  }
  return [...parts, text.slice(start)];
}
