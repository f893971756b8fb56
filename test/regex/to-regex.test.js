import { expect } from 'chai';
import {
  Alphabet,
  AlphabetError,
  ArgumentError,
  LimitError,
  MutableDfa,
  concat,
  fromRegex,
  fromWords,
  isEquivalent,
  minimize,
  reverse,
  toGnfa,
  toRegExp,
  toRegex,
} from 'finitary';
import {
  allDfaSketches,
  buildDfa,
  buildNfa,
  randomDfaSketch,
  randomNfaSketch,
  sketchAccepts,
} from '../support/automata.js';
import { seeded } from '../support/random.js';
import { allWords } from '../support/words.js';
import { randomPattern } from './support/patterns.js';

const readBack = (regex, alphabet) =>
  fromRegex(String(regex), { dialect: regex.dialect, flags: regex.flags, alphabet });

/** The pattern from the minimal DFA alone, once it is known to have the right language. */
function shortPattern(automaton) {
  const dfa = minimize(automaton);
  const regex = toRegex(dfa);
  expect(isEquivalent(readBack(regex), dfa), String(regex)).to.equal(true);
  return String(regex);
}

function expectSameWords(sketch, automaton, words) {
  const regexp = toRegExp(automaton);
  const wrong = words.filter((word) => regexp.test(word.join('')) !== sketchAccepts(sketch, word));
  expect(wrong, String(regexp)).to.deep.equal([]);
  expect(isEquivalent(fromRegex(regexp), automaton), String(regexp)).to.equal(true);
}

/** A DFA with the states `0 … size - 1`, where `next` gives a state or `undefined`. */
function dfaOf(symbols, size, next, accepts) {
  const dfa = new MutableDfa(Alphabet.from(symbols));
  for (let state = 0; state < size; state++) dfa.addState({ accepting: accepts(state) });
  dfa.setInitial(0);
  for (let state = 0; state < size; state++) {
    for (const symbol of symbols) {
      const target = next(state, symbol);
      if (target < size) dfa.addTransition(state, symbol, target);
    }
  }
  return dfa.freeze();
}

const multiplesOf = (m) =>
  dfaOf(
    '01',
    m,
    (r, bit) => (2 * r + Number(bit)) % m,
    (r) => r === 0,
  );

