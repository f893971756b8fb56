import { expect } from 'chai';
import * as F from 'finitary';
import { sketchAccepts, statesAfter } from '../../support/automata.js';
import { expectLanguage, isString, pairs, singles, splits, symbolsOf } from '../cases.js';

/** Whether a word is from `min` to `max` words of a language in a row. */
function isPower(has, word, min, max) {
  if (word.length === 0) return min <= 0 || has([]);
  const fits = ([u, v]) => u.length > 0 && has(u) && isPower(has, v, min - 1, max - 1);
  return max > 0 && splits(word).some(fits);
}

/** Every way to deal the symbols of a word to two others. */
const deals = (word) =>
  Array.from({ length: 2 ** word.length }, (_, mask) =>
    [0, 1].map((side) => word.filter((_, i) => ((mask >> i) & 1) === side)),
  );

const backwards = (sketch) => ({
  initials: sketch.accepting,
  edges: sketch.edges.map(([from, symbol, to]) => [to, symbol, from]),
});

/** Enough words to stand for all: one for each last symbol and sets of states that they reach. */
function representatives(sketches, symbols, isWord) {
  const found = new Map([['', []]]);
  for (const word of found.values()) {
    for (const next of symbols.map((symbol) => [...word, symbol]).filter(isWord)) {
      const sets = sketches.map((sketch) => [...statesAfter(sketch, next)].sort());
      const key = JSON.stringify([next.at(-1), sets]);
      if (!found.has(key)) found.set(key, next);
    }
  }
  return [...found.values()];
}

function fronts(...operands) {
  const sketches = operands.map((o) => o.sketch);
  return representatives(sketches, symbolsOf(...operands), isString);
}

function backs(...operands) {
  const sketches = operands.map((o) => backwards(o.sketch));
  const isWord = (word) => isString(word.toReversed());
  return representatives(sketches, symbolsOf(...operands), isWord).map((v) => v.toReversed());
}

function isPrefixOf(a) {
  const ends = backs(a);
  return (w) => ends.some((v) => a.has([...w, ...v]));
}

/** For each operation of one operand: how to call it, and which words it must accept. */
const UNARY = {
  star: [F.star, (a) => (w) => isPower(a.has, w, 0, Infinity)],
  plus: [F.plus, (a) => (w) => isPower(a.has, w, 1, Infinity)],
  optional: [F.optional, (a) => (w) => w.length === 0 || a.has(w)],
  reverse: [F.reverse, (a) => (w) => a.has(w.toReversed())],
  removeEpsilon: [F.removeEpsilon, (a) => a.has],
  prefixClosure: [F.prefixClosure, isPrefixOf],
  nonEmptyPrefixes: [
    F.nonEmptyPrefixes,
    (a, isPrefix = isPrefixOf(a)) =>
      (w) =>
        w.length > 0 && isPrefix(w),
  ],
  suffixClosure: [
    F.suffixClosure,
    (a, starts = fronts(a)) =>
      (w) =>
        starts.some((u) => a.has([...u, ...w])),
  ],
  factorClosure: [
    F.factorClosure,
    (a, starts = fronts(a), isPrefix = isPrefixOf(a)) =>
      (w) =>
        starts.some((u) => isPrefix([...u, ...w])),
  ],
  shortestMatches: [
    F.shortestMatches,
    (a) => (w) => a.has(w) && !splits(w).some(([u, v]) => v.length > 0 && a.has(u)),
  ],
  avoiding: [
    F.avoiding,
    (a) => (w) => w.length > 0 && !splits(w).some(([, v]) => splits(v).some(([x]) => a.has(x))),
  ],
};
for (const [min, max] of [
  [0, 0],
  [0, 2],
  [2, 2],
  [1, 3],
  [2, Infinity],
]) {
  UNARY[`repeat from ${min} to ${max}`] = [
    (a) => F.repeat(a, min, max),
    (a) => (w) => isPower(a.has, w, min, max),
  ];
}

const own = (operand, word) => word.filter((symbol) => operand.automaton.alphabet.has(symbol));

const BINARY = {
  union: (a, b) => (w) => a.has(w) || b.has(w),
  intersect: (a, b) => (w) => a.has(w) && b.has(w),
  concat: (a, b) => (w) => splits(w).some(([u, v]) => a.has(u) && b.has(v)),
  shuffle: (a, b) => (w) => deals(w).some(([u, v]) => a.has(u) && b.has(v)),
  synchronize: (a, b) => (w) => a.has(own(a, w)) && b.has(own(b, w)),
  leftQuotient(a, by) {
    const starts = fronts(a, by).filter(by.has);
    return (w) => starts.some((u) => a.has([...u, ...w]));
  },
  rightQuotient(a, by) {
    const ends = backs(a, by).filter(by.has);
    return (w) => ends.some((v) => a.has([...w, ...v]));
  },
};

describe('constructions against their definitions', () => {
  for (const [name, [operation, definition]] of Object.entries(UNARY)) {
    it(name, () => {
      for (const a of singles()) {
        const result = operation(a.automaton);
        expect(result.alphabet).to.equal(a.automaton.alphabet);
        expectLanguage(result, [a], definition(a));
      }
    });
  }

  for (const [name, definition] of Object.entries(BINARY)) {
    it(name, () => {
      for (const [a, b] of pairs()) {
        expectLanguage(F[name](a.automaton, b.automaton), [a, b], definition(a, b));
      }
    });
  }

  it('inflate', () => {
    for (const a of singles()) {
      const result = F.inflate(a.automaton, ['tick', 'a']);
      expect(result.kind).to.equal(a.automaton.kind);
      const symbols = new Set([...symbolsOf(a), 'tick', 'a']);
      expectLanguage(result, [a], (w) => a.has(own(a, w)), [...symbols]);
    }
  });

  it('hide and renameSymbols', () => {
    for (const a of singles().filter(({ automaton }) => automaton.alphabet.size < 4)) {
      const [first] = a.sketch.symbols;
      const replaced = (by) => {
        const edges = a.sketch.edges.map(([p, s, q]) => [p, s === first ? by : s, q]);
        return (w) => sketchAccepts({ ...a.sketch, edges }, w);
      };
      expectLanguage(F.hide(a.automaton, [first]), [a], replaced(null));
      const renamed = F.renameSymbols(a.automaton, [[first, 'c']]);
      expectLanguage(renamed, [a], replaced('c'), [...'abc']);
    }
  });

  it('removeEpsilon keeps the states and leaves no epsilon move', () => {
    for (const { automaton, sketch } of singles()) {
      const result = F.removeEpsilon(automaton);
      expect([...result.edges()].every((edge) => edge.symbols)).to.equal(true);
      expect(result.stateName(sketch.size - 1)).to.equal(`q${sketch.size - 1}`);
    }
  });
});
