import { expect } from 'chai';
import fc from 'fast-check';
import * as F from 'finitary';
import { shapeOf } from '../../support/automata.js';
import { allWords } from '../../support/words.js';
import { HIGH, LOW, texts } from '../cases.js';
import { editDistance } from './edit-distance.js';

const { Alphabet, AlphabetError, ArgumentError, LimitError, fromWords, levenshtein } = F;

/** An NFA with one path for each word. */
function paths(alphabet, words) {
  const path = (word) => [...word].map((symbol) => F.symbolLanguage(alphabet, symbol));
  const start = F.epsilonLanguage(alphabet);
  return F.union(F.emptyLanguage(alphabet), ...words.map((w) => F.concat(start, ...path(w))));
}

describe('fromWords', () => {
  it('keeps to its time limit within one endless word', () => {
    const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 'a' }) }) };
    expect(() => fromWords([endless], { timeoutMs: 0 })).to.throw('timeoutMs');
  });

  it('is identical to minimize on every set of short words', () => {
    const alphabet = Alphabet.of('b', 'a');
    const pool = allWords(['a', 'b'], 2);
    for (let mask = 0; mask < 2 ** pool.length; mask++) {
      const words = pool.filter((_, i) => (mask >> i) & 1);
      const expected = F.minimize(paths(alphabet, words));
      expect(shapeOf(fromWords(words, { alphabet }))).to.eql(shapeOf(expected));
    }
  });

  it('is identical to minimize on unsorted text, with repeats and surrogates', () => {
    const character = fc.constantFrom('a', 'b', '\0', '\uffff', '😀', HIGH, LOW);
    const lists = fc.array(fc.string({ unit: character, maxLength: 4 }), { maxLength: 12 });
    const check = (words) => {
      const dfa = fromWords(words);
      expect(shapeOf(dfa)).to.eql(shapeOf(F.minimize(paths(Alphabet.codePoints, words))));
      expect(texts(F.words(dfa))).to.have.members([...new Set(words)]);
    };
    fc.assert(fc.property(lists, check), { seed: 7, numRuns: 150 });
  });

  it('chooses an alphabet that does not depend on the order, where symbols have one', () => {
    expect(fromWords(['a']).alphabet).to.equal(Alphabet.codePoints);
    expect([...fromWords([[10, 9], [2]]).alphabet]).to.eql([2, 9, 10]);
    expect([...fromWords([['put', 'get'], 'x']).alphabet]).to.eql(['get', 'put', 'x']);
    expect([...fromWords([['b', 1], ['a']]).alphabet]).to.eql(['b', 1, 'a']);
  });

  it('reads iterators once, and compares symbols by value', () => {
    function* source() {
      yield [F.Word.of(1), F.Word.of(2)].values();
      yield [F.Word.of(1)].values();
    }
    const dfa = fromWords(source());
    expect([dfa.size, dfa.alphabet.size, dfa.accepts([F.Word.of(1)])]).to.eql([3, 2, true]);
  });

  it('splits text into code units if asked to', () => {
    const dfa = fromWords(['😀'], { alphabet: Alphabet.codeUnits });
    expect([dfa.size, dfa.accepts('😀')]).to.eql([3, true]);
  });

  it('refuses what is no list of words over the alphabet', () => {
    for (const wrong of ['abc', 5, undefined, [5], [null]]) {
      expect(() => fromWords(wrong)).to.throw(ArgumentError);
    }
    expect(() => fromWords(['ab'], { alphabet: Alphabet.of('a') })).to.throw(AlphabetError, '"b"');
    const alphabet = Alphabet.codePoints;
    expect(() => fromWords([[HIGH, LOW]], { alphabet })).to.throw(AlphabetError, 'surrogate');
  });

  it('stops at the limits, on an endless source too', () => {
    expect(() => fromWords(['abcdef'], { maxStates: 5 })).to.throw(LimitError, 'maxStates');
    let read = 0;
    function* endless(value) {
      for (read = 0; ; read++) yield value;
    }
    const options = { maxMemory: 1e5 };
    expect(() => fromWords(endless(''), options)).to.throw(LimitError, 'maxMemory');
    expect(() => fromWords([endless(0)], options)).to.throw(LimitError, 'maxMemory');
    for (const long of ['a'.repeat(10_000), new Array(10_000).fill(0)]) {
      expect(() => fromWords(endless(long), options)).to.throw(LimitError, 'maxMemory');
      expect(read).to.be.below(10);
    }
  });
});

describe('levenshtein', () => {
  it('accepts the words that the edit-distance table does', () => {
    const candidates = allWords(['a', 'b', '😀'], 4);
    for (const word of allWords(['a', '😀'], 3)) {
      for (const k of [0, 1, 2]) {
        const nfa = levenshtein(word.join(''), k);
        const near = candidates.filter((other) => editDistance(word, other) <= k);
        expect(candidates.filter((other) => nfa.accepts(other.join('')))).to.eql(near);
      }
    }
  });

  it('edits any symbols, given their alphabet', () => {
    const near = levenshtein([1], 1, { alphabet: Alphabet.integers(0, 1) });
    expect(texts(F.words(near))).to.eql(['', '0', '1', '01', '10', '11']);
    expect(() => levenshtein([1], 1)).to.throw(ArgumentError, 'alphabet');
    expect(() => levenshtein('c', 1, { alphabet: Alphabet.of('a') })).to.throw(AlphabetError);
  });

  it('refuses a distance that is no count, or too large', () => {
    expect(() => levenshtein('a', -1)).to.throw(ArgumentError, 'k');
    expect(() => levenshtein('a', 1e9)).to.throw(LimitError, 'maxStates');
  });
});
