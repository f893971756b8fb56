import { expect } from 'chai';
import { Alphabet, ArgumentError, LimitError, countWords, fromRegex, words } from 'finitary';
import * as F from 'finitary';
import { allWords } from '../../support/words.js';
import { HIGH, LOW, singles, take, texts } from '../cases.js';

const RANGES = [
  [{ maxLength: 4 }, 0, 4],
  [{ length: 3 }, 3, 3],
  [{ minLength: 2, maxLength: 4 }, 2, 4],
  [{ minLength: 3, maxLength: 2 }, 3, 2],
];

describe('words and countWords', () => {
  it('give what a scan of all short words finds', () => {
    for (const { sketch, automaton, has } of singles()) {
      const all = allWords(sketch.symbols, 4).filter(has);
      for (const [options, min, max] of RANGES) {
        const expected = all.filter(({ length }) => length >= min && length <= max);
        expect(Array.from(words(automaton, options), (word) => [...word])).to.eql(expected);
        expect(countWords(automaton, options)).to.equal(BigInt(expected.length));
      }
      if (!F.isFiniteLanguage(automaton)) continue;
      expect(countWords(automaton)).to.equal(BigInt([...words(automaton)].length));
    }
  });

  it('do not show the classes', () => {
    const interleaved = fromRegex(/[ac]x|by/);
    expect(texts(words(interleaved))).to.eql(['ax', 'by', 'cx']);
    expect(texts(words(F.minimize(interleaved)))).to.eql(['ax', 'by', 'cx']);
    expect(countWords(fromRegex(/[a-z]\d|[0-4]{1,2}/))).to.equal(290n);
  });

  it('leave out the pairs of code points that are no strings', () => {
    expect(countWords(fromRegex(/[^]{2}/))).to.equal(65536n ** 2n);
    expect(countWords(fromRegex(/[^]{2}/u))).to.equal(0x110000n ** 2n - 1024n ** 2n);
    const halves = fromRegex(/[\u{d83d}a][\u{de00}b]/u);
    expect(texts(words(halves))).to.eql(['ab', `a${LOW}`, `${HIGH}b`]);
  });

  it('refuse lengths that make no sense, at the call', () => {
    const a = fromRegex(/a/);
    const wrong = [{ length: -1 }, { maxLength: 1.5 }, { minLength: '1' }, 5, null];
    for (const options of [...wrong, { length: 1, maxLength: 2 }]) {
      expect(() => words(a, options)).to.throw(ArgumentError);
      expect(() => countWords(a, options)).to.throw(ArgumentError);
    }
    expect(countWords(a, { maxLength: Infinity })).to.equal(1n);
  });
});

describe('words', () => {
  it('is lazy on an infinite language, and on an NFA whose DFA is huge', () => {
    expect(texts(take(words(fromRegex(/b*|a/)), 4))).to.eql(['', 'a', 'b', 'bb']);
    const hard = words(fromRegex(/[ab]*a[ab]{40}/), { maxStates: 1000 });
    expect(texts(take(hard, 2))).to.eql(['a'.repeat(41), `${'a'.repeat(40)}b`]);
  });

  it('crosses long gaps between lengths', () => {
    const found = take(words(fromRegex(/([ab]{500}c)*|d/)), 3);
    expect(found.map((word) => word.length)).to.eql([0, 1, 501]);
    expect([...words(fromRegex(/([ab]{2})*/), { length: 999 })]).to.eql([]);
  });

  it('refuses a length past the limit', () => {
    expect(() => words(fromRegex(/a*/), { length: 1e9 }).next()).to.throw(LimitError);
  });
});

describe('countWords', () => {
  const noTwoOnes = fromRegex(/(0|10)*1?/);
  const fibonacci = [1n, 2n];
  while (fibonacci.length <= 3000) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2));

  it('is exact for short words, counted in steps, and long ones, counted by powers', () => {
    for (const length of [0, 1, 50, 3000]) {
      expect(countWords(noTwoOnes, { length })).to.equal(fibonacci[length]);
      const sum = fibonacci.slice(40, length + 1).reduce((x, y) => x + y, 0n);
      expect(countWords(noTwoOnes, { minLength: 40, maxLength: length })).to.equal(sum);
    }
    expect(countWords(fromRegex(/a*b*/), { length: 1e15 })).to.equal(10n ** 15n + 1n);
  });

  it('is exact along chains', () => {
    expect(countWords(fromRegex(/\d{3,300}/))).to.equal(BigInt(`${'1'.repeat(298)}000`));
    expect(countWords(fromRegex(/(x|yz)[ab]{90}(c|d{2,9})?/))).to.equal(2n ** 91n * 10n);
  });

  it('determinizes only the lengths asked for when the DFA is huge', () => {
    expect(countWords(fromRegex(/[ab]*a[ab]{40}/), { length: 60 })).to.equal(2n ** 59n);
  });

  it('needs a length for an infinite language', () => {
    expect(() => countWords(noTwoOnes)).to.throw(ArgumentError, 'infinite');
    expect(() => countWords(noTwoOnes, { minLength: 1 })).to.throw(ArgumentError, 'infinite');
  });

  it('refuses numbers that are too large, and stops at the limits', () => {
    const all = F.universalLanguage(Alphabet.codeUnits);
    expect(() => countWords(all, { length: 1e9 })).to.throw(LimitError, 'bits');
    expect(() => countWords(all, { length: 1e6, maxMemory: 1e6 })).to.throw(LimitError, 'memory');
    const hard = fromRegex(/[ab]*a[ab]{40}/);
    expect(() => countWords(hard, { length: 60, timeoutMs: 0 })).to.throw(LimitError, 'timeoutMs');
  });
});
