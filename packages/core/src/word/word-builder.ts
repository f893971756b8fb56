import { checkIterable } from '../alphabet/alphabet.js';
import { checkCount } from '../checks.js';
import { ArgumentError } from '../errors.js';
import { Word } from './word.js';

/** A word under construction. Appending takes amortized constant time for each symbol. */
export class WordBuilder<I> implements Iterable<I> {
  private readonly symbols: I[];

  /** Starts with the given symbols, or with none. */
  constructor(symbols: Iterable<I> = []) {
    this.symbols = [...checkIterable(symbols, 'symbols')];
  }

  /** The number of symbols so far. */
  get length(): number {
    return this.symbols.length;
  }

  /** The symbol at an index, or `undefined`. A negative index counts from the end. */
  at(index: number): I | undefined {
    return this.symbols.at(index);
  }

  /** Replaces the symbol at an index from 0 to `length - 1`. */
  set(index: number, symbol: I): this {
    if (checkCount(index, 'index') >= this.length) {
      throw new ArgumentError(`A word of ${this.length} symbols has no index ${index}.`, 'index');
    }
    this.symbols[index] = symbol;
    return this;
  }

  /** Adds symbols at the end. */
  append(...symbols: I[]): this {
    for (const symbol of symbols) this.symbols.push(symbol);
    return this;
  }

  /** Adds the symbols of a word at the end, `times` times over. */
  appendAll(word: Iterable<I>, times = 1): this {
    const copy = Word.from(word);
    for (const symbol of times === 1 ? copy : copy.repeat(times)) this.symbols.push(symbol);
    return this;
  }

  /** Keeps at most the first `length` symbols. */
  truncate(length: number): this {
    this.symbols.length = Math.min(checkCount(length, 'length'), this.length);
    return this;
  }

  /** Removes every symbol. */
  clear(): this {
    return this.truncate(0);
  }

  /** Puts the symbols in the opposite order. */
  reverse(): this {
    this.symbols.reverse();
    return this;
  }

  /** The word so far. Later changes to the builder do not reach it. */
  toWord(): Word<I> {
    return Word.from(this.symbols);
  }

  /** The symbols in order. */
  [Symbol.iterator](): IterableIterator<I> {
    return this.symbols.values();
  }
}
