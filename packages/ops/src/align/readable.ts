import type { Alphabet } from '@finitary/core';
import { type RangeSet, TEXT_SIZE } from '@finitary/core/internal';

/** Ranges of characters, from the easiest to read to the hardest. Together they are all. */
const PREFERENCES: readonly (readonly [first: number, last: number])[] = [
  [0x61, 0x7a], // a-z
  [0x30, 0x39], // 0-9
  [0x41, 0x5a], // A-Z
  [0x21, 0x7e], // punctuation
  [0x20, 0x20],
  [0xc0, 0x2af], // Latin letters
  [0x391, 0x1fff],
  [0x3041, 0xd7a3],
  [0x1f600, 0x1f64f],
  [0x09, 0x0a],
  [0xa1, 0xd7ff],
  [0x10000, Infinity], // and any tokens after the characters
  [0xe000, 0xffff],
  [0x00, 0xd7ff],
  [0xd800, 0xdfff], // last, so that two of them meet only where they must
];

/** The index in a set, which is not empty, of the symbol that is best to show. */
export function readableIndex(alphabet: Alphabet<unknown>, { bounds }: RangeSet): number {
  if (alphabet[TEXT_SIZE] > 0) {
    for (const [first, last] of PREFERENCES) {
      for (let i = 0; i < bounds.length && bounds[i] <= last; i += 2) {
        if (bounds[i + 1] > first) return Math.max(bounds[i], first);
      }
    }
  }
  return bounds[0];
}

/** Orders two characters by how easy they are to read. */
export function byReadability(a: number, b: number): number {
  const rank = (code: number): number =>
    PREFERENCES.findIndex(([first, last]) => code >= first && code <= last);
  return rank(a) - rank(b) || a - b;
}
