import { Alphabet, checkAlphabet, listedSymbols, requireIndex } from '../alphabet/alphabet.js';
import { codeOf } from '../alphabet/characters.js';
import { RangeSet } from '../alphabet/range-set.js';
import { SymbolSet } from '../alphabet/symbol-set.js';
import { ValueIndex } from '../alphabet/value-index.js';
import { describeValue } from '../describe.js';
import { AlphabetError } from '../errors.js';
import { CREATE, INDICES, TEXT_SIZE } from '../keys.js';
import { EPSILON } from '../table/table.js';
import { LabelPattern, type TransitionLabel } from './label-pattern.js';

/** A pattern, less the symbols whose transitions were removed from it. */
export interface OpenLabel<I> {
  readonly pattern: LabelPattern<I>;
  readonly holes: RangeSet;
}

/** A label that stands for many symbols: their indices, or a pattern. */
export type WideLabel<I> = RangeSet | OpenLabel<I>;

/** The label of a stored edge: `EPSILON`, the index of a symbol, or a wide label. */
export type Label<I> = number | WideLabel<I>;

/** Whether a label is a pattern, whose symbols change with the alphabet. */
export function isOpen<I>(label: Label<I>): label is OpenLabel<I> {
  return typeof label !== 'number' && !(label instanceof RangeSet);
}

/**
 * An alphabet that can grow, and the meaning of labels over it. A new symbol takes the next
 * index in constant time, so no label changes; an `Alphabet` is made only when one is asked for.
 */
export class Labels<I> {
  private base: Alphabet<I>;
  private added = new ValueIndex<I>();
  private resolved = new WeakMap<LabelPattern<I>, RangeSet>();

  constructor(alphabet: Alphabet<I>) {
    this.base = checkAlphabet(alphabet);
  }

  get alphabet(): Alphabet<I> {
    const { base, added } = this;
    if (added.values.length > 0) {
      this.base = Alphabet[CREATE](base[TEXT_SIZE], [...listedSymbols(base), ...added.values]);
      this.added = new ValueIndex();
    }
    return this.base;
  }

  /** The number of symbols. */
  get size(): number {
    return this.base.size + this.added.values.length;
  }

  indexOf(symbol: unknown): number {
    const index = this.base.indexOf(symbol);
    if (index >= 0) return index;
    const position = this.added.indexOf(symbol);
    return position < 0 ? -1 : this.base.size + position;
  }

  symbolAt(index: number): I {
    const { base } = this;
    return index < base.size ? base.symbolAt(index) : this.added.values[index - base.size];
  }

  /** Adds the symbols that are new, or none if one is refused. Returns whether any was new. */
  addSymbols(symbols: readonly I[]): boolean {
    const fresh = symbols.filter((symbol) => this.indexOf(symbol) < 0);
    const astral = this.base[TEXT_SIZE] > 0 ? fresh.find((s) => codeOf(s) >= 0) : undefined;
    if (astral !== undefined) {
      const reason = `${describeValue(astral)} is two code units, so it cannot be one more.`;
      throw new AlphabetError(`${reason} Use Alphabet.codePoints for it.`, astral);
    }
    for (const symbol of fresh) this.added.add(symbol);
    if (fresh.length > 0) this.resolved = new WeakMap();
    return fresh.length > 0;
  }

  /** The stored form of a user's label. Its symbols must be in the alphabet. */
  encode(label: TransitionLabel<I>): Label<I> {
    const index = this.indexOf(label);
    if (index >= 0) return index;
    if (label instanceof LabelPattern) return { pattern: label, holes: RangeSet.empty };
    if (label instanceof SymbolSet) return this.require(label[INDICES], label.alphabet);
    return requireIndex(this.alphabet, label);
  }

  /** Whether a wide label covers the symbol with this index. */
  covers(label: WideLabel<I>, index: number): boolean {
    if (!isOpen(label)) return label.has(index);
    return !label.holes.has(index) && label.pattern.matches(this.symbolAt(index));
  }

  /** The indices of the symbols that a label covers at present. */
  resolve(label: Label<I>): RangeSet {
    if (typeof label === 'number') {
      return label === EPSILON ? RangeSet.empty : RangeSet.range(label, label);
    }
    if (!isOpen(label)) return label;
    let set = this.resolved.get(label.pattern);
    if (!set) this.resolved.set(label.pattern, (set = this.match(label.pattern)));
    return label.holes.isEmpty ? set : set.minus(label.holes);
  }

  /** The indices here of those symbols that this alphabet has, from a set over `source`. */
  translate(set: RangeSet, source: Alphabet<I>): RangeSet {
    if (source === this.base) return set;
    // Characters that both alphabets hold as text have the same index in both.
    const shared = Math.min(source[TEXT_SIZE], this.base[TEXT_SIZE]);
    const text = RangeSet.range(0, shared - 1);
    const rest = set.minus(text);
    const others =
      rest.size > this.size - shared
        ? this.select(shared, (symbol) => rest.has(source.indexOf(symbol)))
        : this.indicesOf(Array.from(rest, (index) => source.symbolAt(index)));
    return set.intersect(text).union(others);
  }

  /** Like `translate`, but a symbol that this alphabet lacks is an error. */
  require(set: RangeSet, source: Alphabet<I>): RangeSet {
    const translated = this.translate(set, source);
    if (translated.size < set.size) {
      for (const index of set) requireIndex(this.alphabet, source.symbolAt(index));
    }
    return translated;
  }

  private match(pattern: LabelPattern<I>): RangeSet {
    if (pattern.predicate) return this.select(0, (symbol) => pattern.matches(symbol));
    return this.indicesOf([...pattern.excluded]).complement(this.size);
  }

  private indicesOf(symbols: readonly unknown[]): RangeSet {
    const indices = symbols.map((symbol) => this.indexOf(symbol)).filter((index) => index >= 0);
    return RangeSet.fromRanges(indices.map((index) => [index, index]));
  }

  /** The indices from `first` on whose symbols pass a test. */
  private select(first: number, test: (symbol: I) => boolean): RangeSet {
    const bounds: number[] = [];
    for (let index = first; index < this.size; index++) {
      if (test(this.symbolAt(index)) !== (bounds.length % 2 === 1)) bounds.push(index);
    }
    if (bounds.length % 2 === 1) bounds.push(this.size);
    return new RangeSet(bounds);
  }
}
