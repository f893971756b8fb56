// The sets of characters that have names, and that a class can be shortened with.

import { CODE_POINTS, CODE_UNITS, RangeSet } from '@finitary/core/internal';
import { DIGITS, SPACES, WORD_CHARACTERS, propertySet } from '../syntax/character-sets.js';

/** A named set. */
export interface Escape {
  readonly text: string;
  readonly codes: RangeSet;
  readonly negated?: boolean;
}

function shorthandsOver(size: number): Escape[] {
  return Object.entries({ w: WORD_CHARACTERS, d: DIGITS, s: SPACES }).flatMap(([letter, codes]) => [
    { text: `\\${letter}`, codes },
    { text: `\\${letter.toUpperCase()}`, codes: codes.complement(size), negated: true },
  ]);
}

const OVER_UNITS = shorthandsOver(CODE_UNITS);
const OVER_POINTS = shorthandsOver(CODE_POINTS);

/** `\w`, `\d`, `\s` and their negations. */
export function shorthands(unicode: boolean): readonly Escape[] {
  return unicode ? OVER_POINTS : OVER_UNITS;
}

/**
 * Common Unicode properties, each before those inside it, with some members from far apart.
 * Reading a property from the host takes a tenth of a second, so it is read only for a set that
 * has these members.
 */
const PROPERTIES: Readonly<Record<string, readonly number[]>> = {
  ID_Continue: [0x5f, 0xb7, 0x300, 0x660, 0x4e00],
  Alphabetic: [0x61, 0x345, 0x2160, 0x24b6],
  ID_Start: [0x61, 0x2118, 0x2160, 0x4e00],
  L: [0x41, 0x61, 0x5d0, 0x4e00],
  Lu: [0x41, 0x391, 0x1d400],
  Ll: [0x61, 0x3b1, 0x1d41a],
  Lt: [0x1c5, 0x1f88],
  Lm: [0x2b0, 0x3005],
  Lo: [0x5d0, 0x4e00],
  M: [0x300, 0x903, 0x20dd],
  Mn: [0x300, 0xfe00],
  Mc: [0x903, 0x1d165],
  N: [0x30, 0xb2, 0x2160],
  Nd: [0x30, 0x660, 0xff10],
  P: [0x21, 0x28, 0x2010, 0x3001],
  S: [0x24, 0x2b, 0xa9, 0x2200],
  Sc: [0x24, 0x20ac, 0xffe0],
  Sm: [0x2b, 0x2200, 0xffe2],
  Emoji: [0x23, 0xa9, 0x1f600],
  Extended_Pictographic: [0xa9, 0x2605, 0x1f600],
  'sc=Latin': [0x41, 0x61, 0x1e00, 0xff21],
  'sc=Greek': [0x3b1, 0x1f00, 0x10140],
  'sc=Cyrillic': [0x430, 0x1d2b, 0xa640],
  'sc=Arabic': [0x627, 0xfb50, 0x1ee00],
  'sc=Han': [0x2e80, 0x4e00, 0x20000],
};

/** A set with fewer ranges past Latin-1 is short enough as it is. */
const MIN_RANGES = 10;
const PAST_LATIN_1 = RangeSet.range(0x100, CODE_POINTS - 1);

/** Properties that lie within a set of code points, none of them covered by the others before. */
export function propertiesIn(codes: RangeSet): Escape[] {
  const found: Escape[] = [];
  let rest = codes.intersect(PAST_LATIN_1).minus(SPACES);
  for (const [name, samples] of Object.entries(PROPERTIES)) {
    if (rest.bounds.length < 2 * MIN_RANGES && found.length === 0) break;
    if (!samples.every((s) => codes.has(s)) || !samples.some((s) => rest.has(s))) continue;
    const members = propertySet(name);
    if (!members.isSubsetOf(codes)) continue;
    found.push({ text: `\\p{${name}}`, codes: members });
    rest = rest.minus(members);
  }
  return found;
}
