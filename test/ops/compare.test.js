import { expect } from 'chai';
import {
  Alphabet,
  ArgumentError,
  compare,
  counterexample,
  determinize,
  fromRegex,
  isDisjoint,
  isEmpty,
  isEquivalent,
  isSubset,
  isUniversal,
  minimize,
} from 'finitary';
import {
  allDfaSketches,
  buildDfa,
  buildNfa,
  randomNfaSketch,
  randomOperand,
  sketchAccepts,
  statesAfter,
} from '../support/automata.js';
import { seeded } from '../support/random.js';

/** One shortest word for each pair of state sets that two sketches can be in together. */
function probes(a, b) {
  const symbols = [...new Set([...a.symbols, ...b.symbols])];
  const words = new Map();
  const offer = (word) => {
    const key = [a, b].map((sketch) => [...statesAfter(sketch, word)].sort()).join('|');
    if (!words.has(key)) words.set(key, word);
  };
  offer([]);
  for (const word of words.values()) for (const symbol of symbols) offer([...word, symbol]);
  return [...words.values()];
}

const PARTS = { onlyLeft: [true, false], onlyRight: [false, true], both: [true, true] };

function expectAnswers(a, b) {
  const result = compare(a.automaton, b.automaton);
  const words = probes(a.sketch, b.sketch);
  const context = JSON.stringify([a.sketch, b.sketch]);
  const exists = {};
  for (const [part, [left, right]] of Object.entries(PARTS)) {
    const fits = (w) => sketchAccepts(a.sketch, w) === left && sketchAccepts(b.sketch, w) === right;
    const shortest = words.find(fits);
    exists[part] = shortest !== undefined;
    expect(result[part]?.length, context).to.equal(shortest?.length);
    if (shortest) expect(fits([...result[part]]), context).to.equal(true);
  }
  const holds = {
    equal: !exists.onlyLeft && !exists.onlyRight,
    subset: !exists.onlyLeft,
    superset: !exists.onlyRight,
    disjoint: !exists.both,
    overlap: true,
  };
  expect(result.relation).to.equal(Object.keys(holds).find((relation) => holds[relation]));
  const refuters = {
    equal: ['onlyLeft', 'onlyRight'],
    subset: ['onlyLeft'],
    superset: ['onlyRight'],
    disjoint: ['both'],
  };
  for (const [claim, parts] of Object.entries(refuters)) {
    const found = parts.map((part) => result[part]).filter(Boolean);
    const [shortest] = found.sort((v, w) => v.length - w.length);
    expect(counterexample(a.automaton, claim, b.automaton)?.toText()).to.equal(shortest?.toText());
  }
  const answers = [isEquivalent, isSubset, isDisjoint].map((ask) => ask(a.automaton, b.automaton));
  expect(answers, context).to.deep.equal([holds.equal, holds.subset, holds.disjoint]);
}

