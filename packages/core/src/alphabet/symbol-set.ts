import { hash } from 'immutable';
import { CREATE, INDICES } from '../keys.js';
import { type Alphabet, checkAlphabet, checkIterable, requireIndex } from './alphabet.js';
import { RangeSet } from './range-set.js';

/** An immutable subset of an alphabet, held as ranges: `\p{L}` costs no more than its ranges. */
export class SymbolSet<I> implements Iterable<I> {
  /** @internal */
  readonly [INDICES]: RangeSet;

  private constructor(
    /** The alphabet that the symbols come from. */
    readonly alphabet: Alphabet<I>,
    indices: RangeSet,
  ) {
    this[INDICES] = indices;
  }

  /** @internal */
  static [CREATE]<I>(alphabet: Alphabet<I>, indices: RangeSet): SymbolSet<I> {
    return new SymbolSet(alphabet, indices);
  }

  /** The given symbols, which must be in the alphabet. */
  static from<I>(alphabet: Alphabet<I>, symbols: Iterable<I>): SymbolSet<I> {
    checkAlphabet(alphabet);
    const indices = Array.from(checkIterable(symbols, 'symbols'), (s) => requireIndex(alphabet, s));
    return new SymbolSet(alphabet, RangeSet.fromRanges(indices.map((i) => [i, i])));
  }

  /** The symbols from `first` to `last` in the alphabet's order, both included. */
  static range<I>(alphabet: Alphabet<I>, first: I, last: I): SymbolSet<I> {
    checkAlphabet(alphabet);
    const indices = RangeSet.range(requireIndex(alphabet, first), requireIndex(alphabet, last));
    return new SymbolSet(alphabet, indices);
  }

  /** The number of symbols. */
  get size(): number {
    return this[INDICES].size;
  }

  /** Whether `symbol` is in the set. */
  has(symbol: unknown): boolean {
    return this[INDICES].has(this.alphabet.indexOf(symbol));
  }

  /** The alphabet's other symbols. */
  complement(): SymbolSet<I> {
    return new SymbolSet(this.alphabet, this[INDICES].complement(this.alphabet.size));
  }

  /** The runs of symbols that are neighbours in the alphabet, with both ends included. */
  ranges(): [first: I, last: I][] {
    const { alphabet } = this;
    return this[INDICES].ranges().map(([a, b]) => [alphabet.symbolAt(a), alphabet.symbolAt(b)]);
  }

  /** Whether `other` is the same subset of an equal alphabet. */
  equals(other: unknown): boolean {
    return (
      other instanceof SymbolSet &&
      this[INDICES].equals(other[INDICES]) &&
      this.alphabet.equals(other.alphabet)
    );
  }

  /** A hash that agrees with `equals`, for `immutable`'s collections. */
  hashCode(): number {
    return hash(this[INDICES].key);
  }

  /** The symbols in the alphabet's order. */
  *[Symbol.iterator](): IterableIterator<I> {
    for (const index of this[INDICES]) yield this.alphabet.symbolAt(index);
  }
}
