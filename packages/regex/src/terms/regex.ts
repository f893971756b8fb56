import { Alphabet, ArgumentError, SymbolSet } from '@finitary/core';
import {
  CODE_POINTS,
  CODE_UNITS,
  CREATE,
  TEXT_SIZE,
  badArgument,
  checkCount,
  checkIterable,
  checkObject,
  checkOptional,
  checkText,
  codeOf,
  describeValue,
} from '@finitary/core/internal';
import { hash, is } from 'immutable';
import { escapeText } from './characters.js';
import { foldTerm } from './fold.js';
import { ASSERTIONS, type Dialect, type RegexNode, childrenOf, detailOf } from './node.js';
import { printTerm } from './print.js';
import { BOOLEAN, TOKENS, TRAITS, UNICODE, ownTraits, splitSet } from './traits.js';

/**
 * An immutable regular expression over symbols of any type. Terms are values: two are equal when
 * they have the same structure. Building a term does not simplify it; `simplify` does.
 */
export class Regex<I> {
  /** Matches nothing. */
  static readonly empty: Regex<never> = new Regex({ kind: 'empty' });
  /** Matches the empty word. */
  static readonly epsilon: Regex<never> = new Regex({ kind: 'epsilon' });
  /** Matches any one symbol of the alphabet that the term is read over. */
  static readonly any: Regex<never> = new Regex({ kind: 'any' });

  /** @internal */
  readonly [TRAITS]: number;
  private readonly hash: number;

  private constructor(
    /** The outermost operator and its operands. Switch on its `kind`. */
    readonly node: RegexNode<I>,
  ) {
    let traits = ownTraits(node);
    let code = hash(node.kind) ^ hash(detailOf(node));
    for (const child of childrenOf(node)) {
      traits |= checkTerm(child)[TRAITS];
      code = (Math.imul(code ^ (code >>> 15), 0x2c1b3c6d) + child.hash) | 0;
    }
    this[TRAITS] = traits;
    this.hash = code;
  }

  /** Matches one symbol. */
  static symbol(symbol: string): Regex<string>;
  static symbol(symbol: number): Regex<number>;
  static symbol<I>(symbol: I): Regex<I>;
  static symbol<I>(symbol: I): Regex<I> {
    return new Regex({ kind: 'symbol', symbol });
  }

  /** Matches any one symbol of a set. */
  static set<I>(symbols: SymbolSet<I>): Regex<I> {
    if (!(symbols instanceof SymbolSet)) {
      const message = `Expected a SymbolSet, but got ${describeValue(symbols)}.`;
      throw new ArgumentError(message, 'symbols');
    }
    if (symbols.size === 0) return Regex.empty;
    const set = new Regex({ kind: 'set', symbols });
    if (symbols.size > 1) return set;
    // A lone surrogate stays a set, which remembers that it is a code point.
    const [only] = symbols;
    return set.flags === 'u' && codeOf(only) < CODE_UNITS ? set : Regex.symbol(only);
  }

  /** Matches one word. A string is split into code points. */
  static literal<I>(word: Iterable<I>): Regex<I> {
    return Regex.concat(Array.from(checkIterable(word, 'word'), (s) => Regex.symbol(s)));
  }

  /** Matches a word of each term, one after the other. */
  static concat<I>(terms: Iterable<Regex<I>>): Regex<I> {
    return Regex.list('concat', terms) ?? Regex.epsilon;
  }

  /** Matches what any of the terms matches. */
  static union<I>(terms: Iterable<Regex<I>>): Regex<I> {
    return Regex.list('union', terms) ?? Regex.empty;
  }

  /** Matches what all of the terms match. */
  static intersection<I>(terms: Iterable<Regex<I>>): Regex<I> {
    return Regex.list('intersection', terms) ?? Regex.any.star();
  }

  /** JavaScript's `^`, `$`, `\b` or `\B`, with no flags. */
  static assertion(assertion: 'start' | 'end' | 'wordBoundary' | 'nonWordBoundary'): Regex<never> {
    const names = Object.keys(ASSERTIONS);
    if (names.includes(assertion)) return new Regex({ kind: 'assertion', assertion });
    throw badArgument('assertion', `one of ${names.join(', ')}`, assertion);
  }

  /** JavaScript's `(?=…)`, or with the options `(?!…)`, `(?<=…)` and `(?<!…)`. */
  static lookaround<I>(
    body: Regex<I>,
    options: { behind?: boolean; negated?: boolean } = {},
  ): Regex<I> {
    const { behind = false, negated = false } = checkObject(options);
    checkOptional(behind, 'boolean', 'behind');
    checkOptional(negated, 'boolean', 'negated');
    return new Regex({ kind: 'lookaround', body, behind, negated });
  }

