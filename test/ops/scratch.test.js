import { expect } from 'chai';
import { Budget, ints, tableOf, withScratch } from '@finitary/core/internal';
import { and, compare, determinize, fromRegex, minimize, partition, union, xor } from 'finitary';

describe('pooled working memory', () => {
  it('is reused, zeroed, and never lent twice at once', () => {
    const LENGTH = 123_457;
    const first = withScratch(
      new Budget('test'),
      (scratch) => ints(LENGTH, scratch).fill(7).buffer,
    );
    withScratch(new Budget('test'), (scratch) => {
      const arrays = Array.from({ length: 40 }, () => ints(LENGTH, scratch));
      expect(new Set(arrays.map(({ buffer }) => buffer)).size).to.equal(40);
      expect(arrays.some(({ buffer }) => buffer === first)).to.equal(true);
      expect(arrays.some((array) => array.includes(7))).to.equal(false);
    });
  });

  it('is no part of any result', () => {
    const work = (n) => {
      const nfa = union(fromRegex(`[ab]*a[ab]{${n}}`), fromRegex('(?:a{70}|c{700})*'));
      const dfa = determinize(nfa);
      const cycle = fromRegex(`(?:[ab]{${n}})*`);
      const complete = minimize(dfa, { complete: true });
      const products = [and(dfa, cycle), xor(nfa, cycle)];
      return [dfa, minimize(dfa), minimize(complete), partition(dfa).automaton, ...products];
    };
    const contents = (automaton) => {
      const { offsets, labels, targets, accepting } = tableOf(automaton);
      return [offsets, labels, targets, accepting].map((array) => array.join()).join('|');
    };
    const results = work(10);
    const before = results.map(contents);
    expect(compare(work(9)[0], work(11)[1]).relation).to.equal('overlap');
    expect(results.every((result, i) => contents(result) === before[i])).to.equal(true);
  });
});
