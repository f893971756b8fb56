// Code units and code points spell the same strings. These two conversions keep the set of
// strings, and keep any tokens that the alphabet has beside its characters.

import { Alphabet } from '@finitary/core';
import {
  type Budget,
  CODE_POINTS,
  CODE_UNITS,
  CREATE,
  EPSILON,
  HIGH_START,
  LOW_START,
  RangeSet,
  StateSet,
  SymbolTableBuilder,
  type Table,
  codeOf,
  joinSurrogates,
  listedSymbols,
} from '@finitary/core/internal';
import { mapSymbols } from './map-symbols.js';
import { HIGHS, LOWS, readsAnyOf, restrictToStrings } from './strings.js';

/** The given number of characters, and the symbols of `alphabet` that are not characters. */
function textAlphabet(textSize: number, alphabet: Alphabet<unknown>): Alphabet<unknown> {
  const tokens = listedSymbols(alphabet).filter((symbol) => codeOf(symbol) < 0);
  return Alphabet[CREATE](textSize, tokens);
}

/** Adds, for each path on a high and then a low surrogate, a transition on their code point. */
export function unitsToPoints(units: Table<unknown>, budget?: Budget): Table<unknown> {
  const table = mapSymbols(units, textAlphabet(CODE_POINTS, units.alphabet), budget);
  if (!readsAnyOf(table, HIGHS) || !readsAnyOf(table, LOWS)) return table;
  const { offsets, labels, targets } = table;
  const highs = table.classes.sets.map((set) => set.intersect(HIGHS));
  const lows = table.classes.sets.map((set) => set.intersect(LOWS));
  const builder = copyInto(table, budget);
  const pairLabels = new Map<number, number>();
  const pairLabel = (high: number, low: number): number => {
    const key = high * lows.length + low;
    const label = pairLabels.get(key) ?? builder.labelOf(astralSet(highs[high], lows[low]));
    pairLabels.set(key, label);
    return label;
  };
  const between = new StateSet(table.size, budget);
  for (let state = 0; state < table.size; state++) {
    for (let first = table.lowerBound(state, 0); first < offsets[state + 1]; first++) {
      if (highs[labels[first]].isEmpty) continue;
      between.clear();
      between.add(targets[first]);
      between.close(table);
      for (const middle of between.view()) {
        for (let second = table.lowerBound(middle, 0); second < offsets[middle + 1]; second++) {
          if (lows[labels[second]].isEmpty) continue;
          builder.add(state, pairLabel(labels[first], labels[second]), targets[second]);
        }
      }
      budget?.tick(between.size);
    }
  }
  return builder.buildOver(table.alphabet);
}

/** Spells each astral code point as two surrogates. The result may be nondeterministic. */
export function pointsToUnits(points: Table<unknown>, budget?: Budget): Table<unknown> {
  const whole = mapSymbols(points, textAlphabet(CODE_POINTS, points.alphabet), budget);
  const table = restrictToStrings(whole, budget);
  const alphabet = textAlphabet(CODE_UNITS, table.alphabet);
  const builder = copyInto(mapSymbols(table, alphabet, budget), budget);
  const spellings = table.classes.sets.map(surrogatePairs);
  for (let state = 0; state < table.size; state++) {
    for (let at = table.lowerBound(state, 0); at < table.offsets[state + 1]; at++) {
      for (const [highs, lows] of spellings[table.labels[at]]) {
        const middle = builder.addState();
        builder.addSet(state, highs, middle);
        builder.addSet(middle, lows, table.targets[at]);
      }
    }
  }
  return builder.buildOver(alphabet);
}

function copyInto(table: Table<unknown>, budget?: Budget): SymbolTableBuilder {
  const builder = new SymbolTableBuilder(budget);
  const setLabels = table.classes.sets.map((set) => builder.labelOf(set));
  for (let state = 0; state < table.size; state++) {
    builder.addState(table.accepting[state] === 1);
    for (let at = table.offsets[state]; at < table.offsets[state + 1]; at++) {
      const label = table.labels[at];
      builder.add(state, label === EPSILON ? EPSILON : setLabels[label], table.targets[at]);
    }
  }
  for (const state of table.initials) builder.addInitial(state);
  return builder;
}

/** The code points spelled by one of `highs` and then one of `lows`. */
function astralSet(highs: RangeSet, lows: RangeSet): RangeSet {
  const spell = (from: number, to: number, [first, last]: [number, number]): [number, number] => [
    joinSurrogates(from, first),
    joinSurrogates(to, last),
  ];
  const ranges = lows.ranges();
  return RangeSet.fromRanges(
    lows.equals(LOWS)
      ? highs.ranges().map(([from, to]) => spell(from, to, ranges[0]))
      : [...highs].flatMap((high) => ranges.map((range) => spell(high, high, range))),
  );
}

/** The astral members of a set, as products of a set of high surrogates and a set of low ones. */
function surrogatePairs(set: RangeSet): [highs: RangeSet, lows: RangeSet][] {
  const lowsByHigh = new Map<number, [number, number][]>();
  for (const [first, last] of set.intersect(RangeSet.range(CODE_UNITS, CODE_POINTS - 1)).ranges()) {
    for (let from = first; from <= last; from = (from | 0x3ff) + 1) {
      const high = HIGH_START + ((from - CODE_UNITS) >> 10);
      const ranges = lowsByHigh.get(high) ?? [];
      ranges.push([LOW_START + (from & 0x3ff), LOW_START + (Math.min(last, from | 0x3ff) & 0x3ff)]);
      lowsByHigh.set(high, ranges);
    }
  }
  const products = new Map<string, [highs: number[], lows: RangeSet]>();
  for (const [high, ranges] of lowsByHigh) {
    const lows = RangeSet.fromRanges(ranges);
    const product = products.get(lows.key) ?? [[], lows];
    product[0].push(high);
    products.set(lows.key, product);
  }
  return Array.from(products.values(), ([highs, lows]) => [RangeSet.of(...highs), lows]);
}
