import { ArgumentError } from '@finitary/core';
import {
  Budget,
  badArgument,
  checkObject,
  checkOptional,
  describeValue,
} from '@finitary/core/internal';
import { RuleSet } from './rule-set.js';
import { Rule } from './rule.js';
import type { FilterOptions, FilterRule, UnmatchedText } from './types.js';

/** The key under which a `Filter` keeps its definition. */
export const DEFINITION = Symbol('definition');

/** Everything that a compiled filter is. No run changes it. */
export class Definition<S> {
  readonly root: RuleSet<S>;
  readonly contexts = new Map<string, RuleSet<S>>();
  readonly maxLength: number;
  readonly makeState: () => S;
  readonly onEnd: FilterOptions<S>['onEnd'];

  constructor(rules: Iterable<FilterRule<S>>, options: FilterOptions<S>) {
    const { contexts = {}, maxLength = Infinity, merge, onEnd, state } = checkObject(options);
    for (const [name, value] of Object.entries({ merge, onEnd, state })) {
      checkOptional(value, 'function', name);
    }
    if (maxLength !== Infinity && !(Number.isInteger(maxLength) && maxLength > 0)) {
      throw badArgument('maxLength', 'a whole number, 1 or more', maxLength);
    }
    this.maxLength = maxLength;
    this.makeState = state ?? (() => ({}) as S);
    this.onEnd = onEnd;

    const budget = new Budget('Filter.compile', options);
    const names = Object.keys(checkObject(contexts, 'contexts'));
    const rootRules = readRules(rules, undefined, names);
    this.root = new RuleSet(rootRules, readUnmatched(options.unmatched, 'copy'), merge, budget);
    for (const name of names) {
      const context = checkObject(contexts[name], `contexts.${name}`);
      checkOptional(context.inherit, 'boolean', `contexts.${name}.inherit`);
      const all = [...readRules(context.rules, name, names), ...(context.inherit ? rootRules : [])];
      const unmatched = readUnmatched(context.unmatched, this.root.unmatched);
      this.contexts.set(name, new RuleSet(all, unmatched, merge, budget));
    }
  }
}

/** Says that a context is unknown, and which there are. */
export function noSuchContext(name: unknown, known: Iterable<string>): string {
  const names = Array.from(known, describeValue).join(', ') || 'none';
  return `There is no context ${describeValue(name)} to open. The filter has ${names}`;
}

function readRules<S>(
  given: Iterable<FilterRule<S>>,
  context: string | undefined,
  contexts: readonly string[],
): Rule<S>[] {
  if (typeof given !== 'object' || typeof given?.[Symbol.iterator] !== 'function') {
    throw badArgument(
      context === undefined ? 'rules' : `contexts.${context}.rules`,
      'a list',
      given,
    );
  }
  return Array.from(given, (item, index) => {
    const rule = new Rule(item, index, context);
    const { open } = rule.outcome;
    if (open === undefined || contexts.includes(open)) return rule;
    throw new ArgumentError(`In ${rule.title}: ${noSuchContext(open, contexts)}.`, 'open');
  });
}

function readUnmatched(value: UnmatchedText | undefined, fallback: UnmatchedText): UnmatchedText {
  if (value === undefined) return fallback;
  if (value === 'copy' || value === 'drop' || value === 'error') return value;
  throw badArgument('unmatched', '"copy", "drop" or "error"', value);
}