  /** A JavaScript pattern that matches `text` literally. It is for use outside a class. */
  static escape(text: string): string {
    return escapeText(checkText(text));
  }

  private static list<I>(
    kind: 'concat' | 'union' | 'intersection',
    operands: Iterable<Regex<I>>,
  ): Regex<I> | undefined {
    const terms = Object.freeze([...checkIterable(operands, 'terms')]);
    if (terms.length > 1) return new Regex({ kind, terms });
    return terms.length === 1 ? checkTerm(terms[0]) : undefined;
  }

  /** The flags that the printed pattern needs: `'u'` if it is about code points. */
  get flags(): '' | 'u' {
    return this[TRAITS] & UNICODE ? 'u' : '';
  }

  /** The dialect of `String(term)`: `'extended'` only if JavaScript cannot express the term. */
  get dialect(): Dialect {
    return this[TRAITS] & (TOKENS | BOOLEAN) ? 'extended' : 'javascript';
  }

  /** From `min` to `max` repetitions. `max` may be `Infinity`. */
  repeat(min: number, max: number = min): Regex<I> {
    checkCount(min, 'min');
    if (max !== Infinity && checkCount(max, 'max') < min) {
      throw new ArgumentError(`max must be at least min, ${min}, but is ${max}.`, 'max');
    }
    return new Regex({ kind: 'repeat', body: this, min, max });
  }

  /** Any number of repetitions. */
  star(): Regex<I> {
    return this.repeat(0, Infinity);
  }

  /** One repetition or more. */
  plus(): Regex<I> {
    return this.repeat(1, Infinity);
  }

  /** This term or the empty word. */
  optional(): Regex<I> {
    return this.repeat(0, 1);
  }

  /** Matches the words that this term does not, over the alphabet that it is read over. */
  complement(): Regex<I> {
    return new Regex({ kind: 'complement', body: this });
  }

  /**
   * The symbols that the term mentions, in order of appearance. A class over a text alphabet
   * brings in that whole alphabet.
   */
  alphabet(): Alphabet<I> {
    const symbols: I[] = [];
    let textSize = 0;
    foldTerm(this, ({ node }) => {
      if (node.kind === 'symbol') symbols.push(node.symbol);
      if (node.kind !== 'set') return;
      const size = node.symbols.alphabet[TEXT_SIZE];
      textSize = Math.max(textSize, size);
      for (const s of size > 0 ? splitSet(node.symbols).tokens : node.symbols) symbols.push(s);
    });
    return Alphabet[CREATE](textSize > 0 && this.flags === 'u' ? CODE_POINTS : textSize, symbols);
  }

  /** Whether `other` is a term with the same structure. `isEquivalent` compares languages. */
  equals(other: unknown): boolean {
    if (!(other instanceof Regex)) return false;
    const matched = new Map<Regex<unknown>, Regex<unknown>>();
    const pairs: [Regex<unknown>, Regex<unknown>][] = [[this, other]];
    for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
      const [a, b] = pair;
      if (a === b || matched.get(a) === b) continue;
      if (a.hash !== b.hash || a.node.kind !== b.node.kind) return false;
      if (!is(detailOf(a.node), detailOf(b.node))) return false;
      matched.set(a, b);
      const others = childrenOf(b.node);
      childrenOf(a.node).forEach((child, i) => pairs.push([child, others[i]]));
    }
    return true;
  }

  /** A hash that agrees with `equals`, for `immutable`'s collections. */
  hashCode(): number {
    return this.hash;
  }

  /**
   * The pattern, without slashes, to be read with {@link flags}. A dialect that cannot express
   * the term is an `UnsupportedError`.
   */
  toString(options: { dialect?: Dialect } = {}): string {
    if (typeof options !== 'object' || options === null) {
      throw badArgument('options', "an object such as { dialect: 'textbook' }", options);
    }
    return printTerm(this, { dialect: options.dialect ?? this.dialect });
  }
}

/** Returns `value` if it is a term, and throws otherwise. */
export function checkTerm<I>(value: Regex<I>): Regex<I> {
  if (value instanceof Regex) return value;
  throw new ArgumentError(
    `Expected a Regex, but got ${describeValue(value)}. Make one with parseRegex or Regex.literal.`,
    'term',
  );
}
