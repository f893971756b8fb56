// What the engines read. Each code unit of a text is one symbol, so a position is always a string
// index and a step is always one unit. A half of a surrogate pair is a symbol that also knows its
// whole code point. So one automaton can hold patterns with and without the `u` flag, exactly.
//
//   0x0000 …   0xFFFF   a code unit that is in no pair
//  0x10000 … 0x10FFFF   the first half of that code point
// 0x110000 … 0x20FFFF   the second half of the code point that is `SECOND` less
//            0x210000   `EDGE`: before the text, or after it

import {
  CODE_POINTS,
  CODE_UNITS,
  HIGH_START,
  LOW_END,
  LOW_START,
  RangeSet,
  isHighSurrogate,
  isLowSurrogate,
  joinSurrogates,
} from '@finitary/core/internal';

/** What is added to a code point to make the symbol of its second half. */
export const SECOND = CODE_POINTS - CODE_UNITS;
/** The symbol outside the text. */
export const EDGE = CODE_POINTS + SECOND;
/** The code points that take two code units. */
export const ASTRAL = RangeSet.range(CODE_UNITS, CODE_POINTS - 1);

const HIGHS = RangeSet.range(HIGH_START, LOW_START - 1);
const LOWS = RangeSet.range(LOW_START, LOW_END - 1);
const LOW_COUNT = LOW_END - LOW_START;

/** The symbol at an index, which may lie outside the text. */
export function symbolAt(text: string, index: number): number {
  if (index < 0 || index >= text.length) return EDGE;
  const unit = text.charCodeAt(index);
  if (isHighSurrogate(unit) && splitsPair(text, index + 1)) {
    return joinSurrogates(unit, text.charCodeAt(index + 1));
  }
  if (isLowSurrogate(unit) && splitsPair(text, index)) {
    return joinSurrogates(text.charCodeAt(index - 1), unit) + SECOND;
  }
  return unit;
}

/** The code unit of a symbol, as a string. */
export function unitOf(symbol: number): string {
  return symbol < CODE_POINTS
    ? String.fromCodePoint(symbol)[0]
    : String.fromCodePoint(symbol - SECOND)[1];
}

/** Whether a position lies between the halves of a surrogate pair. */
export function splitsPair(text: string, at: number): boolean {
  return (
    at > 0 &&
    at < text.length &&
    isLowSurrogate(text.charCodeAt(at)) &&
    isHighSurrogate(text.charCodeAt(at - 1))
  );
}

/** Each member of `set`, plus `distance`. */
export function shifted(set: RangeSet, distance: number): RangeSet {
  return new RangeSet(set.bounds.map((bound) => bound + distance));
}

/** Whether a set has a member from `limit` up. */
export function reaches({ bounds }: RangeSet, limit: number): boolean {
  return bounds.length > 0 && bounds[bounds.length - 1] > limit;
}

/** The symbols with which the code points of a set end. Those with which they begin are the set. */
export function lastSymbols(points: RangeSet): RangeSet {
  return points.minus(ASTRAL).union(shifted(points.intersect(ASTRAL), SECOND));
}

/** The symbols whose code unit is in a set. */
export function unitSymbols(units: RangeSet): RangeSet {
  if (!reaches(units, HIGH_START)) return units;
  const ranges = units.ranges();
  for (const [first, last] of units.intersect(HIGHS).ranges()) {
    ranges.push([joinSurrogates(first, LOW_START), joinSurrogates(last, LOW_END - 1)]);
  }
  for (const [first, last] of units.intersect(LOWS).ranges()) {
    if (last - first + 1 === LOW_COUNT) {
      ranges.push([CODE_POINTS, EDGE - 1]);
      continue;
    }
    for (let high = HIGH_START; high < LOW_START; high++) {
      ranges.push([joinSurrogates(high, first) + SECOND, joinSurrogates(high, last) + SECOND]);
    }
  }
  return RangeSet.fromRanges(ranges);
}
