import { type Alphabet, SymbolSet } from '@finitary/core';
import {
  type Budget,
  CODE_POINTS,
  CREATE,
  INDICES,
  RangeSet,
  TEXT_SIZE,
  ValueIndex,
} from '@finitary/core/internal';
import { SYNTAX } from '../../terms/characters.js';
import { classText } from '../../terms/class-text.js';
import { foldTree } from '../../terms/fold.js';
import { childrenOf } from '../../terms/node.js';
import { Regex } from '../../terms/regex.js';
import { tokenText } from '../../terms/tokens.js';
import { splitSet } from '../../terms/traits.js';
import { Layout } from './layout.js';
import { Rewriter } from './rewriter.js';
import { type Term, TermStore, spelledCopies } from './term.js';

/** A converted term, with the index of the symbol that it starts with, to sort alternatives by. */
interface Converted<I> {
  readonly regex: Regex<I>;
  readonly first: number;
}

/** Carries regexes over one alphabet to their working form, simplified, and back. */
export class Translator<I> {
  readonly store: TermStore;
  readonly rewriter: Rewriter;
  readonly layout: Layout;
  private readonly imported = new Map<Regex<I>, Term>();
  private readonly exported = new Map<Term, Converted<I>>();
  private readonly opaqueRegexes = new ValueIndex<Regex<I>>();
  private readonly opaqueTerms: Term[] = [];

  constructor(
    private readonly alphabet: Alphabet<I>,
    budget: Budget,
  ) {
    this.store = new TermStore((indices) => this.setCost(indices), budget);
    this.rewriter = new Rewriter(this.store);
    this.layout = new Layout(this.store);
  }

  /** The simplified working form of a regex whose symbols are in the alphabet. */
  toTerm(regex: Regex<I>): Term {
    return foldTree(regex, operandsOf, (r, items) => this.importNode(r, items), this.imported);
  }

  /** The regex that a working form stands for, laid out for print. */
  toRegex(term: Term): Regex<I> {
    const convert = (t: Term, items: Converted<I>[]): Converted<I> => this.exportNode(t, items);
    return foldTree(this.layout.of(term), (t) => t.items, convert, this.exported).regex;
  }

  private importNode({ node }: Regex<I>, items: Term[]): Term {
    const { store, rewriter } = this;
    switch (node.kind) {
      case 'empty':
        return store.empty;
      case 'epsilon':
        return store.epsilon;
      case 'symbol':
        return store.set(RangeSet.of(this.alphabet.indexOf(node.symbol)));
      case 'set':
        return store.set(this.indicesOf(node.symbols));
      case 'concat':
        return rewriter.concat(items);
      case 'union':
        return rewriter.union(items);
      case 'repeat':
        return rewriter.repeat(items[0], node.min, node.max);
      case 'intersection':
        return this.intersection([...new Set(items)].sort((a, b) => a.id - b.id));
      case 'complement': {
        const body = this.toRegex(items[0]);
        if (body.node.kind !== 'complement') return this.opaque(body.complement());
        return this.toTerm(body.node.body);
      }
      case 'lookaround':
        return this.opaque(Regex.lookaround(this.toRegex(items[0]), node));
      case 'assertion':
        return this.opaque(Regex.assertion(node.assertion));
      case 'any':
        return this.opaque(Regex.any);
    }
  }

  private intersection(items: readonly Term[]): Term {
    if (items.length === 1 || items[0] === this.store.empty) return items[0];
    if (items.includes(this.store.empty)) return this.store.empty;
    const sets = items.flatMap((item) => item.indices ?? []);
    if (sets.length === items.length) return this.store.set(sets.reduce((a, b) => a.intersect(b)));
    return this.opaque(Regex.intersection(items.map((item) => this.toRegex(item))));
  }

  private opaque(regex: Regex<I>): Term {
    const term = (this.opaqueTerms[this.opaqueRegexes.add(regex)] ??= this.store.opaque());
    this.exported.set(term, { regex, first: -1 });
    return term;
  }

  private exportNode(term: Term, items: Converted<I>[]): Converted<I> {
    if (term.indices) {
      return { regex: Regex.set(this.symbolSet(term.indices)), first: term.indices.bounds[0] };
    }
    if (term.kind === 'choice') items.sort((a, b) => a.first - b.first);
    const first = items[0]?.first ?? -1;
    const parts = items.map(({ regex }) => regex);
    if (term.kind === 'choice') return { regex: Regex.union(parts), first };
    if (term.kind === 'sequence') return { regex: Regex.concat(parts.flatMap(factorsOf)), first };
    const { base, min, max } = term;
    const copies = spelledCopies(base, min, max);
    const factors = Array.from({ length: copies }, () => factorsOf(parts[0])).flat();
    if (max > copies) factors.push(parts[0].repeat(min - copies, max - copies));
    return { regex: Regex.concat(factors), first };
  }

  private indicesOf(set: SymbolSet<I>): RangeSet {
    const { alphabet } = this;
    if (set.alphabet === alphabet) return set[INDICES];
    const { codes, tokens } = alphabet[TEXT_SIZE] > 0 ? splitSet(set) : { tokens: [...set] };
    return SymbolSet.from(alphabet, tokens)[INDICES].union(codes ?? RangeSet.empty);
  }

  private symbolSet(indices: RangeSet): SymbolSet<I> {
    return SymbolSet[CREATE](this.alphabet, indices);
  }

  private setCost(indices: RangeSet): number {
    const { codes, tokens } = splitSet(this.symbolSet(indices));
    const unicode = this.alphabet[TEXT_SIZE] === CODE_POINTS || !codes.isSubsetOf(UNITS);
    const texts = tokens.map(tokenText);
    if (!codes.isEmpty) texts.push(classText(codes, SYNTAX, { unicode }));
    return texts.length === 1 ? texts[0].length : `(${texts.join('|')})`.length;
  }
}

const UNITS = RangeSet.range(0, 0xffff);

function factorsOf<I>(regex: Regex<I>): readonly Regex<I>[] {
  return regex.node.kind === 'concat' ? regex.node.terms : [regex];
}

/**
 * The operands of a term. Those of nested unions, or of nested concatenations, come as one list,
 * or a long chain of binary operations would take quadratic time.
 */
function operandsOf<I>({ node }: Regex<I>): readonly Regex<I>[] {
  if (node.kind !== 'concat' && node.kind !== 'union') return childrenOf(node);
  const operands: Regex<I>[] = [];
  const opened = new Set<Regex<I>>();
  const pending = node.terms.toReversed();
  for (let term = pending.pop(); term; term = pending.pop()) {
    // A shared subterm is opened only once, or a small term could give an enormous list.
    if (term.node.kind !== node.kind || opened.has(term)) operands.push(term);
    else {
      opened.add(term);
      for (const child of childrenOf(term.node).toReversed()) pending.push(child);
    }
  }
  return operands;
}
