// The shortest way to write a set of characters: as itself or negated, and with each choice of
// the escapes, such as `\w`, that it contains.

import { CODE_POINTS, CODE_UNITS, RangeSet } from '@finitary/core/internal';
import { LINE_TERMINATORS, SPACES, WORD_CHARACTERS } from '../syntax/character-sets.js';
import { LONG_NUL, NUL, characterText } from './characters.js';
import { type Escape, propertiesIn, shorthands } from './escapes.js';

/** What a class will be read with. */
export interface ClassStyle {
  /** The `u` flag. */
  readonly unicode: boolean;
  /** The `i` flag, without `u`. The set must have both cases of each letter that it has. */
  readonly ignoreCase?: boolean;
  /** Whether the pattern has tokens, which a negated class would match too. */
  readonly amongTokens?: boolean;
}

const HYPHEN = 0x2d;
const UPPER_CASE = RangeSet.range(0x41, 0x5a);
/** A body that needs no brackets. */
const PROPERTY = /^\\p\{[\w=]+\}$/;
/** `[^\W_]` is shorter than `[\dA-Za-z]`, but a riddle must save more than that. */
const RIDDLE_PENALTY = 4;

/** Writes a set of characters as one atom. `special` lists what needs a backslash on its own. */
export function classText(codes: RangeSet, special: string, style: ClassStyle): string {
  const { unicode, ignoreCase, amongTokens } = style;
  const needed = ignoreCase ? codes.minus(UPPER_CASE) : codes;
  if (needed.size === 1) return characterText(needed.bounds[0], special, unicode);
  const others = codes.complement(unicode ? CODE_POINTS : CODE_UNITS);
  if (!amongTokens && others.equals(LINE_TERMINATORS)) return '.';
  const escapes = shorthands(unicode).filter((escape) => !(amongTokens && escape.negated));
  const named = escapes.find((escape) => escape.codes.equals(codes));
  if (named) return named.text;

  const plain = (): string => {
    const body = shortestBody(codes, escapes, style);
    return PROPERTY.test(body) ? body : `[${body.replace(/^\^/, '\\^')}]`;
  };
  const negated = (): string => {
    const body = shortestBody(others, escapes, style);
    return PROPERTY.test(body) ? body.replace('p', 'P') : `[^${body}]`;
  };
  if (amongTokens) return plain();
  if (!isSmall(codes, unicode)) return shortest([negated(), plain()]);
  if (!codes.isSubsetOf(WORD_CHARACTERS) && !codes.isSubsetOf(SPACES)) return plain();
  const [direct, riddle] = [plain(), negated()];
  return riddle.length + RIDDLE_PENALTY < direct.length ? riddle : direct;
}

/** Whether a set is the lesser half of the characters, and so the natural one to list. */
function isSmall(codes: RangeSet, unicode: boolean): boolean {
  return 2 * codes.size <= (unicode ? CODE_POINTS : CODE_UNITS);
}

function shortest(texts: readonly string[]): string {
  return texts.reduce((best, text) => (text.length < best.length ? text : best));
}

function shortestBody(codes: RangeSet, escapes: readonly Escape[], style: ClassStyle): string {
  const properties = style.unicode && isSmall(codes, true) ? propertiesIn(codes) : [];
  let choices = properties.length > 0 ? [[], properties] : [properties];
  for (const escape of escapes) {
    if (codes.has(escape.codes.bounds[0]) && escape.codes.isSubsetOf(codes))
      choices = choices.flatMap((c) => [c, [...c, escape]]);
  }
  const targets = style.ignoreCase ? [codes.minus(UPPER_CASE), codes] : [codes];
  return shortest(targets.flatMap((set) => choices.map((c) => bodyText(set, c, style.unicode))));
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
