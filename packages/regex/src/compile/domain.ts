import { Alphabet, AlphabetError } from '@finitary/core';
import {
  CODE_POINTS,
  CODE_UNITS,
  CREATE,
  HIGH_START,
  LOW_END,
  RangeSet,
  TEXT_SIZE,
  codeOf,
  countAtMost,
  describeValue,
  listedSymbols,
} from '@finitary/core/internal';
import { caseClosure } from '../syntax/case-folding.js';
import { singleton } from '../syntax/character-sets.js';
import type { SetNode } from '../syntax/tree.js';
import { tokenText } from '../terms/tokens.js';

/** The symbols that a pattern is read over, and where its characters and tokens are among them. */
export class Domain {
  /** The alphabet to compile over. Its text part, if it has one, is that of the pattern. */
  readonly alphabet: Alphabet<unknown>;
  /** The indices of all symbols. */
  readonly everything: RangeSet;
  /** The listed characters, as increasing codes and the index of each. */
  private readonly codes: number[] = [];
  private readonly indices: number[] = [];
  /** The symbols that no class can name, which every negated class therefore has. */
  private readonly unnamed: RangeSet = RangeSet.empty;
  private readonly known = new Map<string, RangeSet>();
  private byTokenText: Map<string, number> | undefined = undefined;

  constructor(
    wanted: Alphabet<unknown>,
    private readonly unicode: boolean,
  ) {
    const size = unicode ? CODE_POINTS : CODE_UNITS;
    const keep = wanted[TEXT_SIZE] === 0 || wanted[TEXT_SIZE] === size;
    this.alphabet = keep ? wanted : Alphabet[CREATE](size, listedSymbols(wanted));
    this.everything = RangeSet.range(0, this.alphabet.size - 1);
    if (this.alphabet[TEXT_SIZE] > 0) {
      this.unnamed = RangeSet.range(size, this.alphabet.size - 1);
      return;
    }
    const listed = listedSymbols(wanted).map((symbol, index) => ({ code: codeOf(symbol), index }));
    const characters = listed.filter(({ code }) => code >= 0 && code < size);
    for (const { code, index } of characters.sort((a, b) => a.code - b.code)) {
      this.codes.push(code);
      this.indices.push(index);
    }
    this.unnamed = this.everything.minus(RangeSet.fromRanges(this.indices.map((i) => [i, i])));
  }

  /** The indices of the characters with these codes. */
  ofCodes(set: RangeSet): RangeSet {
    if (this.alphabet[TEXT_SIZE] > 0) return set;
    let indices = this.known.get(set.key);
    if (!indices) {
      const { codes } = this;
      const members = set
        .ranges()
        .flatMap(([a, b]) => this.indices.slice(countAtMost(codes, a - 1), countAtMost(codes, b)));
      this.known.set(set.key, (indices = RangeSet.fromRanges(members.map((i) => [i, i]))));
    }
    return indices;
  }

  /** The indices that a set matches. A class is narrowed, but a literal must be in the alphabet. */
  ofSet({ set, form }: SetNode): RangeSet {
    const indices = this.ofCodes(set);
    if (form === 'negated' && !this.unnamed.isEmpty) return indices.union(this.unnamed);
    if (form !== 'literal' || !indices.isEmpty) return indices;
    const [code] = set.bounds;
    const isHalf = !this.unicode && code >= HIGH_START && code < LOW_END;
    const hint = isHalf ? ' A character beyond U+FFFF needs the u flag.' : '';
    throw this.missing(String.fromCodePoint(code), hint);
  }

  /** The index of a token, or of the symbol that is printed as that token. */
  ofToken(symbol: unknown): RangeSet {
    let index: number | undefined = this.alphabet.indexOf(symbol);
    if (index < 0) {
      const first = this.alphabet[TEXT_SIZE];
      this.byTokenText ??= new Map(
        listedSymbols(this.alphabet).map((listed, i) => [tokenText(listed), first + i]),
      );
      index = this.byTokenText.get(tokenText(symbol));
    }
    if (index === undefined) throw this.missing(symbol, '');
    return singleton(index);
  }

  /** The indices of the symbols that equal this one when case is ignored. */
  casesOf(index: number): RangeSet {
    if (this.unnamed.has(index)) return singleton(index);
    const code = codeOf(this.alphabet.symbolAt(index));
    return this.ofCodes(caseClosure(singleton(code), this.unicode));
  }

  private missing(symbol: unknown, hint: string): AlphabetError {
    const subject = `The pattern has the symbol ${describeValue(symbol)}`;
    return new AlphabetError(`${subject}, which is not in ${this.alphabet}.${hint}`, symbol);
  }
}
