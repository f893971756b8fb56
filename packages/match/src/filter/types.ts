import type { Limits, Position } from '@finitary/core';
import type { ParseRegexOptions } from '@finitary/regex';
import type { Match } from '../matcher/match.js';
import type { TextPattern } from '../program/source.js';
import type { Filter } from './filter.js';

/** What to do with a match: return its replacement, or nothing to keep it. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- an action need not return
export type FilterAction<S> = (match: Match, run: FilterRun<S>) => string | undefined | void;

/** What becomes of text that no rule matches. */
export type UnmatchedText = 'copy' | 'drop' | 'error';

/** A pattern, and what happens when it wins. */
export interface FilterRule<S> extends ParseRegexOptions {
  /** What it matches, which is never the empty string. A string is a pattern's text. */
  readonly pattern: TextPattern;
  /** Default: keep the match. */
  readonly action?: FilterAction<S>;
  /** Of the rules with the longest match, the one with the highest priority wins. Default: 0. */
  readonly priority?: number;
  /** Whether to close the current context, after the action. */
  readonly close?: boolean;
  /** A context to open, after that. */
  readonly open?: string;
  /** What an error calls the rule. */
  readonly name?: string;
}

/** The rules that apply while a context is the innermost one open. */
export interface FilterContext<S> {
  /** Its rules. */
  readonly rules: Iterable<FilterRule<S>>;
  /** Whether the filter's own rules apply too. At equal length and priority they give way. */
  readonly inherit?: boolean;
  /** Default: the same as the filter's. */
  readonly unmatched?: UnmatchedText;
}

/** How a {@link Filter} is compiled. The limits bound the compilation. */
export interface FilterOptions<S> extends Limits {
  /** Default: `'copy'`. */
  readonly unmatched?: UnmatchedText;
  /** The contexts that rules can open, by name. */
  readonly contexts?: Readonly<Record<string, FilterContext<S>>>;
  /** The most code units in a match, and so the most that a stream keeps. Default: no limit. */
  readonly maxLength?: number;
  /** Makes the state of each run. Default: an empty object. */
  readonly state?: () => S;
  /** Runs at the end of the input. What it returns is added to the output. */
  readonly onEnd?: (run: FilterRun<S>) => ReturnType<FilterAction<S>>;
  /**
   * Settles a tie, once for each set of rules that tie. It returns one of them; or an action, which
   * gets the groups of the first; or `undefined`, which leaves the tie an error.
   */
  readonly merge?: (rules: readonly FilterRule<S>[]) => FilterRule<S> | FilterAction<S> | undefined;
}

/** How one run of a {@link Filter} begins. */
export interface FilterRunOptions<S> {
  /** The run's state, in place of a new one. Pass it to read it afterwards. */
  readonly state?: S;
}

/** One pass of a filter over one input, as its actions see it. */
export interface FilterRun<S> {
  /** The user's own state. */
  state: S;
  /** Where the current match starts in the input. In `onEnd`, the end of the input. */
  readonly position: Position;
  /** The name of the innermost open context, or `undefined` outside all. */
  readonly context: string | undefined;
  /** How many contexts are open. */
  readonly depth: number;
  /** Opens a context inside the current one. */
  open(context: string): void;
  /** Closes the current context. */
  close(): void;
  /** Goes on with another filter's rules and contexts, until the current context closes. */
  switchTo(filter: Filter<S>): void;
  /** Puts text in front of the unread input, to be matched next. */
  pushBack(text: string): void;
  /** Keeps back the output from this match on. Holds nest. */
  hold(): void;
  /** Ends the latest hold and returns its text, which is then no longer part of the output. */
  release(): string;
}
