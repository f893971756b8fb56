import { hash, is } from 'immutable';
import { badArgument } from '../checks.js';
import { describeValue } from '../describe.js';
import { AlphabetError, ArgumentError, LimitError } from '../errors.js';
import { CREATE, TEXT_SIZE } from '../keys.js';
import { CODE_POINTS, CODE_UNITS, codeOf } from './characters.js';
import { ValueIndex } from './value-index.js';

/** Listed symbols live in a `Map`, which cannot hold 2^24 entries. */
const MAX_LISTED = 10_000_000;

/**
 * An immutable, ordered set of symbols. Symbols are any values, compared as `immutable`'s `is`
 * compares them. Their order is the order of words, and of states in a minimal DFA.
 */
export class Alphabet<I> implements Iterable<I> {
  /** The 65,536 UTF-16 code units, as strings: the alphabet of a regex without `u` or `v`. */
  static readonly codeUnits: Alphabet<string> = new Alphabet(CODE_UNITS, new ValueIndex<string>());
  /** The 1,114,112 code points, as strings: the alphabet of a regex with `u` or `v`. */
  static readonly codePoints: Alphabet<string> = new Alphabet(
    CODE_POINTS,
    new ValueIndex<string>(),
  );

  /** The number of symbols. */
  readonly size: number;
  /**
   * The first indices are this many characters, each at its own code; listed symbols follow.
   * Only the union of a text alphabet and a list of tokens has both parts.
   * @internal
   */
  readonly [TEXT_SIZE]: number;

  private constructor(
    textSize: number,
    private readonly listed: ValueIndex<I>,
  ) {
    this[TEXT_SIZE] = textSize;
    this.size = textSize + listed.values.length;
  }

  /**
   * The first `textSize` characters, and then those of `symbols` that are new.
   * @internal
   */
  static [CREATE]<I>(textSize: number, symbols: Iterable<I>): Alphabet<I> {
    const listed = new ValueIndex<I>();
    for (const symbol of symbols) {
      const code = codeOf(symbol);
      if ((code < 0 || code >= textSize) && listed.add(symbol) >= MAX_LISTED) throw tooLarge();
    }
    if (textSize === 0 || listed.values.length > 0) return new Alphabet(textSize, listed);
    return (textSize === CODE_UNITS ? Alphabet.codeUnits : Alphabet.codePoints) as Alphabet<I>;
  }

  /** The given symbols, in that order. A repeated symbol counts once. */
  static of(...symbols: string[]): Alphabet<string>;
  static of(...symbols: number[]): Alphabet<number>;
  static of<I>(...symbols: I[]): Alphabet<I>;
  static of<I>(...symbols: I[]): Alphabet<I> {
    return Alphabet.from(symbols);
  }

  /** The symbols of an iterable, in its order. A string gives its characters. */
  static from<I>(symbols: Iterable<I>): Alphabet<I> {
    if (symbols instanceof Alphabet) return symbols as Alphabet<I>;
    return Alphabet[CREATE](0, checkIterable(symbols, 'symbols'));
  }

  /** The integers from `first` to `last`, both included. */
  static integers(first: number, last: number): Alphabet<number> {
    if (!Number.isSafeInteger(first) || !Number.isSafeInteger(last) || last < first - 1) {
      throw new ArgumentError(
        `Alphabet.integers needs two integers in order, but got ${describeValue(first)} and ${describeValue(last)}.`,
        Number.isSafeInteger(first) ? 'last' : 'first',
      );
    }
    if (last - first >= MAX_LISTED) throw tooLarge();
    return Alphabet.from(Array.from({ length: last - first + 1 }, (_, i) => first + i));
  }

  /** Whether `symbol` is in the alphabet. */
  has(symbol: unknown): boolean {
    return this.indexOf(symbol) >= 0;
  }

  /** The position of `symbol`, or -1. In a text alphabet it is the character's code. */
  indexOf(symbol: unknown): number {
    const textSize = this[TEXT_SIZE];
    if (textSize === 0) return this.listed.indexOf(symbol);
    const code = codeOf(symbol);
    if (code >= 0 && code < textSize) return code;
    const index = this.listed.indexOf(symbol);
    return index < 0 ? -1 : textSize + index;
  }

  /** The symbol at a position from 0 to `size - 1`. */
  symbolAt(index: number): I {
    if (!Number.isInteger(index) || index < 0 || index >= this.size) {
      throw new AlphabetError(`An alphabet of ${this.size} symbols has none at index ${index}.`);
    }
    const textSize = this[TEXT_SIZE];
    return index < textSize
      ? (String.fromCodePoint(index) as I)
      : this.listed.values[index - textSize];
  }

