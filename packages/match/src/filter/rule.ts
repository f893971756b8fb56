import { ParseError, type Position, UnsupportedError } from '@finitary/core';
import { badArgument, checkObject, checkOptional } from '@finitary/core/internal';
import type { Origin } from '../matcher/match.js';
import { type Source, hasPreferences, nodesOf, readSource } from '../program/source.js';
import { Engine } from '../search/engine.js';
import { unlimited } from '../search/state-cache.js';
import type { FilterAction, FilterRule } from './types.js';

/** What a run does with a match. */
export interface Outcome<S> {
  readonly rule: Rule<S>;
  readonly action: FilterAction<S> | undefined;
  readonly close: boolean;
  readonly open: string | undefined;
}

/** A checked copy of a user's rule, so that later changes to that do not reach the filter. */
export class Rule<S> implements Origin {
  readonly source: Source;
  readonly priority: number;
  readonly outcome: Outcome<S>;
  /** Whether it stops where `RegExp` would. A lazy quantifier means nothing otherwise. */
  readonly isLazy: boolean;
  /** What a message calls it. */
  readonly title: string;
  private groupEngine: Engine | undefined = undefined;

  constructor(
    readonly given: FilterRule<S>,
    readonly index: number,
    readonly context: string | undefined,
  ) {
    const path = `${context === undefined ? '' : `contexts.${context}.`}rules[${index}]`;
    const { pattern, action, priority = 0, close = false, open, name } = checkObject(given, path);
    checkOptional(action, 'function', `${path}.action`);
    checkOptional(close, 'boolean', `${path}.close`);
    checkOptional(open, 'string', `${path}.open`);
    checkOptional(name, 'string', `${path}.name`);
    if (typeof priority !== 'number' || Number.isNaN(priority)) {
      throw badArgument(`${path}.priority`, 'a number', priority);
    }
    this.title = name === undefined ? path : `rule ${JSON.stringify(name)}`;
    try {
      this.source = readSource(pattern, given, `${path}.pattern`);
    } catch (error) {
      throw this.blame(error);
    }
    this.priority = priority;
    this.outcome = { rule: this, action, close, open };
    const nodes = nodesOf(this.source.root);
    this.isLazy =
      nodes.some((n) => n.type === 'repeat' && !n.greedy) && nodes.every(hasPreferences);
  }

  /** Finds groups, which the filter's DFA does not. Most rules never need it. */
  get engine(): Engine {
    return (this.groupEngine ??= new Engine(this.source, unlimited()));
  }

  /** An error in the pattern, with the rule named in it. */
  blame(error: unknown): unknown {
    if (error instanceof ParseError)
      return new ParseError(`In ${this.title}: ${error.reason}`, error);
    if (!(error instanceof UnsupportedError)) return error;
    const position = error.offset === undefined ? undefined : (error as Position);
    return new UnsupportedError(`In ${this.title}: ${error.reason}`, error.feature, position);
  }

  /** Its title and its pattern. */
  toString(): string {
    return `${this.title} (${this.source.label})`;
  }
}
