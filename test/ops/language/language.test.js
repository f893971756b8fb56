import { expect } from 'chai';
import * as F from 'finitary';
import { buildDfa, randomDfaSketch, statesAfter } from '../../support/automata.js';
import { seeded } from '../../support/random.js';
import { HIGH, LOW, isString, singles } from '../cases.js';

/** The lengths below 21 that have a word, by following all runs and noting the last symbol. */
function lengthsOf({ sketch }) {
  const lengths = [];
  let level = [...statesAfter(sketch, [])].map((state) => [state, '']);
  for (let length = 0; length <= 20; length++) {
    if (level.some(([state]) => sketch.accepting.includes(state))) lengths.push(length);
    const next = new Map();
    for (const [state, last] of level) {
      for (const symbol of sketch.symbols.filter((s) => last !== HIGH || s !== LOW)) {
        for (const to of statesAfter({ ...sketch, initials: [state] }, [symbol])) {
          next.set(`${to} ${symbol === HIGH}`, [to, symbol]);
        }
      }
    }
    level = [...next.values()];
  }
  return lengths;
}

/** A shortest word that is accepted from just one of two sets of states. */
function search(sketch, starts) {
  const found = new Map([['', { word: [], sets: starts.map((initials) => after(initials, [])) }]]);
  function after(initials, word) {
    return [...statesAfter({ ...sketch, initials }, word)].sort();
  }
  for (const { word, sets } of found.values()) {
    const [left, right] = sets.map((set) => set.some((q) => sketch.accepting.includes(q)));
    if (left !== right) return word;
    for (const symbol of sketch.symbols.filter((s) => word.at(-1) !== HIGH || s !== LOW)) {
      const next = sets.map((set) => after(set, [symbol]));
      const key = JSON.stringify([symbol === HIGH, next]);
      if (!found.has(key)) found.set(key, { word: [...word, symbol], sets: next });
    }
  }
  return undefined;
}

describe('questions about a language', () => {
  it('accessibleStates and coaccessibleStates follow the edges', () => {
    for (const { sketch, automaton } of singles()) {
      const silent = sketch.edges.map(([from, , to]) => [from, null, to]);
      const reach = (initials) => [...statesAfter({ initials, edges: silent }, [])].sort();
      const live = Array.from({ length: sketch.size }, (_, state) => state).filter((state) =>
        reach([state]).some((q) => sketch.accepting.includes(q)),
      );
      expect(F.accessibleStates(automaton)).to.eql(reach(sketch.initials));
      expect(F.coaccessibleStates(automaton)).to.eql(live);
    }
  });

  it('isFiniteLanguage, shortestWord and longestWord agree with the lengths of the words', () => {
    for (const a of singles()) {
      const lengths = lengthsOf(a);
      // There are at most 10 pairs of a state and a kind of last symbol, so a longer word pumps.
      const finite = lengths.every((length) => length < 10);
      expect(F.isFiniteLanguage(a.automaton)).to.equal(finite);
      const expectWord = (word, length) => {
        expect(word?.length).to.equal(length);
        if (word) expect(a.has([...word])).to.equal(true);
      };
      expectWord(F.shortestWord(a.automaton), lengths[0]);
      if (finite) expectWord(F.longestWord(a.automaton), lengths.at(-1));
      else expect(() => F.longestWord(a.automaton)).to.throw(F.ArgumentError, 'infinite');
    }
  });

  it('the shortest word is the first one, and the same for every automaton of a language', () => {
    for (const { automaton } of singles()) {
      const [first] = F.words(automaton);
      const text = F.shortestWord(automaton)?.toText();
      expect(text).to.equal(first?.toText());
      expect(F.shortestWord(F.minimize(automaton))?.toText()).to.equal(text);
    }
  });

  it('shortestWord and longestWord prefer readable characters', () => {
    expect(F.shortestWord(F.fromRegex(/\0.|[^\0]\d/su)).toText()).to.equal('a0');
    expect(F.longestWord(F.fromRegex(/a|(\0|z)?[^a-z]/)).toText()).to.equal('z0');
  });

  it('isPrefixClosed looks for a rejected word that an accepted one extends', () => {
    for (const { sketch, automaton, has } of singles()) {
      const seen = new Set();
      const queue = [[]];
      let closed = true;
      for (const word of queue) {
        if (word.length > 0 && has(word) && !has(word.slice(0, -1))) closed = false;
        const key = JSON.stringify([word.at(-1), [...statesAfter(sketch, word)].sort()]);
        if (seen.has(key) || !isString(word)) continue;
        seen.add(key);
        queue.push(...sketch.symbols.map((symbol) => [...word, symbol]));
      }
      expect(F.isPrefixClosed(automaton)).to.equal(closed);
      expect(F.isPrefixClosed(F.prefixClosure(automaton))).to.equal(true);
    }
  });

  it('separatingWord is as short as an exhaustive search finds', () => {
    const random = seeded(6);
    const larger = Array.from({ length: 40 }, () => randomDfaSketch(random, ['a', 'b'], 12));
    const cases = larger.map((sketch) => ({ sketch, automaton: buildDfa(sketch) }));
    for (const { sketch, automaton } of [...singles(), ...cases]) {
      for (let q = 0; q < sketch.size; q++) {
        const word = F.separatingWord(automaton, 0, q);
        expect(word?.length).to.equal(search(sketch, [[0], [q]])?.length);
        const accepts = (state) =>
          [...statesAfter({ ...sketch, initials: [state] }, word)].some((reached) =>
            sketch.accepting.includes(reached),
          );
        if (word) expect(accepts(0)).to.not.equal(accepts(q));
      }
    }
  });

  it('separatingWord refuses a foreign state', () => {
    expect(() => F.separatingWord(F.fromWords(['a']), 0, 2)).to.throw(F.InvalidAutomatonError);
  });

  it('none of them determinizes', () => {
    const hard = F.fromRegex(/[ab]*a[ab]{40}/);
    const options = { maxStates: 1000 };
    expect(F.isFiniteLanguage(hard, options)).to.equal(false);
    expect(F.isPrefixClosed(hard, options)).to.equal(false);
    expect(F.shortestWord(hard, options).toText()).to.equal('a'.repeat(41));
  });
});
