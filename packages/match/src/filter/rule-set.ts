import { Budget, badArgument, describeValue } from '@finitary/core/internal';
import { Compiler, refusingLookarounds } from '../program/compiler.js';
import { Subsets } from '../program/subsets.js';
import { FilterError } from './filter-error.js';
import { PackedDfa } from './packed-dfa.js';
import type { Outcome, Rule } from './rule.js';
import type { FilterOptions, UnmatchedText } from './types.js';

/** The rules that compete in one context, as one DFA whose verdicts are indices of `outcomes`. */
export class RuleSet<S> {
  readonly dfa: PackedDfa;
  /** The outcome of each rule, and then those that `merge` made. */
  readonly outcomes: Outcome<S>[];
  private readonly merged = new Map<string, number>();

  constructor(
    private readonly rules: readonly Rule<S>[],
    readonly unmatched: UnmatchedText,
    private readonly merge: FilterOptions<S>['merge'],
    limits: Budget,
  ) {
    const sources = rules.map((rule) => rule.source);
    const givenSize = sources.reduce((sum, source) => sum + source.givenSize, 0);
    const budget = new Budget(limits.operation, limits, givenSize);
    const compiler = new Compiler(refusingLookarounds('In a filter'));
    const program = compiler.many(sources, budget, (error, index) => rules[index].blame(error));
    this.outcomes = rules.map((rule) => rule.outcome);
    const isLazy = (index: number): boolean => rules[index].isLazy;
    const subsets = new Subsets(program, isLazy, this.judge.bind(this), budget);
    this.dfa = new PackedDfa(subsets, budget);
  }

  /** A context's own rules come before those that it inherits, and beat them at equal priority. */
  private judge(matching: Int32Array, isEmpty: boolean, word: () => string): number {
    const { rules } = this;
    if (isEmpty) {
      const rule = rules[matching[0]];
      const reason = `The empty string matches ${rule}, which would never let the filter advance.`;
      throw new FilterError('empty', reason, { rules: [rule.index] });
    }
    if (matching.length === 1) return matching[0];
    const highest = matching.reduce((max, i) => Math.max(max, rules[i].priority), -Infinity);
    const best = [...matching].filter((i) => rules[i].priority === highest);
    const tied = best.filter((i) => rules[i].context === rules[best[0]].context);
    if (tied.length === 1) return tied[0];
    const key = tied.join();
    if (!this.merged.has(key)) this.merged.set(key, this.settle(tied, word));
    return this.merged.get(key) as number;
  }

  private settle(indices: readonly number[], wordOf: () => string): number {
    const tied = indices.map((i) => this.rules[i]);
    const choice = this.merge?.(tied.map((rule) => rule.given));
    if (typeof choice === 'function') {
      return (
        this.outcomes.push({ rule: tied[0], action: choice, close: false, open: undefined }) - 1
      );
    }
    const chosen = tied.findIndex((rule) => rule.given === choice);
    if (chosen >= 0) return indices[chosen];
    if (choice !== undefined) {
      throw badArgument("merge's result", 'one of its rules, an action or undefined', choice);
    }
    const word = wordOf();
    throw new FilterError(
      'tie',
      `Both ${tied[0]} and ${tied[1]} match ${describeValue(word)}. Give one a higher priority, or pass merge.`,
      { rules: tied.map((rule) => rule.index), word },
    );
  }
}