describe('toRegex', () => {
  it('is right for every DFA of two states', () => {
    const words = allWords(['a', 'b'], 4);
    for (const sketch of allDfaSketches(['a', 'b'], 2))
      expectSameWords(sketch, buildDfa(sketch), words);
  });

  it('is right for random DFAs and NFAs, over symbols that need escaping', () => {
    const random = seeded(9);
    for (const symbols of [
      ['+', '?'],
      [']', '-', '^'],
      ['/', '\n'],
      ['\0', '0'],
      ['😀', '\\'],
    ]) {
      const words = allWords(symbols, 3);
      for (let i = 0; i < 12; i++) {
        const [dfa, nfa] = [randomDfaSketch(random, symbols), randomNfaSketch(random, symbols)];
        expectSameWords(dfa, buildDfa(dfa), words);
        expectSameWords(nfa, buildNfa(nfa), words);
      }
    }
  });

  it('is right for the languages of random patterns', () => {
    const random = seeded(10);
    for (let i = 0; i < 60; i++)
      shortPattern(fromRegex(randomPattern(random, ['a', '[ab]', '\\w', '-'], 3)));
  });

  const recovered = [
    '[]',
    '()',
    'a*',
    '(0|1(01*0)*1)*',
    '\\d{3}-\\d{4}',
    '[+-]?\\d+(\\.\\d+)?',
    '"([^"\\\\]|\\\\.)*"',
    '(\\d{1,3}\\.){3}\\d{1,3}',
    '\\d{1,3}(,\\d{3})*',
    '(\\w+\\.){1,5}',
    '\\w{1,10}\\d{1,5}',
    'a?b?c?d?e?f?',
    '.+@.+\\..+',
    '[^]*(bar|foo)[^]*',
    '[ab]*a[ab]{10}',
    '(([\\da-z][\\da-z-]{0,61})?[\\da-z]\\.)+[a-z]{2,6}',
  ];
  for (const source of recovered) {
    it(`finds a pattern as short as ${source} from its minimal DFA`, () => {
      expect(shortPattern(fromRegex(source))).to.have.lengthOf.at.most(source.length);
    });
  }

  it('is no longer than refa on the binary multiples of 3 to 13', () => {
    for (const [m, refa] of [
      [3, 14],
      [5, 41],
      [7, 132],
      [11, 495],
      [13, 777],
    ]) {
      expect(shortPattern(multiplesOf(m))).to.have.lengthOf.at.most(refa);
    }
  });

  it('gives the same pattern for equal DFAs, every time', () => {
    const sevens = dfaOf(
      '01',
      21,
      (r, bit) => (2 * r + Number(bit)) % 21,
      (r) => r % 7 === 0,
    );
    expect(toRegex(sevens).equals(toRegex(multiplesOf(7)))).to.equal(true);
  });

  it('writes no loop that would send RegExp into exponential backtracking', () => {
    for (const [source, text] of [
      ['([\\w.]*[a-z])*@', 'a'],
      ['(\\d+,?)+;', '1'],
      ['(a|aa|b?a)+c', 'a'],
      ['((ab|a)(ba|b)?)*c', 'ab'],
    ]) {
      expect(toRegExp(fromRegex(source)).test(text.repeat(200)), source).to.equal(false);
    }
  });

  it('writes an NFA whose DFA is out of reach in both directions', () => {
    const nfa = concat(fromRegex('[ab]*a[ab]{40}c'), reverse(fromRegex('[ab]*a[ab]{40}')));
    expect(String(toRegex(nfa))).to.equal('[ab]*a[ab]{40}c[ab]{40}a[ab]*');
  });

  it('prints tokens and numbers so that they parse back', () => {
    const random = seeded(11);
    for (const symbols of [
      ['open', 'read', 'close'],
      [1, 10, -2],
      ['a', 'a b', 0],
    ]) {
      for (let i = 0; i < 8; i++) {
        const dfa = buildDfa(randomDfaSketch(random, symbols, 3));
        expect(isEquivalent(readBack(toRegex(dfa)), dfa)).to.equal(true);
      }
    }
  });

  it('copes with long chains, with and without accepting states along them', () => {
    const size = 20_000;
    const letter = (state) => 'abc'[(state * state + (state >> 3)) % 3];
    const along = (state, symbol) => (symbol === letter(state) ? state + 1 : undefined);
    expect(
      String(
        toRegex(
          dfaOf(
            'a',
            size,
            (q) => q + 1,
            () => true,
          ),
        ),
      ),
    ).to.equal('a{0,19999}');
    for (const accepts of [(state) => state === size - 1, () => true]) {
      const chain = dfaOf('abc', size, along, accepts);
      expect(isEquivalent(fromRegex(toRegex(chain)), chain)).to.equal(true);
    }
  });

  it('writes a word list in fewer characters than the words have', () => {
    const random = seeded(12);
    const word = () =>
      Array.from({ length: 3 + random(5) }, () => 'abcdefghijklmnopqrstuvwxyz'[random(26)]).join(
        '',
      );
    const list = Array.from({ length: 2000 }, word);
    expect(shortPattern(fromWords(list))).to.have.lengthOf.below(list.join('|').length);
  });

  it('refuses a pattern that would be enormous, and names the way out', () => {
    const random = seeded(13);
    const tangle = dfaOf(
      'ab',
      150,
      () => random(150),
      () => random(2) === 0,
    );
    expect(() => toRegex(tangle))
      .to.throw(LimitError, /Raise maxLength/)
      .with.property('value', 1e6);
    expect(() => toRegex(multiplesOf(3), { maxLength: 13 })).to.throw(LimitError);
    expect(String(toRegex(multiplesOf(3), { maxLength: 14 }))).to.have.lengthOf(14);
  });

  it('counts a deeply nested result against maxMemory', () => {
    const random = seeded(15);
    const word = Array.from({ length: 1000 }, () => 'abcdefgh'[random(8)]).join('');
    const prefixes = fromWords(Array.from({ length: 1001 }, (_, i) => word.slice(0, i)));
    expect(() => toRegex(prefixes, { maxMemory: 1e6 }))
      .to.throw(LimitError)
      .with.property('limit', 'maxMemory');
    expect(isEquivalent(fromRegex(toRegex(prefixes, { maxMemory: 4e6 })), prefixes)).to.equal(true);
  });

  it('obeys the other limits, and checks its arguments', () => {
    for (const limits of [{ maxMemory: 20_000 }, { timeoutMs: 0 }]) {
      const call = () => toRegex(multiplesOf(13), limits);
      expect(call).to.throw(LimitError).with.property('limit', Object.keys(limits)[0]);
    }
    expect(() => toRegex(multiplesOf(3), { maxLength: 'short' })).to.throw(ArgumentError);
    expect(() => toRegex(/a/)).to.throw(ArgumentError, /fromRegex/);
  });
});

