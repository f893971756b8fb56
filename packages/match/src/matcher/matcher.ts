import type { Automaton, Limits } from '@finitary/core';
import {
  Budget,
  CREATE,
  NONE,
  checkCount,
  checkObject,
  checkOptional,
  checkText,
} from '@finitary/core/internal';
import type { ParseRegexOptions } from '@finitary/regex';
import { type Source, type TextPattern, readSource } from '../program/source.js';
import { Pass, Searcher } from '../search/searcher.js';
import { TextBuilder } from '../text-builder.js';
import { Match, type Origin } from './match.js';
import { parseTemplate } from './template.js';
import { type TraceStep, traceOf } from './trace.js';

/** How a {@link Matcher} is made. The limits bound its making; a search needs none. */
export interface MatcherOptions extends ParseRegexOptions, Limits {
  /**
   * Of the matches that start leftmost, take the longest, as POSIX does, and not the one that
   * `RegExp` prefers. It is always so for an automaton and for a pattern with `&` or `~`.
   */
  readonly longest?: boolean;
  /** The bytes that each of the matcher's lazy DFAs may keep. Default: 8 MiB. */
  readonly cacheSize?: number;
}

/** A stretch of text between two matches, and the match that ends it. */
export interface DelimitedToken {
  /** The text before the delimiter. It may be empty. */
  readonly text: string;
  /** Where that text starts. */
  readonly start: number;
  /** The match that follows, or `undefined` after the last token. */
  readonly delimiter: Match | undefined;
}

/** A larger cache would have rows that its 32-bit entries cannot name. */
const MAX_CACHE_SIZE = 2 ** 31;

/**
 * Searches text for a pattern, with the results that `RegExp` gives, in time linear in the text.
 * Positions count UTF-16 code units. A matcher has no `lastIndex`: no call affects the next.
 */
export class Matcher {
  readonly #source: Source;
  readonly #searcher: Searcher;
  readonly #origin: Origin;
  readonly #limits: Limits;
  #automaton: Automaton<string> | undefined;

