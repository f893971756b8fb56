import {
  Alphabet,
  AlphabetError,
  ArgumentError,
  type Automaton,
  type Limits,
  type Nfa,
} from '@finitary/core';
import {
  CREATE,
  RangeSet,
  TEXT_SIZE,
  codeOf,
  describeValue,
  nfaOf,
  requireIndex,
} from '@finitary/core/internal';
import { restrictToStrings } from '../align/strings.js';
import { notesOnStates, readOperand } from './operands.js';
import { imageOf, substitute } from './substitute.js';

/** The options of {@link renameSymbols}. */
export interface RenameOptions<J> extends Limits {
  /**
   * The alphabet of the result, which must hold every new name. By default it is the new names
   * in the order of the old, and a text alphabet stays one if any new name is a character.
   */
  readonly alphabet?: Alphabet<J>;
}

/**
 * An NFA for the words of `a` with each symbol replaced by what `rename` returns for it.
 * Several symbols may get the same name. `rename` is called once for each symbol of the alphabet.
 */
export function renameSymbols<I, J>(
  a: Automaton<I>,
  rename: (symbol: I) => J,
  options?: RenameOptions<J>,
): Nfa<J>;
/** The same with a `Map`, or other pairs of old and new names. Other symbols keep their names. */
export function renameSymbols<I, J>(
  a: Automaton<I>,
  names: Iterable<readonly [I, J]>,
  options?: RenameOptions<I | J>,
): Nfa<I | J>;
export function renameSymbols<I, J>(
  a: Automaton<I>,
  mapping: ((symbol: I) => J) | Iterable<readonly [I, J]>,
  options?: RenameOptions<I | J>,
): Nfa<I | J> {
  const { table, budget } = readOperand('renameSymbols', a, options);
  const source = restrictToStrings(table, budget);
  const old = source.alphabet;
  const given = options?.alphabet === undefined ? undefined : Alphabet.from(options.alphabet);
  const { nameOf, untouched } = readMapping(old, mapping);
  // Characters that keep their names and codes move as whole ranges: there may be a million.
  const fixed = !given || given[TEXT_SIZE] >= old[TEXT_SIZE] ? untouched : RangeSet.empty;
  const byIndex: (I | J)[] = [];
  const names = Array.from(fixed.complement(old.size), (index) => (byIndex[index] = nameOf(index)));

  const isText = !fixed.isEmpty || names.some((name) => codeOf(name) >= 0);
  const alphabet = given ?? alphabetOfNames(names, isText ? old[TEXT_SIZE] : 0);
  const images = source.classes.sets.map((set) =>
    imageOf(set.minus(fixed), (i) => requireIndex(alphabet, byIndex[i])).union(
      set.intersect(fixed),
    ),
  );
  return nfaOf(substitute(source, { alphabet, images }, budget), notesOnStates(a));
}

/** The new name for each symbol's index, and the characters of a text alphabet that get none. */
function readMapping<I, J>(
  alphabet: Alphabet<I>,
  mapping: ((symbol: I) => J) | Iterable<readonly [I, J]>,
): { nameOf: (index: number) => I | J; untouched: RangeSet } {
  if (typeof mapping === 'function') {
    const rename = (symbol: I): J => checkName(symbol, mapping(symbol));
    return { nameOf: (index) => rename(alphabet.symbolAt(index)), untouched: RangeSet.empty };
  }
  const pairs = typeof mapping?.[Symbol.iterator] === 'function' ? [...mapping] : undefined;
  if (!pairs?.every((pair) => Array.isArray(pair) && pair.length === 2)) {
    throw new ArgumentError(
      `The new names must be a function, a Map or a list of pairs, but are ${describeValue(mapping)}.`,
      'names',
    );
  }
  const names = new Map(
    pairs.map(([old, name]) => [requireIndex(alphabet, old), checkName(old, name)]),
  );
  const touched = RangeSet.fromRanges(Array.from(names.keys(), (index) => [index, index]));
  return {
    nameOf: (index) => (names.has(index) ? (names.get(index) as J) : alphabet.symbolAt(index)),
    untouched: touched.complement(alphabet[TEXT_SIZE]),
  };
}

/** A look-up that missed would otherwise merge symbols under the name `undefined`. */
function checkName<J>(symbol: unknown, name: J): J {
  if (name !== undefined) return name;
  throw new AlphabetError(
    `The new name of ${describeValue(symbol)} is undefined. Use hide to erase a symbol.`,
    symbol,
  );
}

function alphabetOfNames<J>(names: J[], textSize: number): Alphabet<J> {
  if (textSize === 0) return Alphabet.from(names);
  const astral = names.find((name) => codeOf(name) >= textSize);
  if (astral === undefined) return Alphabet[CREATE](textSize, names);
  throw new AlphabetError(
    `The new name ${describeValue(astral)} is two code units, not one symbol. ` +
      'Start from an automaton over code points, such as a pattern with the u flag.',
    astral,
  );
}
