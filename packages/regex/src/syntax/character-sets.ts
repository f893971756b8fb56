// The sets that ECMAScript itself defines.

import { RangeSet } from '@finitary/core/internal';

/** `\d`. */
export const DIGITS = new RangeSet([0x30, 0x3a]);
/** `\w`, except under `iu`. */
export const WORD_CHARACTERS = new RangeSet([0x30, 0x3a, 0x41, 0x5b, 0x5f, 0x60, 0x61, 0x7b]);
/** What `.` leaves out, and what `^` and `$` look for under `m`. */
export const LINE_TERMINATORS = new RangeSet([0x0a, 0x0b, 0x0d, 0x0e, 0x2028, 0x202a]);
/** `\s`. */
export const SPACES = new RangeSet([
  0x09, 0x0e, 0x20, 0x21, 0xa0, 0xa1, 0x1680, 0x1681, 0x2000, 0x200b, 0x2028, 0x202a, 0x202f,
  0x2030, 0x205f, 0x2060, 0x3000, 0x3001, 0xfeff, 0xff00,
]);

const singletons: RangeSet[] = [];

/** The set of one character. Common ones are shared. */
export function singleton(code: number): RangeSet {
  if (code >= 0x100) return new RangeSet([code, code + 1]);
  return (singletons[code] ??= new RangeSet([code, code + 1]));
}