  /**
   * @throws `ParseError` for a malformed pattern, `UnsupportedError` for a backreference, and
   * `LimitError` if counted repeats make it too large.
   */
  constructor(pattern: TextPattern, options: MatcherOptions = {}) {
    const { longest = false, cacheSize } = checkObject(options);
    checkOptional(longest, 'boolean', 'longest');
    const bytes =
      cacheSize === undefined
        ? undefined
        : Math.min(checkCount(cacheSize, 'cacheSize'), MAX_CACHE_SIZE);
    const source = (this.#source = readSource(pattern, options));
    const budget = new Budget('Matcher', options, source.givenSize);
    this.#searcher = new Searcher(source, longest, budget, bytes);
    this.#origin = { source, engine: this.#searcher.engine };
    this.#limits = { ...options };
  }

  /**
   * An automaton for the texts that match as a whole: the one given, or what `fromRegex` makes of
   * the pattern, within the matcher's limits, when it is first asked for.
   */
  get automaton(): Automaton<string> {
    return (this.#automaton ??= this.#source.toAutomaton(this.#limits));
  }

  /** Whether the pattern occurs in the text, as `RegExp.test` would say. */
  test(text: string): boolean {
    return this.#searcher.test(checkText(text));
  }

  /** Whether the whole text matches. */
  matches(text: string): boolean {
    return this.#searcher.matches(checkText(text));
  }

  /** The match of the whole text, for its groups. */
  matchWhole(text: string): Match | undefined {
    return this.matches(text) ? Match[CREATE](this.#origin, text, 0, text.length) : undefined;
  }

  /** The match that starts exactly at `from`. */
  matchPrefix(text: string, from = 0): Match | undefined {
    return this.#find(checkText(text), checkCount(from, 'from'), true);
  }

  /**
   * Where a match of the whole text goes wrong: the first character that the pattern cannot take,
   * or the text's length if it ends too soon. `undefined` if the text matches.
   */
  failurePoint(text: string): number | undefined {
    const at = this.#searcher.failurePoint(checkText(text));
    return at === NONE ? undefined : at;
  }

  /** The first match that starts at `from` or later. With the `y` flag, only at `from`. */
  find(text: string, from = 0): Match | undefined {
    return this.#find(checkText(text), checkCount(from, 'from'), this.#source.sticky);
  }

  /** Every match, from left to right and without overlap, as `matchAll` finds them. */
  findAll(text: string): Match[] {
    const matches: Match[] = [];
    this.#each(checkText(text), Infinity, (match) => matches.push(match));
    return matches;
  }

  /**
   * Replaces every match, or the first `limit`. A string is a template, with `$1`, `$<name>`, `$&`,
   * `` $` ``, `$'` and `$$` as in `String.prototype.replace`. A function's result is used as it is.
   */
  replace(
    text: string,
    replacement: string | ((match: Match) => string),
    limit = Infinity,
  ): string {
    const { groupCount, groupNames } = this.#source;
    const write =
      typeof replacement === 'function'
        ? (match: Match): string => String(replacement(match))
        : parseTemplate(checkText(replacement, 'replacement'), groupCount, [...groupNames.keys()]);
    const result = new TextBuilder();
    let copied = 0;
    this.#each(checkText(text), checkLimit(limit), (match) => {
      result.add(text.slice(copied, match.start));
      result.add(write(match, text));
      copied = match.end;
    });
    result.add(text.slice(copied));
    return result.take();
  }

  /**
   * The pieces between the matches, at most `limit` of them, as `String.prototype.split` gives
   * them: each delimiter's groups come after the piece that it ends.
   */
  split(text: string, limit = Infinity): (string | undefined)[] {
    const pieces: (string | undefined)[] = [];
    checkLimit(limit);
    if (text === '' && this.matches(text)) return pieces;
    for (const { text: piece, delimiter } of this.tokens(text)) {
      pieces.push(piece);
      for (let g = 1; delimiter && g <= delimiter.groupCount; g++) pieces.push(delimiter.group(g));
      if (pieces.length >= limit) return pieces.slice(0, limit);
    }
    return pieces;
  }

  /** The pieces that `split` makes of the text from `from` on, each with its delimiter, lazily. */
  tokens(text: string, from = 0): IterableIterator<DelimitedToken> {
    return this.#tokens(checkText(text), Math.min(checkCount(from, 'from'), text.length));
  }

  /**
   * The active states of {@link automaton} before the text and after each of its characters. It
   * ends early, with a step that has no states, if the match fails.
   */
  trace(text: string): TraceStep[] {
    return traceOf(this.automaton, checkText(text));
  }

  /** The pattern, as a literal. */
  toString(): string {
    return this.#source.label;
  }

  #find(text: string, from: number, anchored: boolean, pass?: Pass): Match | undefined {
    const start = from > text.length ? NONE : this.#searcher.find(text, from, anchored, pass);
    return start === NONE
      ? undefined
      : Match[CREATE](this.#origin, text, start, this.#searcher.end);
  }

  #each(text: string, limit: number, visit: (match: Match) => void): void {
    const pass = new Pass();
    for (let from = 0, count = 0; count < limit; count++) {
      const match = this.#find(text, from, this.#source.sticky, pass);
      if (!match) return;
      visit(match);
      from = this.#searcher.after(text, match.start, match.end);
    }
  }

  /** An empty match delimits nothing at the start of a token or at the end of the text. */
  *#tokens(text: string, from: number): IterableIterator<DelimitedToken> {
    const pass = new Pass();
    let start = this.#searcher.boundary(text, from);
    for (let at = start; ;) {
      const delimiter = this.#find(text, at, false, pass);
      if (!delimiter || delimiter.start === text.length) break;
      at = this.#searcher.after(text, delimiter.start, delimiter.end);
      if (delimiter.end === start) continue;
      yield { text: text.slice(start, delimiter.start), start, delimiter };
      start = delimiter.end;
    }
    yield { text: text.slice(start), start, delimiter: undefined };
  }
}

function checkLimit(limit: number): number {
  return limit === Infinity ? limit : checkCount(limit, 'limit');
}
