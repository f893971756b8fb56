// The tokens of the DOT language, as https://graphviz.org/doc/info/lang.html defines them.

import { describeValue } from '@finitary/core/internal';
import type { Source } from '../reading/source.js';
import { Atoms } from './atoms.js';

/** The kinds of token. Any other token is one character, and its kind is that character's code. */
export const Token = { End: -1, Id: -2, Html: -3, Keyword: -4, Arrow: -5, Line: -6 } as const;

const NUMERAL = /-?(?:\.\d+|\d+(?:\.\d*)?)/y;
const REST_OF_LINE = /[^\r\n]*/y;
const [TAB, LF, CR, SPACE, QUOTE, HASH, STAR, PLUS] = [9, 10, 13, 32, 34, 35, 42, 43];
const [MINUS, DOT, SLASH, ZERO, LESS, GREATER, BACKSLASH] = [45, 46, 47, 48, 60, 62, 92];
/** Text copied from a web page is indented with these. */
const NO_BREAK_SPACE = 0xa0;

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;
const isLetter = (code: number): boolean =>
  ((code | 32) >= 97 && (code | 32) <= 122) ||
  code === 95 ||
  (code >= 128 && code !== NO_BREAK_SPACE);

/** Reads a DOT text one token at a time. Its fields describe the current token. */
export class Lexer {
  kind: number = Token.End;
  /** The value of an id, a keyword or an HTML string. */
  atom = 0;
  start = 0;
  readonly atoms: Atoms;
  private end = 0;
  private readonly text: string;

  constructor(private readonly source: Source) {
    this.text = source.text;
    this.atoms = new Atoms(this.text.length, source.budget);
    this.next();
  }

  /** Moves on to the next token. */
  next(): void {
    const { text } = this;
    const at = (this.start = this.skipSpace(this.end));
    if (at >= text.length) return this.emit(Token.End, at);
    const code = text.charCodeAt(at);
    if (isDigit(code)) return this.numeral(at);
    if (isLetter(code)) return this.word(at);
    if (code === QUOTE) return this.quoted(at);
    if (code === LESS) return this.html(at);
    if (code === MINUS && text.charCodeAt(at + 1) === GREATER)
      return this.emit(Token.Arrow, at + 2);
    if (code === MINUS && text.charCodeAt(at + 1) === MINUS) return this.emit(Token.Line, at + 2);
    if (code === MINUS || code === DOT) return this.generalNumeral(at);
    this.emit(code, at + 1);
  }

  /** The error for a current token that is not what the grammar expects. */
  unexpected(expected: string): Error {
    const token = describeValue(this.text.slice(this.start, this.end));
    const found = this.kind === Token.End ? 'the end of the text' : token;
    return this.source.malformed(
      `Expected ${expected} in the DOT, but found ${found}.`,
      this.start,
    );
  }

  private emit(kind: number, end: number): void {
    this.kind = kind;
    this.end = end;
  }

  /** The offset of the first character from `at` on that is in no space and no comment. */
  private skipSpace(at: number): number {
    const { text } = this;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === SPACE || (code >= TAB && code <= CR) || code === NO_BREAK_SPACE) at++;
      else if (code === HASH || (code === SLASH && text.charCodeAt(at + 1) === SLASH)) {
        REST_OF_LINE.lastIndex = at;
        REST_OF_LINE.test(text);
        at = REST_OF_LINE.lastIndex;
      } else if (code === SLASH && text.charCodeAt(at + 1) === STAR) {
        const close = text.indexOf('*/', at + 2);
        if (close < 0) throw this.source.malformed('This comment is never closed.', at);
        at = close + 2;
      } else break;
    }
    return at;
  }

  private word(start: number): void {
    const { text, atoms } = this;
    let end = start + 1;
    for (let code; isLetter((code = text.charCodeAt(end))) || isDigit(code);) end++;
    this.atom = atoms.of(text, start, end);
    this.emit(atoms.isKeyword(this.atom) ? Token.Keyword : Token.Id, end);
  }

  /** The usual numeral, which has only digits. */
  private numeral(start: number): void {
    const { text } = this;
    let end = start + 1;
    while (isDigit(text.charCodeAt(end))) end++;
    const code = text.charCodeAt(end);
    if (code === DOT || isLetter(code)) return this.generalNumeral(start);
    this.atom = this.atoms.of(text, start, end);
    this.emit(Token.Id, end);
  }

  private generalNumeral(start: number): void {
    const { text } = this;
    NUMERAL.lastIndex = start;
    if (!NUMERAL.test(text)) return this.emit(text.charCodeAt(start), start + 1);
    const end = NUMERAL.lastIndex;
    // Graphviz would warn, and read two ids.
    if (isLetter(text.charCodeAt(end)) || text.charCodeAt(end) === DOT) {
      throw this.source.malformed('An id that starts with a digit needs double quotes.', start);
    }
    this.atom = this.atoms.of(text, start, end);
    this.emit(Token.Id, end);
  }

  /** One string, or several that are joined by `+`. */
  private quoted(start: number): void {
    const { text } = this;
    let value = '';
    for (let open = start; ;) {
      let close = open + 1;
      let plain = true;
      for (let code; (code = text.charCodeAt(close)) !== QUOTE; close++) {
        if (close >= text.length) throw this.source.malformed('This string is never closed.', open);
        if (code === BACKSLASH) close++;
        if (code === BACKSLASH || code === CR || code === LF) plain = false;
      }
      const after = this.skipSpace(close + 1);
      const last = text.charCodeAt(after) !== PLUS;
      const verbatim = plain && last && open === start;
      if (!verbatim) value += unquote(text.slice(open + 1, close));
      if (last) {
        this.atom = verbatim ? this.atoms.of(text, open + 1, close) : this.atoms.of(value);
        return this.emit(Token.Id, close + 1);
      }
      open = this.skipSpace(after + 1);
      if (text.charCodeAt(open) !== QUOTE) {
        throw this.source.malformed('Expected a string in double quotes after "+".', open);
      }
    }
  }

  private html(start: number): void {
    const { text } = this;
    let end = start + 1;
    for (let depth = 1; depth > 0; end++) {
      if (end >= text.length)
        throw this.source.malformed('This HTML string is never closed.', start);
      if (text.charCodeAt(end) === LESS) depth++;
      else if (text.charCodeAt(end) === GREATER) depth--;
    }
    this.atom = this.atoms.ofHtml(text.slice(start + 1, end - 1).replace(/\r\n?/g, '\n'));
    this.emit(Token.Html, end);
  }
}

/** Only `\"` and a backslash that ends a line are escapes here. Labels have more of their own. */
function unquote(content: string): string {
  return content
    .replace(/\r\n?/g, '\n')
    .replace(/\\[^]/g, (pair) => (pair === '\\"' ? '"' : pair === '\\\n' ? '' : pair));
}
