// The sets that ECMAScript names. Unicode properties are read from the host's `RegExp` on first
// use, so they always have the host's Unicode version.

import { CODE_POINTS, CODE_UNITS, LOW_START, RangeSet } from '@finitary/core/internal';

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
const properties = new Map<string, RangeSet>();

/** The set of one character. Common ones are shared. */
export function singleton(code: number): RangeSet {
  if (code >= 0x100) return new RangeSet([code, code + 1]);
  return (singletons[code] ??= new RangeSet([code, code + 1]));
}

/** The code points of `\p{name}`. Throws the host's `SyntaxError` if it lacks the property. */
export function propertySet(name: string): RangeSet {
  let set = properties.get(name);
  if (!set) properties.set(name, (set = scan(`\\p{${name}}`)));
  return set;
}

/** The code points below `limit` that a one-character pattern matches under `u`. */
export function scan(source: string, limit = CODE_POINTS): RangeSet {
  const runs = new RegExp(`${source}+`, 'gu');
  const ranges: [number, number][] = [];
  // No block mixes widths, nor puts a high surrogate before a low one.
  for (let first = 0, end = LOW_START; first < limit; first = end, end = nextPlane(end)) {
    const width = first < CODE_UNITS ? 1 : 2;
    for (const { index, 0: run } of textOfRange(first, end).matchAll(runs)) {
      ranges.push([first + index / width, first + (index + run.length) / width - 1]);
    }
  }
  return RangeSet.fromRanges(ranges);
}

function nextPlane(code: number): number {
  return (code | 0xffff) + 1;
}

/** Few enough to pass as the arguments of one call. */
const CHUNK = 1024;

function textOfRange(first: number, end: number): string {
  const codes = new Array<number>(CHUNK).fill(0);
  let text = '';
  for (let base = first; base < end; base += CHUNK) {
    for (let i = 0; i < CHUNK; i++) codes[i] = base + i;
    text += String.fromCodePoint(...codes);
  }
  return text;
}