  /**
   * The symbols of both: these first, then the other's new ones. If either is a text alphabet,
   * characters keep the order of their codes, and an astral one makes the result code points.
   */
  union<J>(other: Alphabet<J>): Alphabet<I | J> {
    checkAlphabet(other);
    if (this.equals(other)) return this;
    const symbols = [...this.listed.values, ...other.listed.values];
    let textSize = Math.max(this[TEXT_SIZE], other[TEXT_SIZE]);
    if (textSize > 0 && symbols.some((s) => codeOf(s) >= CODE_UNITS)) textSize = CODE_POINTS;
    const union = Alphabet[CREATE](textSize, symbols);
    return union.equals(this) ? this : union;
  }

  /** Whether `other` is an alphabet with the same symbols in the same order. */
  equals(other: unknown): boolean {
    if (this === other) return true;
    return (
      other instanceof Alphabet &&
      this.size === other.size &&
      this[TEXT_SIZE] === other[TEXT_SIZE] &&
      this.listed.values.every((symbol, i) => is(symbol, other.listed.values[i]))
    );
  }

  /** A hash that agrees with `equals`, for `immutable`'s collections. */
  hashCode(): number {
    return this.listed.values.reduce((h, s) => (Math.imul(h, 31) + hash(s)) | 0, this.size);
  }

  /** The symbols in order. */
  *[Symbol.iterator](): IterableIterator<I> {
    for (let i = 0; i < this.size; i++) yield this.symbolAt(i);
  }

  /** A short description, such as `{"a", "b"}` or `code points`. */
  toString(): string {
    const { values } = this.listed;
    const shown = values.slice(0, 12).map(describeValue);
    const list = `{${[...shown, ...(values.length > 12 ? ['…'] : [])].join(', ')}}`;
    if (this[TEXT_SIZE] === 0) return list;
    const text = this[TEXT_SIZE] === CODE_UNITS ? 'code units' : 'code points';
    return values.length > 0 ? `${text} and ${list}` : text;
  }
}

function tooLarge(): LimitError {
  const message = `An alphabet can list at most ${MAX_LISTED.toLocaleString('en-US')} symbols.`;
  return new LimitError(message, 'alphabetSize', MAX_LISTED);
}

/** Returns `alphabet` if it is one, and throws otherwise. */
export function checkAlphabet<I>(alphabet: Alphabet<I>): Alphabet<I> {
  if (alphabet instanceof Alphabet) return alphabet;
  throw new ArgumentError(
    `Expected an Alphabet, but got ${describeValue(alphabet)}. Make one with Alphabet.from.`,
    'alphabet',
  );
}

/** Returns `value` if it is iterable, and throws otherwise. */
export function checkIterable<T>(value: Iterable<T>, argument: string): Iterable<T> {
  if (typeof (value as Partial<Iterable<T>> | undefined)?.[Symbol.iterator] === 'function') {
    return value;
  }
  throw badArgument(argument, 'a string or another iterable', value);
}

/** The index of a symbol that must be in the alphabet. */
export function requireIndex<I>(alphabet: Alphabet<I>, symbol: unknown): number {
  const index = alphabet.indexOf(symbol);
  if (index >= 0) return index;
  throw new AlphabetError(
    `The symbol ${describeValue(symbol)} is not in the alphabet ${alphabet}.`,
    symbol,
  );
}

/**
 * The symbols of a word. A string is split into code points, except that one which the alphabet
 * holds only as two code units is split into those.
 */
export function symbolsOf<I>(alphabet: Alphabet<I>, word: Iterable<I> | string): Iterable<I> {
  if (typeof word !== 'string') return checkIterable(word, 'word');
  if (!/[\u{10000}-\u{10ffff}]/u.test(word)) return word as Iterable<I>;
  const inUnits = (c: string): boolean => c.length > 1 && !alphabet.has(c) && alphabet.has(c[0]);
  return [...word].flatMap((c) => (inUnits(c) ? c.split('') : c)) as I[];
}

/** The symbols of an alphabet that come after its text part. */
export function listedSymbols<I>(alphabet: Alphabet<I>): I[] {
  const textSize = alphabet[TEXT_SIZE];
  return Array.from({ length: alphabet.size - textSize }, (_, i) =>
    alphabet.symbolAt(textSize + i),
  );
}
