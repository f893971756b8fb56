import { hash, is } from 'immutable';
import { Alphabet, checkAlphabet, checkIterable, requireIndex } from '../alphabet/alphabet.js';
import { badArgument, checkCount, checkFunction, checkObject } from '../checks.js';
import { ArgumentError, LimitError } from '../errors.js';
import { CREATE } from '../keys.js';

/**
 * An immutable sequence of symbols, with value equality. Sub-words share their symbols with the
 * word that they come from, so they cost constant time. To grow a word, use a `WordBuilder`.
 */
export class Word<I> implements Iterable<I> {
  /** The word with no symbols. */
  static readonly empty: Word<never> = /* @__PURE__ */ new Word([], 0, 0);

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

  /** The word of the symbols at these positions of an alphabet. It undoes `toIndices`. */
  static fromIndices<I>(alphabet: Alphabet<I>, indices: Iterable<number>): Word<I> {
    checkAlphabet(alphabet);
    return Word[CREATE](Array.from(checkIterable(indices, 'indices'), (i) => alphabet.symbolAt(i)));
  }

  /** Whether it has no symbols. */
  get isEmpty(): boolean {
    return this.length === 0;
  }

  /** The symbol at an index, or `undefined`. A negative index counts from the end. */
  at(index: number): I | undefined {
    const at = checkInteger(index, 'index') < 0 ? index + this.length : index;
    return at >= 0 && at < this.length ? this.symbols[this.start + at] : undefined;
  }

  /** The symbols from `start` up to `end`, counted and clamped as an array's `slice` does. */
  slice(start = 0, end: number = this.length): Word<I> {
    const from = this.clamp(checkInteger(start, 'start'));
    const to = this.clamp(checkInteger(end, 'end'));
    return new Word(this.symbols, this.start + from, Math.max(0, to - from));
  }

  /** The first `length` symbols; if `length` is negative, all but the last `-length`. */
  prefix(length: number): Word<I> {
    return this.slice(0, this.partLength(length));
  }

  /** The last `length` symbols; if `length` is negative, all but the first `-length`. */
  suffix(length: number): Word<I> {
    return this.slice(this.length - this.partLength(length));
  }

  /** Every prefix, from the empty word to this one, or the other way round. */
  *prefixes(options: { longestFirst?: boolean } = {}): IterableIterator<Word<I>> {
    const { longestFirst } = checkObject(options);
    for (let i = 0; i <= this.length; i++) yield this.prefix(longestFirst ? this.length - i : i);
  }

  /** Every suffix, from the empty word to this one, or the other way round. */
  *suffixes(options: { longestFirst?: boolean } = {}): IterableIterator<Word<I>> {
    const { longestFirst } = checkObject(options);
    for (let i = 0; i <= this.length; i++) yield this.suffix(longestFirst ? this.length - i : i);
  }

  /** The longest word that is a prefix of both. */
  commonPrefix(other: Iterable<I>): Word<I> {
    return this.prefix(this.sharedLength(Word.from(other)));
  }

  /** The longest word that is a suffix of both. */
  commonSuffix(other: Iterable<I>): Word<I> {
    const that = Word.from(other);
    const most = Math.min(this.length, that.length);
    let length = 0;
    while (length < most && is(this.at(-1 - length), that.at(-1 - length))) length++;
    return this.suffix(length);
  }

  /** Whether `other` starts with this word. */
  isPrefixOf(other: Iterable<I>): boolean {
    return this.sharedLength(Word.from(other)) === this.length;
  }

  /** Whether `other` ends with this word. */
  isSuffixOf(other: Iterable<I>): boolean {
    return this.commonSuffix(other).length === this.length;
  }

  /** This word and then a symbol. */
  append<J = I>(symbol: J): Word<I | J> {
    const symbols: (I | J)[] = this.toArray();
    symbols.push(symbol);
    return Word[CREATE](symbols);
  }

  /** A symbol and then this word. */
  prepend<J = I>(symbol: J): Word<I | J> {
    return Word[CREATE]([symbol, ...this.toArray()]);
  }

  /** This word and then each of the others. */
  concat<J = I>(...words: Iterable<J>[]): Word<I | J> {
    const symbols: (I | J)[] = this.toArray();
    for (const word of words)
      for (const symbol of checkIterable(word, 'word')) symbols.push(symbol);
    return Word[CREATE](symbols);
  }

  /** This word, `count` times over. */
  repeat(count: number): Word<I> {
    const length = checkLength(checkCount(count, 'count') * this.length);
    return Word[CREATE](
      Array.from({ length }, (_, i) => this.symbols[this.start + (i % this.length)]),
    );
  }

