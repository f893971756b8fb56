// Under `i`, a set matches every character that folds to the same as one of its members. `i`
// alone folds by upper case and `iu` by Unicode's simple case folding. The host's `RegExp` knows
// both, so it is asked which of the cased characters a set matches. ASCII needs no asking.

import { CODE_POINTS, CODE_UNITS, RangeSet } from '@finitary/core/internal';
import { scan } from './character-sets.js';

const UPPER = RangeSet.range(0x41, 0x5a);
const LOWER = RangeSet.range(0x61, 0x7a);
const CASE_DISTANCE = 0x20;
/** Under `iu`, the long s folds to `s` and the Kelvin sign to `k`. No other leaves or enters ASCII. */
const ASCII_PARTNERS = [
  [0x73, 0x17f],
  [0x6b, 0x212a],
] as const;
/** Only the first two planes hold scripts with case. */
const CASED_LIMIT = 2 * CODE_UNITS;
/** Keeps a long-running program's cache from growing without end. */
const MAX_CACHED = 10_000;

const cache = new Map<string, RangeSet>();
let casedText: string | undefined;

/** The characters that `set` matches under `i`, or under `iu` if `unicode`. */
export function caseClosure(set: RangeSet, unicode: boolean): RangeSet {
  const key = unicode ? `u${set.key}` : set.key;
  let closure = cache.get(key);
  if (!closure) {
    if (cache.size >= MAX_CACHED) cache.clear();
    closure = isAscii(set, unicode) ? asciiClosure(set, unicode) : hostClosure(set, unicode);
    cache.set(key, closure);
  }
  return closure;
}

/** Whether `set` is plain ASCII or, where that adds no letter, ASCII and all the rest. */
function isAscii({ bounds }: RangeSet, unicode: boolean): boolean {
  const [first = 0, end = 0] = bounds.slice(-2);
  return end <= 0x80 || (!unicode && first <= 0x80 && end === CODE_UNITS);
}

function asciiClosure(set: RangeSet, unicode: boolean): RangeSet {
  const shifted = (letters: RangeSet, by: number): RangeSet =>
    new RangeSet(set.intersect(letters).bounds.map((bound) => bound + by));
  const closure = set.union(shifted(UPPER, CASE_DISTANCE)).union(shifted(LOWER, -CASE_DISTANCE));
  if (!unicode) return closure;
  const partners = ASCII_PARTNERS.filter(([letter]) => closure.has(letter));
  return closure.union(RangeSet.of(...partners.map(([, partner]) => partner)));
}

function hostClosure(set: RangeSet, unicode: boolean): RangeSet {
  if (set.size === (unicode ? CODE_POINTS : CODE_UNITS)) return set;
  casedText ??= String.fromCodePoint(...scan('[\\p{CWCM}\\p{CWCF}]', CASED_LIMIT));
  const escape = (code: number): string =>
    unicode ? `\\u{${code.toString(16)}}` : `\\u${code.toString(16).padStart(4, '0')}`;
  const ranges = set.ranges().map(([first, last]) => `${escape(first)}-${escape(last)}`);
  const matches = casedText.match(new RegExp(`[${ranges.join('')}]`, unicode ? 'giu' : 'gi'));
  return set.union(RangeSet.of(...(matches ?? []).map((c) => c.codePointAt(0) as number)));
}
