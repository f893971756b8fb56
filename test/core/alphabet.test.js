import { expect } from 'chai';
import fc from 'fast-check';
import { List, Set as ImmutableSet, is } from 'immutable';
import { Alphabet, AlphabetError, ArgumentError, LimitError, SymbolSet, Word } from 'finitary';
import { ValueIndex, codeOf, joinSurrogates, symbolsOf } from '@finitary/core/internal';
import { check, errorOf } from './support.js';

const { codeUnits, codePoints } = Alphabet;

describe('Alphabet', () => {
  it('keeps the order of its symbols, and counts a repeat once', () => {
    const alphabet = Alphabet.from('ba😀b');
    expect([[...alphabet], alphabet.size]).to.deep.equal([['b', 'a', '😀'], 3]);
    expect(['a', 'z'].map((s) => alphabet.indexOf(s))).to.deep.equal([1, -1]);
    expect(Alphabet.from(alphabet)).to.equal(alphabet);
    expect([[...Alphabet.integers(-1, 1)], Alphabet.integers(1, 0).size]).to.deep.equal([
      [-1, 0, 1],
      0,
    ]);
  });

  it('compares symbols as `is` does', () => {
    const collide = (id) => ({ id, hashCode: () => 1, equals: (other) => other.id === id });
    const values = () => [
      0,
      -0,
      '0',
      NaN,
      null,
      undefined,
      1n,
      {},
      [],
      new Date(5),
      List([1]),
      Word.of(1),
      collide(1),
      collide(2),
    ];
    const all = [...values(), ...values()];
    const index = new ValueIndex();
    for (const value of all) index.add(value);
    for (const a of all) {
      for (const b of all) expect(index.indexOf(a) === index.indexOf(b)).to.equal(is(a, b));
    }
    expect([...Alphabet.from(all)]).to.deep.equal(index.values);
  });

  it('has each character of a text alphabet at its code', () => {
    expect([codeUnits.size, codePoints.size]).to.deep.equal([0x10000, 0x110000]);
    const symbols = ['a', '\ud83d', '😀', 'ab', '', 97];
    expect(symbols.map((s) => codeUnits.indexOf(s))).to.deep.equal([97, 0xd83d, -1, -1, -1, -1]);
    expect(symbols.map((s) => codePoints.indexOf(s))).to.deep.equal([
      97, 0xd83d, 0x1f600, -1, -1, -1,
    ]);
    expect(codePoints.symbolAt(joinSurrogates(0xd83d, 0xde00))).to.equal('😀');
    expect(codeOf('\ude00\ud83d')).to.equal(-1);
  });

  it('meets another in their union', () => {
    expect([...Alphabet.from('ba').union(Alphabet.from('ca'))]).to.deep.equal(['b', 'a', 'c']);
    expect(Alphabet.from('ba').union(codeUnits)).to.equal(codeUnits);
    expect(codeUnits.union(Alphabet.of('😀'))).to.equal(codePoints);
    expect(codePoints.union(codeUnits)).to.equal(codePoints);
    const mixed = Alphabet.of('EOF', 'a').union(codeUnits);
    expect([mixed.indexOf('a'), mixed.indexOf('EOF'), mixed.size]).to.deep.equal([
      97, 0x10000, 0x10001,
    ]);
    expect(`${mixed}`).to.equal('code units and {"EOF"}');
  });

  it('is a value, in which order counts', () => {
    const [ab, same, ba] = ['ab', 'ab', 'ba'].map(Alphabet.from);
    expect([ab.equals(same), ab.equals(ba), ab.equals('ab')]).to.deep.equal([true, false, false]);
    expect(ab.hashCode()).to.equal(same.hashCode());
    expect([`${codePoints}`, `${Alphabet.integers(0, 99)}`.slice(-10)]).to.deep.equal([
      'code points',
      '10, 11, …}',
    ]);
  });

  it('splits a string into the symbols that it has', () => {
    expect([...symbolsOf(codePoints, 'a😀')]).to.deep.equal(['a', '😀']);
    expect([...symbolsOf(codeUnits, 'a😀')]).to.deep.equal(['a', '\ud83d', '\ude00']);
  });

  it('refuses bad arguments and huge lists', () => {
    for (const index of [-1, 1, 0.5])
      expect(() => Alphabet.of('a').symbolAt(index)).to.throw(AlphabetError);
    expect(errorOf(() => Alphabet.integers(0.5, 2), ArgumentError).argument).to.equal('first');
    expect(errorOf(() => Alphabet.integers(5, 2), ArgumentError).argument).to.equal('last');
    expect(() => Alphabet.from(undefined)).to.throw(ArgumentError, 'iterable');
    expect(errorOf(() => Alphabet.integers(0, 1e9), LimitError).limit).to.equal('alphabetSize');
  });
});

describe('SymbolSet', () => {
  const alphabet = Alphabet.from('edcba');

  it('holds any subset, in the order of the alphabet', () => {
    check(
      fc.property(fc.shuffledSubarray([...alphabet]), (symbols) => {
        const set = SymbolSet.from(alphabet, symbols);
        expect([...set]).to.deep.equal([...alphabet].filter((s) => symbols.includes(s)));
        expect([...set.complement()]).to.deep.equal([...alphabet].filter((s) => !set.has(s)));
        expect([set.size, set.has('z')]).to.deep.equal([symbols.length, false]);
      }),
    );
  });

  it('has ranges and value equality', () => {
    const range = SymbolSet.range(alphabet, 'd', 'b');
    expect(range.complement().ranges()).to.deep.equal([
      ['e', 'e'],
      ['a', 'a'],
    ]);
    expect(range.hashCode()).to.equal(SymbolSet.from(alphabet, 'bcd').hashCode());
    const sets = [
      range,
      SymbolSet.from(alphabet, 'bcd'),
      SymbolSet.from(Alphabet.from('abcde'), 'bcd'),
    ];
    expect(ImmutableSet(sets).size).to.equal(2);
    expect(errorOf(() => SymbolSet.from(alphabet, 'az'), AlphabetError).symbol).to.equal('z');
  });
});
