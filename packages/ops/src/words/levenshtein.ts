// State (i, e) has matched the first i symbols of the word with e edits. A deletion is an
// epsilon move, an insertion reads any symbol and stays at i, and a substitution moves on.

import { Alphabet, ArgumentError, type Limits, type Nfa } from '@finitary/core';
import {
  Budget,
  ClassMap,
  EPSILON,
  RangeSet,
  RowWriter,
  checkCount,
  checkIterable,
  codeOf,
  nfaOf,
  requireIndex,
  symbolsOf,
} from '@finitary/core/internal';

/** The options of {@link levenshtein}. */
export interface LevenshteinOptions<I> extends Limits {
  /** The symbols that edits may bring in. Default: all code points, if the word is of characters. */
  readonly alphabet?: Alphabet<I>;
}

/**
 * An NFA for the words within `k` edits of `word`, where an edit inserts, deletes or replaces
 * one symbol. It has `(length + 1) × (k + 1)` states.
 */
export function levenshtein<I = string>(
  word: Iterable<I>,
  k: number,
  options?: LevenshteinOptions<I>,
): Nfa<I> {
  checkCount(k, 'k');
  const { alphabet, indices } = encode(word, options?.alphabet);
  const { length } = indices;
  const budget = new Budget('levenshtein', options, 2 * (length + 1));
  const size = (length + 1) * (k + 1);
  budget.checkStates(size);
  const singles = Array.from(new Set(indices), (index) => RangeSet.range(index, index));
  const classes = ClassMap.separating(alphabet, singles, budget);

  const transitions = length * (k + 1) + k * (length + (2 * length + 1) * classes.count);
  const writer = new RowWriter(budget, size, transitions);
  for (let matched = 0, state = 0; matched <= length; matched++) {
    const hasMore = matched < length;
    const expected = hasMore ? classes.classOf(indices[matched]) : EPSILON;
    for (let edits = 0; edits < k; edits++, state++) {
      const next = state + k + 1;
      if (hasMore) writer.add(EPSILON, next + 1);
      for (let label = 0; label < classes.count; label++) {
        writer.add(label, state + 1);
        if (hasMore) writer.add(label, label === expected ? next : next + 1);
      }
      writer.endRow(!hasMore);
      budget.tick(classes.count);
    }
    if (hasMore) writer.add(expected, state + k + 1);
    writer.endRow(!hasMore);
    state++;
  }
  return nfaOf(writer.finish(classes, [0]));
}

function encode<I>(
  word: Iterable<I>,
  given: Alphabet<I> | undefined,
): { alphabet: Alphabet<I>; indices: number[] } {
  const alphabet = Alphabet.from(given ?? (Alphabet.codePoints as Alphabet<I>));
  const symbols = [...symbolsOf(alphabet, checkIterable(word, 'word'))];
  if (!given && symbols.some((symbol) => codeOf(symbol) < 0)) {
    throw new ArgumentError(
      'The word is not text, so levenshtein needs the alphabet option to know what edits may insert.',
      'alphabet',
    );
  }
  return { alphabet, indices: symbols.map((symbol) => requireIndex(alphabet, symbol)) };
}