  /** The symbols in the opposite order. */
  reverse(): Word<I> {
    return Word[CREATE](this.toArray().reverse());
  }

  /** The word of what `transform` gives for each symbol. */
  map<J>(transform: (symbol: I, index: number) => J): Word<J> {
    return Word[CREATE](Array.from(this, checkFunction(transform, 'transform')));
  }

  /** An equal word that does not keep a longer one in memory, as a sub-word does. */
  compact(): Word<I> {
    return this.length === this.symbols.length ? this : Word[CREATE](this.toArray());
  }

  /**
   * Negative, zero or positive as this word comes before, with or after `other` in canonical
   * (shortlex) order: shorter words first, then by the first symbol that differs.
   * @param order An alphabet, or a function that compares two symbols.
   */
  compare(other: Iterable<I>, order: Alphabet<unknown> | ((a: I, b: I) => number)): number {
    const that = Word.from(other);
    if (typeof order !== 'function') checkAlphabet(order);
    if (this.length !== that.length) return this.length - that.length;
    for (let i = 0; i < this.length; i++) {
      const [a, b] = [this.symbols[this.start + i], that.symbols[that.start + i]];
      const sign =
        order instanceof Alphabet ? requireIndex(order, a) - requireIndex(order, b) : order(a, b);
      if (sign !== 0) return sign;
    }
    return 0;
  }

  /** The word that follows this one in canonical order. */
  next<J = I>(alphabet: Alphabet<J>): Word<J> {
    const digits = this.toIndices(alphabet);
    const at = digits.findLastIndex((digit) => digit < alphabet.size - 1);
    if (at < 0) return Word.fromIndices(alphabet, new Int32Array(this.length + 1));
    digits[at]++;
    return Word.fromIndices(alphabet, digits.fill(0, at + 1));
  }

  /** The position of each symbol in an alphabet, which must hold them all. */
  toIndices(alphabet: Alphabet<unknown>): Int32Array {
    checkAlphabet(alphabet);
    return Int32Array.from(this, (symbol) => requireIndex(alphabet, symbol));
  }

  /** The symbols, in a new array. */
  toArray(): I[] {
    return this.symbols.slice(this.start, this.start + this.length);
  }

  /** The symbols as strings, joined with nothing between them. */
  toText(): string {
    return this.toArray().map(String).join('');
  }

  /** The symbols with spaces between them, or `ε` for the empty word. */
  toString(): string {
    return this.isEmpty ? 'ε' : this.toArray().map(String).join(' ');
  }

  /** The symbols, so that `JSON.stringify` writes a word as an array. */
  toJSON(): I[] {
    return this.toArray();
  }

  /** Whether `other` is a word with the same symbols. */
  equals(other: unknown): boolean {
    return other instanceof Word && other.length === this.length && this.isPrefixOf(other);
  }

  /** A hash that agrees with `equals`, for `immutable`'s collections. */
  hashCode(): number {
    let code = 1;
    for (let i = 0; i < this.length; i++) {
      code = (Math.imul(code, 31) + hash(this.symbols[this.start + i])) | 0;
    }
    return code;
  }

  /** The symbols in order. */
  *[Symbol.iterator](): IterableIterator<I> {
    for (let i = 0; i < this.length; i++) yield this.symbols[this.start + i];
  }

  private sharedLength(that: Word<I>): number {
    const most = Math.min(this.length, that.length);
    let i = 0;
    while (i < most && is(this.symbols[this.start + i], that.symbols[that.start + i])) i++;
    return i;
  }

  private clamp(index: number): number {
    return index < 0 ? Math.max(0, this.length + index) : Math.min(index, this.length);
  }

  private partLength(length: number): number {
    if (Math.abs(checkInteger(length, 'length')) <= this.length) return this.clamp(length);
    throw new ArgumentError(
      `length must be from ${-this.length} to ${this.length} for this word, but is ${length}.`,
      'length',
    );
  }
}

function checkInteger(value: number, argument: string): number {
  if (Number.isInteger(value) || value === Infinity || value === -Infinity) return value;
  throw badArgument(argument, 'an integer', value);
}

/** A longer array no longer fits the heap of a JavaScript engine with its usual settings. */
const MAX_LENGTH = 2 ** 25;

/** Refuses a repetition that would make too long a word. */
function checkLength(length: number): number {
  if (length <= MAX_LENGTH) return length;
  const message = `A repeated word can have at most ${MAX_LENGTH.toLocaleString('en-US')} symbols.`;
  throw new LimitError(message, 'wordLength', MAX_LENGTH);
}
