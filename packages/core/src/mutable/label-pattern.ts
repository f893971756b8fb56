import { Set as ImmutableSet } from 'immutable';
import type { SymbolSet } from '../alphabet/symbol-set.js';
import { checkFunction } from '../checks.js';

/** What a transition may be added on: one symbol, a set of symbols, or a pattern. */
export type TransitionLabel<I> = I | SymbolSet<I> | LabelPattern<I>;

/**
 * Describes symbols without listing them. A transition on a pattern is resolved against the
 * alphabet at `freeze`, so it also covers the symbols that are added after it.
 */
export class LabelPattern<I> {
  private constructor(
    /** @internal */
    readonly excluded: ImmutableSet<unknown>,
    /** @internal */
    readonly predicate?: { test(symbol: I): boolean },
  ) {}

  /** Every symbol. */
  static any<I>(): LabelPattern<I> {
    return new LabelPattern(ImmutableSet());
  }

  /** Every symbol but these. They need not be in the alphabet. */
  static except(...symbols: string[]): LabelPattern<string>;
  static except(...symbols: number[]): LabelPattern<number>;
  static except<I>(...symbols: I[]): LabelPattern<I>;
  static except<I>(...symbols: I[]): LabelPattern<I> {
    return new LabelPattern(ImmutableSet(symbols));
  }

  /** The symbols for which `test` is true. It must always give a symbol the same answer. */
  static where<I>(test: (symbol: I) => boolean): LabelPattern<I> {
    return new LabelPattern(ImmutableSet(), { test: checkFunction(test, 'test') });
  }

  /** Whether the pattern covers a symbol. */
  matches(symbol: I): boolean {
    return this.predicate ? Boolean(this.predicate.test(symbol)) : !this.excluded.has(symbol);
  }

  /** Whether `other` excludes the same symbols, or has the same function as its test. */
  equals(other: unknown): boolean {
    return (
      other instanceof LabelPattern &&
      this.predicate?.test === other.predicate?.test &&
      this.excluded.equals(other.excluded)
    );
  }

  /** A hash that agrees with `equals`, for `immutable`'s collections. */
  hashCode(): number {
    return this.excluded.hashCode();
  }
}
