// The shortest way to write a set of characters: as itself or negated, and with each choice of
// the escapes, such as `\w`, that it contains.

import { CODE_POINTS, CODE_UNITS, RangeSet } from '@finitary/core/internal';
import { LONG_NUL, NUL, characterText } from './characters.js';

/** A set that has a name of its own. */
interface Escape {
  readonly text: string;
  readonly codes: RangeSet;
}

const DIGITS = RangeSet.range(0x30, 0x39);
const WORD = new RangeSet([0x30, 0x3a, 0x41, 0x5b, 0x5f, 0x60, 0x61, 0x7b]);
const LINE_ENDS = RangeSet.of(0x0a, 0x0d, 0x2028, 0x2029);
const SPACES = RangeSet.unionOf([
  RangeSet.range(0x09, 0x0d),
  RangeSet.range(0x2000, 0x200a),
  RangeSet.of(0x20, 0xa0, 0x1680, 0x2028, 0x2029, 0x202f, 0x205f, 0x3000, 0xfeff),
]);

function escapesOver(size: number): Escape[] {
  return Object.entries({ w: WORD, d: DIGITS, s: SPACES }).flatMap(([letter, codes]) => [
    { text: `\\${letter}`, codes },
    { text: `\\${letter.toUpperCase()}`, codes: codes.complement(size) },
  ]);
}

const UNIT_ESCAPES = escapesOver(CODE_UNITS);
const POINT_ESCAPES = escapesOver(CODE_POINTS);
const HYPHEN = 0x2d;

/** Writes a set of characters as one atom. `special` lists what needs a backslash on its own. */
export function classText(codes: RangeSet, special: string, unicode: boolean): string {
  if (codes.size === 1) return characterText(codes.bounds[0], special, unicode);
  const others = codes.complement(unicode ? CODE_POINTS : CODE_UNITS);
  if (others.equals(LINE_ENDS)) return '.';
  const escapes = unicode ? POINT_ESCAPES : UNIT_ESCAPES;
  const named = escapes.find((escape) => escape.codes.equals(codes));
  if (named) return named.text;
  const plain = `[${shortestBody(codes, escapes, unicode).replace(/^\^/, '\\^')}]`;
  const negated = `[^${shortestBody(others, escapes, unicode)}]`;
  // `[^\W_]` is shorter than `[\dA-Za-z]`, but it is a riddle.
  const riddle = codes.size < 0x80 && plain.length <= negated.length + 4;
  return riddle || plain.length <= negated.length ? plain : negated;
}

function shortestBody(codes: RangeSet, escapes: readonly Escape[], unicode: boolean): string {
  let choices: Escape[][] = [[]];
  for (const escape of escapes) {
    if (escape.codes.isSubsetOf(codes)) choices = choices.flatMap((c) => [c, [...c, escape]]);
  }
  const bodies = choices.map((chosen) => bodyText(codes, chosen, unicode));
  return bodies.reduce((best, body) => (body.length < best.length ? body : best));
}

/** The inside of a class: the chosen escapes, then whatever they leave out. */
function bodyText(codes: RangeSet, chosen: readonly Escape[], unicode: boolean): string {
  const missing = chosen.reduce((rest, escape) => rest.minus(escape.codes), codes).ranges();
  const items = chosen.map((escape) => escape.text);
  const write = (code: number): string => characterText(code, '\\]-', unicode);
  const writeRange = ([first, last]: readonly [number, number]): string =>
    first === last ? write(first) : write(first) + (last > first + 1 ? '-' : '') + write(last);
  let hyphen = '';
  let next = 0;
  for (const [, last] of codes.ranges()) {
    const start = next;
    while (next < missing.length && missing[next][0] <= last) next++;
    if (next === start) continue;
    // One range may run across what an escape has covered already.
    const joined = writeRange([missing[start][0], missing[next - 1][1]]);
    const pieces = missing.slice(start, next);
    // A hyphen needs no backslash at the end, so it leaves a range of two.
    const loose = pieces.findIndex(([a, b]) => a <= HYPHEN && HYPHEN <= b && b - a < 2);
    if (loose >= 0) {
      const rest = RangeSet.range(...pieces[loose]).minus(RangeSet.of(HYPHEN));
      pieces.splice(loose, 1, ...rest.ranges());
    }
    const apart = pieces.map(writeRange).join('');
    const keepApart = apart.length + Number(loose >= 0) <= joined.length;
    if (keepApart && loose >= 0) hyphen = '-';
    const item = keepApart ? apart : joined;
    if (items.at(-1) === NUL && /^\d/.test(item)) items[items.length - 1] = LONG_NUL;
    if (item !== '') items.push(item);
  }
  return items.join('') + hyphen;
}
