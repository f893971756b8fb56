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
  TEXT_SIZE,
  codeOf,
  describeValue,
  nfaOf,
  requireIndex,
} from '@finitary/core/internal';
import { restrictToStrings } from '../align/strings.js';
import { readOperand, stateNamesFor } from './operands.js';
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
  const names = newNames(source.alphabet, mapping);
  const alphabet = options?.alphabet
    ? Alphabet.from(options.alphabet)
    : alphabetOfNames(names, source.alphabet[TEXT_SIZE]);
  const images = source.classes.sets.map((set) =>
    imageOf(set, (index) => requireIndex(alphabet, names[index])),
  );
  return nfaOf(substitute(source, { alphabet, images }, budget), stateNamesFor(a, source));
}

/** The new name of each symbol, by its index. */
function newNames<I, J>(
  alphabet: Alphabet<I>,
  mapping: ((symbol: I) => J) | Iterable<readonly [I, J]>,
): (I | J)[] {
  if (typeof mapping === 'function') {
    return Array.from(alphabet, (symbol) => checkName(symbol, mapping(symbol)));
  }
  const pairs = typeof mapping?.[Symbol.iterator] === 'function' ? [...mapping] : undefined;
  if (!pairs?.every((pair) => Array.isArray(pair) && pair.length === 2)) {
    throw new ArgumentError(
      `The new names must be a function, a Map or a list of pairs, but are ${describeValue(mapping)}.`,
      'names',
    );
  }
  const names: (I | J)[] = [...alphabet];
  for (const [old, name] of pairs) names[requireIndex(alphabet, old)] = checkName(old, name);
  return names;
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
  if (textSize === 0 || !names.some((name) => codeOf(name) >= 0)) return Alphabet.from(names);
  const astral = names.find((name) => codeOf(name) >= textSize);
  if (astral === undefined) return Alphabet[CREATE](textSize, names);
  throw new AlphabetError(
    `The new name ${describeValue(astral)} is two code units, not one symbol. ` +
      'Start from an automaton over code points, such as a pattern with the u flag.',
    astral,
  );
}
