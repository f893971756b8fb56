// Projection onto part of the alphabet, and its inverse.

import {
  Alphabet,
  type Automaton,
  type Dfa,
  type Limits,
  type Nfa,
  SymbolSet,
} from '@finitary/core';
import {
  CREATE,
  INDICES,
  RangeSet,
  TEXT_SIZE,
  checkIterable,
  listedSymbols,
  nfaOf,
  requireIndex,
  symbolsOf,
} from '@finitary/core/internal';
import { overAlphabet } from '../align/align.js';
import { restrictToStrings } from '../align/strings.js';
import { sameKind } from '../structure/same-kind.js';
import { notesOnStates, readOperand } from './operands.js';
import { imageOf, substitute } from './substitute.js';

/**
 * An NFA for the words of `a` with the given symbols erased: their transitions become epsilon
 * moves. The symbols leave the alphabet, except that a text alphabet keeps its characters.
 */
export function hide<I>(a: Automaton<I>, symbols: Iterable<I>, options?: Limits): Nfa<I> {
  const { table, budget } = readOperand('hide', a, options);
  const source = restrictToStrings(table, budget);
  const old = source.alphabet;
  const hidden = indicesOf(old, symbols);
  const textSize = old[TEXT_SIZE];
  const listed = listedSymbols(old).filter((_, i) => !hidden.has(textSize + i));
  const alphabet = Alphabet[CREATE](textSize, listed);

  const images = source.classes.sets.map((set) => {
    const kept = difference(set, hidden);
    if (alphabet.size === old.size) return kept;
    return imageOf(kept, (i) => (i < textSize ? i : alphabet.indexOf(old.symbolAt(i))));
  });
  const silent = source.classes.sets.map((set, label) => images[label].size < set.size);
  return nfaOf(substitute(source, { alphabet, images, silent }, budget), notesOnStates(a));
}

/**
 * Widens the alphabet of `a`, and lets it ignore the new symbols: each state gets a loop on each
 * of them. `alphabet` is the wider alphabet, or just the symbols to add.
 */
export function inflate<I, J = I>(a: Dfa<I>, alphabet: Iterable<J>, options?: Limits): Dfa<I | J>;
/** The same for an NFA. */
export function inflate<I, J = I>(a: Nfa<I>, alphabet: Iterable<J>, options?: Limits): Nfa<I | J>;
/** The same for either kind, which the result keeps. */
export function inflate<I, J = I>(
  a: Automaton<I>,
  alphabet: Iterable<J>,
  options?: Limits,
): Automaton<I | J>;
export function inflate<I, J>(
  a: Automaton<I>,
  symbols: Iterable<J>,
  options?: Limits,
): Automaton<I | J> {
  const { table, budget } = readOperand('inflate', a, options);
  const given: Alphabet<I | J> = Alphabet.from(symbols);
  const union = a.alphabet.union(given);
  const alphabet = union.size === given.size ? given : union;
  const widened = overAlphabet(table, alphabet, budget);
  const source = restrictToStrings(widened, budget);
  // Code units spell every character, so no code point is new to them.
  const text = RangeSet.range(0, a.alphabet[TEXT_SIZE] > 0 ? alphabet[TEXT_SIZE] - 1 : -1);
  const loops = indicesOf(alphabet, listedSymbols(a.alphabet))
    .union(text)
    .complement(alphabet.size);
  const inflated = substitute(source, { alphabet, images: source.classes.sets, loops }, budget);
  // The way from code units to code points makes new states.
  return sameKind(a, inflated, widened.accepting === table.accepting ? notesOnStates(a) : {});
}

/** The indices of symbols that must be in the alphabet. */
function indicesOf<I>(alphabet: Alphabet<I>, symbols: Iterable<I>): RangeSet {
  if (symbols instanceof SymbolSet && symbols.alphabet.equals(alphabet)) return symbols[INDICES];
  const listed = symbolsOf(alphabet, checkIterable(symbols, 'symbols'));
  const indices = Array.from(listed, (s) => requireIndex(alphabet, s));
  return RangeSet.fromRanges(indices.map((index) => [index, index]));
}

/** `minus` sweeps both sets, which is too slow for many classes of one symbol each. */
function difference(set: RangeSet, hidden: RangeSet): RangeSet {
  if (set.size > 1) return set.minus(hidden);
  return hidden.has(set.bounds[0]) ? RangeSet.empty : set;
}
