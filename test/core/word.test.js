import { expect } from 'chai';
import fc from 'fast-check';
import { Set as ImmutableSet } from 'immutable';
import { Alphabet, AlphabetError, ArgumentError, LimitError, Word, WordBuilder } from 'finitary';
import { allWords } from '../support/words.js';
import { check } from './support.js';

const texts = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 6 });
const indices = fc.integer({ min: -8, max: 8 });
/** A word that is a view into the middle of a longer one. */
const view = (text) => Word.from(`xy${text}z`).slice(2, -1);
const textsOf = (words) => Array.from(words, (word) => word.toText());
const backwards = (text) => [...text].reverse().join('');

describe('Word', () => {
  it('is made from symbols, iterables and indices, and copies what it is given', () => {
    const symbols = ['a', '😀'];
    const word = Word.from(symbols);
    symbols.pop();
    word.toArray().pop();
    for (const other of [
      Word.of('a', '😀'),
      Word.from('a😀'),
      Word.fromIndices(Alphabet.codePoints, [97, 0x1f600]),
    ]) {
      expect(other.equals(word)).to.equal(true);
    }
    expect(Word.from(word)).to.equal(word);
    expect([Word.empty.isEmpty, word.isEmpty]).to.deep.equal([true, false]);
    expect(() => Word.from(7)).to.throw(ArgumentError);
  });

  it('indexes and slices as a string does', () => {
    check(
      fc.property(texts, indices, indices, (text, i, j) => {
        expect(view(text).at(i)).to.equal(text.at(i));
        expect(view(text).slice(i, j).toText()).to.equal(text.slice(i, j));
        expect([...view(text).slice(i).compact()]).to.deep.equal([...text.slice(i)]);
      }),
    );
    expect(Word.from('ab').slice(0, Infinity).compact().length).to.equal(2);
    expect(() => Word.from('ab').slice(0.5)).to.throw(ArgumentError, 'start must be an integer');
  });

  it('has prefixes and suffixes, of negative lengths too', () => {
    const word = view('abc');
    const lengths = [-3, -1, 0, 1, 3];
    expect(textsOf(lengths.map((n) => word.prefix(n)))).to.deep.equal(['', 'ab', '', 'a', 'abc']);
    expect(textsOf(lengths.map((n) => word.suffix(n)))).to.deep.equal(['', 'bc', '', 'c', 'abc']);
    expect(textsOf(word.prefixes())).to.deep.equal(['', 'a', 'ab', 'abc']);
    expect(textsOf(word.suffixes())).to.deep.equal(['', 'c', 'bc', 'abc']);
    expect(textsOf(word.prefixes({ longestFirst: true }))).to.deep.equal(['abc', 'ab', 'a', '']);
    expect(textsOf(word.suffixes({ longestFirst: true }))).to.deep.equal(['abc', 'bc', 'c', '']);
    for (const n of [4, -4, NaN]) expect(() => word.suffix(n)).to.throw(ArgumentError);
  });

  it('relates to another word as strings do', () => {
    const shared = (a, b) => (b.startsWith(a) ? a : shared(a.slice(0, -1), b));
    check(
      fc.property(texts, texts, (a, b) => {
        expect(view(a).isPrefixOf(view(b))).to.equal(b.startsWith(a));
        expect(view(a).isSuffixOf(b)).to.equal(b.endsWith(a));
        expect(view(a).equals(view(b))).to.equal(a === b);
        expect(view(a).commonPrefix(b).toText()).to.equal(shared(a, b));
        expect(view(a).commonSuffix(view(b)).toText()).to.equal(
          backwards(shared(backwards(a), backwards(b))),
        );
        expect(view(a).concat(b, view(a)).append('>').prepend('<').toText()).to.equal(
          `<${a}${b}${a}>`,
        );
        expect(view(a).reverse().repeat(b.length).toText()).to.equal(backwards(a).repeat(b.length));
      }),
    );
    expect(() => Word.of(1).repeat(1e9)).to.throw(LimitError);
  });

  it('goes through all words in canonical order', () => {
    const alphabet = Alphabet.from('cab');
    const all = allWords([...alphabet], 3).map(Word.from);
    all
      .slice(1)
      .forEach((word, i) => expect(all[i].next(alphabet).toText()).to.equal(word.toText()));
    for (const order of [alphabet, (a, b) => 'cab'.indexOf(a) - 'cab'.indexOf(b)]) {
      all.forEach((a, i) =>
        all.forEach((b, j) => expect(Math.sign(a.compare(b, order))).to.equal(Math.sign(i - j))),
      );
    }
    expect(() => Word.of('z').next(alphabet)).to.throw(AlphabetError);
    expect(() => Word.empty.next(Alphabet.of())).to.throw(AlphabetError);
  });

  it('maps, converts and prints', () => {
    const word = view('ba');
    expect(word.map((s, i) => s + i).toString()).to.equal('b0 a1');
    expect(word.toIndices(Alphabet.from('ab'))).to.deep.equal(Int32Array.of(1, 0));
    expect([`${Word.empty}`, JSON.stringify(word)]).to.deep.equal(['ε', '["b","a"]']);
    expect(Word.of([1]).append([2]).prepend([0]).length).to.equal(3);
  });

  it('refuses an order, an alphabet or a function of the wrong type', () => {
    const word = Word.from('ab');
    const calls = [
      () => word.compare('ba'),
      () => word.next('ab'),
      () => word.map(),
      () => Word.fromIndices('ab', [0]),
    ];
    for (const call of calls) expect(call).to.throw(ArgumentError);
  });

  it('is a value, even as a symbol of another word', () => {
    const words = [view('ab'), Word.from('ab'), Word.of(view('a')), Word.of(Word.of('a'))];
    const padding = allWords([0, 1], 3).map(Word.from);
    expect(ImmutableSet([...words, ...padding]).size).to.equal(2 + padding.length);
    expect(Word.from('ab').equals(['a', 'b'])).to.equal(false);
  });
});

describe('WordBuilder', () => {
  it('edits in place, and leaves the words that it gave alone', () => {
    const builder = new WordBuilder('a').append('b', 'c').appendAll('de', 2);
    const early = builder.toWord();
    builder.truncate(9).truncate(3).set(0, 'x').reverse().appendAll(builder);
    expect([early.toText(), builder.toWord().toText()]).to.deep.equal(['abcdede', 'cbxcbx']);
    expect([builder.length, builder.at(-1), builder.clear().length]).to.deep.equal([6, 'x', 0]);
  });

  it('refuses an index or a length that makes no sense', () => {
    expect(() => new WordBuilder().set(0, 'a')).to.throw(ArgumentError);
    expect(() => new WordBuilder().truncate(-1)).to.throw(ArgumentError);
  });
});
