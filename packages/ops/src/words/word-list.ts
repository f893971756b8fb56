import { Alphabet, AlphabetError, ArgumentError } from '@finitary/core';
import {
  type Budget,
  CODE_POINTS,
  CODE_UNITS,
  IntList,
  TEXT_SIZE,
  checkIterable,
  isHighSurrogate,
  isLowSurrogate,
  requireIndex,
  symbolsOf,
} from '@finitary/core/internal';

/** Words as symbol indices. Word `w` lies in `symbols` from `starts[w]` up to `starts[w + 1]`. */
export interface WordList<I> {
  readonly alphabet: Alphabet<I>;
  readonly symbols: Int32Array;
  readonly starts: Int32Array;
}

/** Reads words, each once, over the given alphabet or one that suits them. */
export function readWordList<I>(
  source: Iterable<Iterable<I>>,
  given: Alphabet<I> | undefined,
  budget: Budget,
): WordList<I> {
  if (typeof source === 'string') {
    throw new ArgumentError('words must be a list of words, but is one string.', 'words');
  }
  const words: (string | I[])[] = [];
  for (const word of checkIterable(source, 'words')) {
    words.push(hold(word, budget));
    budget.tick();
  }
  const alphabet = given ? Alphabet.from(given) : alphabetOf(words);

  const symbols = new IntList(
    budget,
    words.reduce((sum, word) => sum + word.length, 0),
  );
  const starts = new IntList(budget, words.length + 1);
  starts.push(0);
  for (const word of words) {
    if (typeof word === 'string' && alphabet[TEXT_SIZE] > 0) addText(word, alphabet, symbols);
    else addSymbols(symbolsOf(alphabet, word), alphabet, symbols);
    starts.push(symbols.length);
    budget.tick(word.length);
  }
  return { alphabet, symbols: symbols.view(), starts: starts.view() };
}

/** About what the heap spends on a string or an array, and on each entry of a growing array. */
const BYTES_PER_WORD = 48;
const BYTES_PER_SYMBOL = 32;

/** A word that can be read again. Charging for it ends an endless source in a `LimitError`. */
function hold<I>(word: Iterable<I> | string, budget: Budget): string | I[] {
  budget.reserve(BYTES_PER_WORD + (typeof word === 'string' ? 2 * word.length : 0));
  if (typeof word === 'string') return word;
  const symbols: I[] = [];
  for (const symbol of checkIterable(word, 'word')) {
    budget.reserve(BYTES_PER_SYMBOL);
    budget.tick();
    symbols.push(symbol);
  }
  return symbols;
}

/** Code points for strings. Otherwise the symbols used, sorted if they have a natural order. */
function alphabetOf<I>(words: readonly (string | I[])[]): Alphabet<I> {
  if (words.every((word) => typeof word === 'string')) return Alphabet.codePoints as Alphabet<I>;
  const used = new Set<I>();
  for (const word of words) for (const symbol of word) used.add(symbol as I);
  const symbols = [...used];
  const type = typeof symbols[0];
  if (ORDERED_TYPES.includes(type) && symbols.every((symbol) => typeof symbol === type)) {
    symbols.sort((x, y) => Number(x > y) - Number(x < y));
  }
  return Alphabet.from(symbols);
}

const ORDERED_TYPES: readonly string[] = ['string', 'number', 'bigint', 'boolean'];

function addText(text: string, alphabet: Alphabet<unknown>, symbols: IntList): void {
  const inPoints = alphabet[TEXT_SIZE] === CODE_POINTS;
  for (let i = 0; i < text.length; i++) {
    const code = inPoints ? (text.codePointAt(i) as number) : text.charCodeAt(i);
    if (code >= CODE_UNITS) i++;
    symbols.push(code);
  }
}

function addSymbols<I>(word: Iterable<I>, alphabet: Alphabet<I>, symbols: IntList): void {
  const inPoints = alphabet[TEXT_SIZE] === CODE_POINTS;
  let previous = 0;
  for (const symbol of word) {
    const index = requireIndex(alphabet, symbol);
    if (inPoints && isHighSurrogate(previous) && isLowSurrogate(index)) {
      throw new AlphabetError(
        'Over code points, the two halves of a surrogate pair must be given as one symbol.',
        symbol,
      );
    }
    symbols.push((previous = index));
  }
}