describe('toRegExp', () => {
  it('is anchored, captures nothing, and takes the flags that it needs', () => {
    const cases = [
      [/(ab|c)+|d/, '/^(?:(?:ab|c)+|d)$/'],
      [/.😀/u, '/^.😀$/u'],
      [/abc/u, '/^abc$/'],
      [/select|[^x]/i, '/^(?:[^x]|select)$/i'],
      [/[Aa]b/, '/^[Aa]b$/'],
      [/[Aa]é/, '/^[Aa]é$/'],
      [/\d+/i, '/^\\d+$/'],
    ];
    for (const [pattern, text] of cases) {
      const regexp = toRegExp(fromRegex(pattern));
      expect(String(regexp)).to.equal(text);
      expect(isEquivalent(fromRegex(regexp), fromRegex(pattern))).to.equal(true);
    }
  });

  it('folds case without changing any class', () => {
    const random = seeded(14);
    const atoms = ['a', 'K', '[^s]', '\\W', '[@-C]', '[Y-b]', '\\w', '[^\\d_A-F]', '[é-]'];
    for (let i = 0; i < 60; i++) {
      const pattern = new RegExp(
        `x${atoms[random(9)]}|${atoms[random(9)]}|${atoms[random(9)]}`,
        'i',
      );
      const regexp = toRegExp(fromRegex(pattern));
      expect(
        isEquivalent(fromRegex(regexp), fromRegex(pattern)),
        `${pattern} as ${regexp}`,
      ).to.equal(true);
    }
  });

  it('refuses a pattern that RegExp cannot hold', () => {
    // No letter or run of letters comes twice in a row, so nothing can be counted.
    const text = Array.from({ length: 33_000 }, (_, i) =>
      String.fromCharCode(0x4e00 + (i % 50)),
    ).join('');
    const prefixes = Array.from({ length: 1100 }, (_, i) => text.slice(0, i));
    for (const [words, limit] of [
      [[text], 'regExpLength'],
      [prefixes, 'regExpNesting'],
    ]) {
      expect(() => toRegExp(fromWords(words)))
        .to.throw(LimitError)
        .with.property('limit', limit);
    }
  });

  it('refuses symbols that are not characters', () => {
    const dfa = fromWords([['a', 'open']]);
    expect(() => toRegExp(dfa))
      .to.throw(AlphabetError)
      .with.property('symbol', 'open');
  });
});

describe('toGnfa', () => {
  it('shows elimination with tidy labels', () => {
    const gnfa = toGnfa(multiplesOf(3)).eliminate(2);
    expect(String(gnfa.label(1, 1))).to.equal('01*0');
    expect(String(gnfa.eliminateAll())).to.equal('(0|1(01*0)*1)*');
  });

  it('keeps the language at every step', () => {
    const random = seeded(15);
    for (let i = 0; i < 25; i++) {
      const nfa = buildNfa(randomNfaSketch(random, ['a', 'b']));
      for (let gnfa = toGnfa(nfa); gnfa.nextState() !== undefined;) {
        gnfa = gnfa.eliminate();
        expect(isEquivalent(fromRegex(gnfa.eliminateAll()), nfa)).to.equal(true);
      }
    }
  });

  it('stays right when labels grow too long to tidy', () => {
    expect(
      isEquivalent(fromRegex(toGnfa(multiplesOf(15)).eliminateAll()), multiplesOf(15)),
    ).to.equal(true);
  });
});