describe('compare and the questions', () => {
  it('agree with brute force on all pairs of tiny DFAs', () => {
    const operands = [...allDfaSketches(['a'], 2), ...allDfaSketches(['a', 'b'], 1)].map(
      (sketch) => ({ sketch, automaton: buildDfa(sketch) }),
    );
    for (const a of operands) for (const b of operands) expectAnswers(a, b);
  });

  it('agree with brute force on random automata over different alphabets', () => {
    const random = seeded(41);
    for (let i = 0; i < 800; i++) expectAnswers(randomOperand(random), randomOperand(random));
  });

  it('agree with brute force on NFAs that differ in one edge, where antichains prune', () => {
    const random = seeded(42);
    for (let i = 0; i < 300; i++) {
      const sketch = randomNfaSketch(random, ['a', 'b'], 6 + random(4));
      const pair = [sketch, { ...sketch, edges: sketch.edges.slice(1) }];
      const [a, b] = pair.map((s) => ({ sketch: s, automaton: buildNfa(s) }));
      expectAnswers(a, b);
      expect(isEquivalent(determinize(a.automaton), minimize(a.automaton))).to.equal(true);
    }
  });

  it('agree with brute force where fingerprints cannot tell all states apart', () => {
    const random = seeded(44);
    // States 512 apart share the bits of a 512-bit fingerprint.
    const spread = (state) => (state % 2) * 512 + (state >> 1);
    for (let i = 0; i < 40; i++) {
      const { symbols, initials, accepting, edges } = randomNfaSketch(random, ['a', 'b'], 8);
      const [a, b] = [edges, edges.slice(1)].map((kept) => {
        const sketch = {
          symbols,
          size: 520,
          initials: initials.map(spread),
          accepting: accepting.map(spread),
          edges: kept.map(([from, symbol, to]) => [spread(from), symbol, spread(to)]),
        };
        return { sketch, automaton: buildNfa(sketch) };
      });
      expectAnswers(a, b);
    }
  });

  it('isEquivalent sees one changed state in DFAs that take many batches', () => {
    const random = seeded(45);
    const size = 3000;
    for (const symbols of [
      ['a', 'b'],
      ['a', 'b', 'unused'],
    ]) {
      const states = Array.from({ length: size }, (_, q) => q);
      const edges = states.flatMap((q) => [
        [q, 'a', (q + 1) % size],
        [q, 'b', random(size)],
      ]);
      const accepting = states.filter(() => random(2));
      const build = (accepting) => buildDfa({ symbols, size, initials: [0], accepting, edges });
      const original = build(accepting);
      expect(isEquivalent(original, minimize(original))).to.equal(true);
      for (let i = 0; i < 20; i++) {
        const changed = build(accepting.toSpliced(random(accepting.length), 1));
        expect(isEquivalent(original, changed)).to.equal(false);
      }
    }
  });

  it('isEmpty and isUniversal agree with brute force', () => {
    const random = seeded(43);
    for (let i = 0; i < 400; i++) {
      const { sketch, automaton } = randomOperand(random);
      const verdicts = probes(sketch, sketch).map((word) => sketchAccepts(sketch, word));
      expect(isEmpty(automaton)).to.equal(!verdicts.includes(true));
      expect(isUniversal(automaton)).to.equal(!verdicts.includes(false));
    }
  });

  it('counterexample refuses a claim that no word can refute', () => {
    const a = fromRegex('a');
    expect(() => counterexample(a, 'overlap', a)).to.throw(ArgumentError, 'claim');
  });

  it('isUniversal takes another alphabet', () => {
    expect(isUniversal(fromRegex('[ab]*'))).to.equal(false);
    expect(isUniversal(fromRegex('[ab]*'), { alphabet: Alphabet.of('b', 'a') })).to.equal(true);
    expect(isUniversal(fromRegex(''), { alphabet: Alphabet.of() })).to.equal(true);
  });

  it('never determinize an NFA whose DFA is enormous', () => {
    const limits = { maxStates: 20_000 };
    const [hard, same] = ['[ab]*a[ab]{40}', '[ab]*a[ab]{20}[ab]{20}'].map((p) => fromRegex(p));
    expect(isUniversal(hard, limits)).to.equal(false);
    expect(isEquivalent(hard, same, limits)).to.equal(true);
    const { relation, onlyRight, both } = compare(hard, fromRegex('[ab]*'), limits);
    expect([relation, onlyRight.length, both.length]).to.deep.equal(['subset', 0, 41]);
  });

  it('show readable characters where there is a choice', () => {
    const onlyLeft = (a, b) => compare(fromRegex(a), fromRegex(b)).onlyLeft.toText();
    expect(onlyLeft(/\d+/, /\d{3}/)).to.equal('0');
    expect(onlyLeft(/[^]/, String.raw`[\0-\x1f]x`)).to.equal('a');
    expect(onlyLeft(/[^a-z]{2}/, /x/)).to.equal('00');
    expect(onlyLeft(/\s/, /x/)).to.equal(' ');
  });
});
