import type { Word } from '@finitary/core';
import type { Notation } from '../operands/notation.js';

/** The lines that list words: one word each, or a JSON array. */
export function* listWords(
  words: Iterable<Word<unknown>>,
  notation: Notation,
  json = false,
): Generator<string> {
  if (!json) {
    for (const word of words) yield notation.plain(word);
    return;
  }
  // A line is held back until it is known whether a comma follows it.
  let line = '[';
  for (const word of words) {
    yield line === '[' ? line : `${line},`;
    line = `  ${JSON.stringify(notation.json(word))}`;
  }
  yield* line === '[' ? ['[]'] : [line, ']'];
}
