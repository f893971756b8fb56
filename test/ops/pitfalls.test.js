// Inputs that other automata libraries have got wrong.

import { expect } from 'chai';
import * as F from 'finitary';
import { texts } from './cases.js';

const { Alphabet, Dfa, fromRegex, fromWords, minimize } = F;

describe('pitfalls of the operations', () => {
  it('minimizing the partial DFA of {ab, abcb} merges nothing', () => {
    // prettier-ignore
    const partial = Dfa.builder(Alphabet.from('abc'))
      .withInitial('0')
      .from('0').on('a').to('1')
      .from('1').on('b').to('2')
      .from('2').on('c').to('3')
      .from('3').on('b').to('4')
      .withAccepting('2', '4')
      .create();
    for (const dfa of [minimize(partial), fromWords(['abcb', 'ab'])]) {
      expect([dfa.size, dfa.accepts('abcbcb')]).to.eql([5, false]);
    }
  });

  it('a rejecting cycle behind an accepting start is dead', () => {
    // prettier-ignore
    const dfa = Dfa.builder(Alphabet.of('a'))
      .withInitial('start')
      .from('start', 'odd').on('a').to('even')
      .from('even').on('a').to('odd')
      .withAccepting('start')
      .create();
    expect([minimize(dfa).size, minimize(dfa, { complete: true }).size]).to.eql([1, 2]);
    expect([F.isFiniteLanguage(dfa), F.countWords(dfa)]).to.eql([true, 1n]);
  });

  it('the minimal DFA of z+.w? accepts zzz', () => {
    expect(minimize(fromRegex(/z+.w?/)).accepts('zzz')).to.equal(true);
  });

  it('(ab*)* rejects bb, and (b*a)? rejects b', () => {
    const [a, b] = [fromWords(['a']), fromWords(['b'])];
    expect(F.star(minimize(F.concat(a, F.star(b)))).accepts('bb')).to.equal(false);
    expect(F.optional(minimize(F.concat(F.star(b), a))).accepts('b')).to.equal(false);
  });

  it('x{0,2}, the empty group, the empty alternatives and the empty class', () => {
    const epsilon = F.epsilonLanguage('x');
    const languages = [
      F.repeat(fromWords(['x']), 0, 2),
      F.concat(),
      F.union(epsilon, epsilon),
      F.union(),
    ];
    expect(languages.map((a) => texts(F.words(a)))).to.eql([['', 'x', 'xx'], [''], [''], []]);
  });

  it('a* over {a} or b* over {b} does not mix them', () => {
    for (const either of [F.or, F.union]) {
      const result = either(F.universalLanguage('a'), F.universalLanguage('b'));
      expect(['aa', 'bb', 'ab'].map((word) => result.accepts(word))).to.eql([true, true, false]);
    }
  });

  it('comparing DFAs of 1 and 500 states gives mirrored results', () => {
    const [small, large] = [F.universalLanguage('a'), fromWords(['a'.repeat(499)])];
    const [forth, back] = [F.compare(small, large), F.compare(large, small)];
    expect([small.size, large.size]).to.eql([1, 500]);
    expect([forth.relation, back.relation]).to.eql(['superset', 'subset']);
    expect(texts([forth.onlyLeft, forth.both])).to.eql(texts([back.onlyRight, back.both]));
    expect([forth.onlyRight, back.onlyLeft]).to.eql([undefined, undefined]);
  });

  it('a union of seven "contains" patterns stays small', () => {
    const list = `incomprehensibility counterrevolutionaries electroencephalograph misrepresentation
      photosynthesizing uncharacteristically disproportionately`.split(/\s+/);
    const pattern = new RegExp(list.map((word) => `.*${word}.*`).join('|'));
    const dfa = minimize(fromRegex(pattern), { maxStates: 2000 });
    expect(dfa.size).to.be.within(100, list.join('').length);
  });

  it('a word outside [ab]*a[ab]{40} is found without its DFA', () => {
    const hard = fromRegex(/[ab]*a[ab]{40}/);
    const options = { maxStates: 5000 };
    expect(F.isUniversal(hard, options)).to.equal(false);
    expect(F.compare(fromRegex(/[ab]*/), hard, options).onlyLeft.length).to.equal(0);
  });

  it('intersecting with [^]* builds no more than a copy', () => {
    const dfa = minimize(fromRegex(/[ab]*a[ab]{8}/));
    const all = minimize(fromRegex(/[^]*/));
    for (const both of [F.and, F.intersect]) {
      expect(both(dfa, all, { maxStates: dfa.size }).size).to.equal(dfa.size);
    }
  });

  it('(a|ab)(c|bc) has three words', () => {
    expect(F.countWords(fromRegex(/(a|ab)(c|bc)/))).to.equal(3n);
  });

  it('uniform samples of [a-z]{1,70} are nearly all long, unless a length is given', () => {
    const a = fromRegex(/[a-z]{1,70}/);
    const lengths = Array.from({ length: 1000 }, (_, seed) => F.sample(a, { seed }).length);
    // 25 of 26 words have the greatest length.
    expect(lengths.filter((length) => length === 70).length).to.be.within(935, 985);
    expect(F.sample(a, { length: 3, seed: 1 }).toText()).to.match(/^[a-z]{3}$/);
  });
});
