import { hash, is } from 'immutable';
import { checkIterable } from '../alphabet/alphabet.js';
import { CREATE } from '../keys.js';

/** An immutable sequence of symbols, with value equality. */
export class Word<I> implements Iterable<I> {
  private constructor(
    private readonly symbols: readonly I[],
    private readonly start: number,
    /** The number of symbols. */
    readonly length: number,
  ) {}

  /**
   * Wraps an array that nothing will change.
   * @internal
   */
  static [CREATE]<I>(symbols: readonly I[]): Word<I> {
    return new Word(symbols, 0, symbols.length);
  }

  /** The word of the given symbols. With none, it is the empty word. */
  static of<I>(...symbols: I[]): Word<I> {
    return Word[CREATE](symbols);
  }

  /** The word of an iterable's symbols. A string gives its code points. */
  static from<I>(symbols: Iterable<I>): Word<I> {
    if (symbols instanceof Word) return symbols as Word<I>;
    return Word[CREATE]([...checkIterable(symbols, 'symbols')]);
  }

  /** The symbols, in a new array. */
  toArray(): I[] {
    return this.symbols.slice(this.start, this.start + this.length);
  }

  /** The symbols as strings, joined with nothing between them. */
  toText(): string {
    return this.toArray().map(String).join('');
  }

  /** Whether `other` is a word with the same symbols. */
  equals(other: unknown): boolean {
    if (!(other instanceof Word) || other.length !== this.length) return false;
    for (let i = 0; i < this.length; i++) {
      if (!is(this.symbols[this.start + i], other.symbols[other.start + i])) return false;
    }
    return true;
  }

  /** A hash that agrees with `equals`, for `immutable`'s collections. */
  hashCode(): number {
    let code = 1;
    for (const symbol of this) code = (Math.imul(code, 31) + hash(symbol)) | 0;
    return code;
  }

  /** The symbols in order. */
  *[Symbol.iterator](): IterableIterator<I> {
    for (let i = 0; i < this.length; i++) yield this.symbols[this.start + i];
  }
}
