import type { Budget } from '@finitary/core/internal';
import { SliceIndex } from './slice-index.js';

/** The attributes of nodes and edges that can bear on an automaton. The parser drops all others. */
export const ATTRIBUTES = [
  ...['label', 'xlabel', 'taillabel', 'headlabel', 'texlbl'],
  ...['shape', 'style', 'peripheries', 'root', 'initial', 'width'],
  ...['dir', 'key', 'modality', 'state', 'symbols'],
] as const;

/** The name of an attribute that the parser keeps. */
export type AttributeName = (typeof ATTRIBUTES)[number];

/** The atom of an attribute that is not set. */
export const UNSET = 0;

/** Matches the words that are ids only in quotes. */
export const KEYWORD = /^(?:node|edge|graph|digraph|subgraph|strict)$/i;
/** Entries that no id can equal, since the lexer turns each CR into LF. */
const [NOTHING, HTML_MARK] = ['\r', '\r<'];

/**
 * Gives each distinct id in a DOT text a number, its atom, so that a graph needs few strings.
 *
 * The numeral `n` has the odd atom `2n + 1`, which takes no look-up. Any other text has the even
 * atom `2i`, where `i` is its place in `texts`; the attribute names come first.
 */
export class Atoms {
  private readonly index: SliceIndex;
  private readonly texts: string[] = [''];
  private readonly html = new Set<number>();
  /** By place in `texts`, whether it is a keyword when it stands without quotes. */
  private readonly keywords = [false];

  /** Numerals from `numeralLimit` up count as texts, so that arrays indexed by atom stay small. */
  constructor(
    readonly numeralLimit: number,
    budget: Budget,
  ) {
    this.index = new SliceIndex(budget);
    this.index.add(NOTHING, 0, NOTHING.length);
    for (const name of ATTRIBUTES) this.of(name);
  }

  /** The atom of a text, or of a slice of it. */
  of(text: string, start = 0, end = text.length): number {
    const value = numeralIn(text, start, end);
    if (value < this.numeralLimit) return 2 * value + 1;
    const place = this.index.add(text, start, end);
    if (place === this.texts.length) this.keep(text.slice(start, end));
    return 2 * place;
  }

  /** The atom of an HTML label, which differs from that of the same text in quotes. */
  ofHtml(text: string): number {
    const atom = this.of(HTML_MARK + text);
    this.texts[atom >> 1] = text;
    this.html.add(atom);
    return atom;
  }

  /** The text of an atom; empty for `UNSET`. */
  text(atom: number): string {
    return atom & 1 ? String(atom >> 1) : this.texts[atom >> 1];
  }

  isHtml(atom: number): boolean {
    return this.html.has(atom);
  }

  /** For the atom of a word. */
  isKeyword(atom: number): boolean {
    return this.keywords[atom >> 1];
  }

  private keep(text: string): void {
    this.texts.push(text);
    this.keywords.push(KEYWORD.test(text));
  }
}

/** The value of a whole number with no leading zero; `Infinity` for any other slice. */
function numeralIn(text: string, start: number, end: number): number {
  let value = start < end ? 0 : Infinity;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9 || (value === 0 && at > start)) return Infinity;
    value = 10 * value + digit;
  }
  return value;
}

/** The place in `ATTRIBUTES` of the attribute whose name is this atom, or -1. */
export function attributeOf(atom: number): number {
  return (atom & 1) === 0 && atom <= 2 * ATTRIBUTES.length ? (atom >> 1) - 1 : -1;
}

/** Remembers what a function of atoms returns, since a large graph has few distinct values. */
export function byAtom<T>(compute: (atom: number) => T): (atom: number) => T {
  const known = new Map<number, T>();
  return (atom) => {
    let value = known.get(atom);
    if (value === undefined) known.set(atom, (value = compute(atom)));
    return value;
  };
}
