// A blow-up shows as a LimitError: each case has a budget near the size of its minimal DFA.

import { expect } from 'chai';
import { Regex, compare, fromRegex, isEquivalent, isUniversal, minimize } from 'finitary';
import { seeded } from '../support/random.js';
import { errorOf, expectSameWords, oracle, strings } from './support/oracle.js';
import { randomPattern } from './support/patterns.js';

const random = seeded(6);
const randomText = (letters, length) =>
  Array.from({ length }, () => letters[random(letters.length)]).join('');

describe('the size of compiled patterns', () => {
  for (const [source, mode, states, letters] of [
    ['a.{0,200}b', 'search', 203, 'acccccccb\n'],
    ['.{0,200}a.{0,200}', 'search', 2, 'bbbbbba'],
    ['a[ab]{40}', 'search', 42, 'ab'],
    ['a.{1,9}b.{1,9}c', 'search', 0, 'abc----'],
    ['((a{0,10}){0,10}){2,10}', 'full', 1001, ''],
    ['(a{1,20}b?){1,20}', 'full', 421, ''],
    ['(a*b*){100}', 'full', 200, ''],
    ['(a?){300}a{300}', 'full', 601, ''],
    ['(?=.*a)(?=.*b)(?=.*c)(?=.*d)(?=.*e).{8,20}', 'full', 0, 'abcdef'],
    ['(?=.*a)(?=.*b)(?=.*c).{8,64}', 'search', 0, 'abccccc\n'],
    ['(?:(?!.{0,30}c)a|.b)*', 'full', 0, 'aabbbbbbbc'],
    ['(?<=a.{0,50})b', 'search', 53, 'accccccb\n'],
    ['abababc|ba{300}|bab', 'search', 0, 'aaabbc'],
  ]) {
    it(`stays near the minimal DFA for /${source}/ (${mode})`, () => {
      const dfa = minimize(fromRegex(source, { mode }));
      if (states) expect(dfa.size).to.equal(states);
      const limits = { maxStates: 3 * dfa.size + 300 };
      expect(minimize(fromRegex(source, { mode, ...limits }), limits).size).to.equal(dfa.size);
      const words = Array.from({ length: letters ? 200 : 0 }, (_, i) =>
        randomText(letters, i % 50),
      );
      expectSameWords(dfa, oracle(source, '', mode), words, source);
    });
  }

  it('shares the end of a union of "contains" patterns', () => {
    const words = Array.from({ length: 7 }, () => randomText('abcdefghijklmnop', 15 + random(11)));
    const limits = { maxStates: 400 };
    const dfa = minimize(fromRegex(words.map((w) => `.*${w}.*`).join('|'), limits), limits);
    expect(dfa.size).to.be.within(100, 175);
    expect(words.every((w) => dfa.accepts(`x${w}y`) && !dfa.accepts(w.slice(1)))).to.equal(true);
  });

  it('leaves an NFA small when its DFA is huge, so that lazy questions work', () => {
    const nfa = fromRegex(/[ab]*a[ab]{40}/);
    expect(nfa.size).to.equal(42);
    expect(isUniversal(nfa)).to.equal(false);
    expect(compare(fromRegex(''), nfa).onlyLeft.toText()).to.equal('');
  });

  it('keeps the subsets of such an NFA few, when its DFA is only large', () => {
    const source = 'a.{0,40}b.{0,40}c|d(?:ee)*|d(?:e{2}e{2})*(?:ee)?f';
    const nfa = fromRegex(source, { mode: 'search', maxStates: 300 });
    const dfa = minimize(nfa, { maxStates: 5000 });
    expect(dfa.size).to.be.above(300);
    expect(isEquivalent(dfa, fromRegex(source, { mode: 'search' }))).to.equal(true);
    const words = Array.from({ length: 300 }, () => randomText(`abc${'-'.repeat(30)}`, 120));
    expectSameWords(nfa, oracle(source, '', 'search'), words, source);
  });

  it('keeps the language in each form that it hands an NFA over in', () => {
    const long = `|${'c'.repeat(300)}`;
    const words = strings('ab', 6);
    for (let i = 0; i < 150; i++) {
      const [before, after] = [0, 1].map(() => randomPattern(random, ['a', 'b', '.'], 2));
      const source = `${before}a.{${random(3)},4}${after}${i % 3 ? '' : long}`;
      const matches = oracle(source, '', 'search');
      // A tight budget ends the attempts at a DFA early.
      for (const maxStates of [20, 40, undefined]) {
        try {
          expectSameWords(fromRegex(source, { mode: 'search', maxStates }), matches, words, source);
        } catch (error) {
          if (error.code !== 'LIMIT' || !maxStates) throw error;
        }
      }
    }
  });

  it('finds overlapping words in a search for many', () => {
    const list = Array.from({ length: 150 }, () => randomText('abc', 5 + random(6)));
    const texts = Array.from({ length: 500 }, (_, i) => randomText('abc', i % 16));
    for (const source of [list.join('|'), `(?:${list.join('|')})$`, `(?:${list.join('|')})a*b`]) {
      const nfa = fromRegex(source, { mode: 'search' });
      expectSameWords(nfa, oracle(source, '', 'search'), texts, 'the list');
    }
  });

  it('takes a count of tens of thousands in a search', () => {
    const dfa = minimize(fromRegex('a.{0,25000}b', { mode: 'search' }), { maxStates: 26_000 });
    expect([25_000, 25_001].map((n) => dfa.accepts(`aa${'-'.repeat(n)}b`))).to.eql([true, false]);
  });

  it('takes counts under a lookahead that bounds the length', () => {
    const source = '(?=.{1,40}$)(?:(?!\\d+\\.)\\w{1,12}\\.?)+';
    const limits = { maxStates: 2000 };
    const words = Array.from({ length: 200 }, (_, i) => randomText('aa1.', i % 20));
    const dfa = minimize(fromRegex(source, limits), limits);
    expectSameWords(
      dfa,
      oracle(source, '', 'full'),
      [...words, 'a'.repeat(40), 'a'.repeat(41)],
      source,
    );
  });

  it('takes a literal of 100,000 characters, in both modes', () => {
    const text = 'ab'.repeat(50_000);
    for (const mode of ['full', 'search']) {
      const dfa = minimize(fromRegex(text, { mode }));
      expect(dfa.size).to.equal(100_001);
      expect(dfa.accepts(text) && !dfa.accepts(text.slice(1))).to.equal(true);
      expect(dfa.accepts(`aba${text}b`)).to.equal(mode === 'search');
    }
  });

  it('takes an alternation of 100,000 words', () => {
    const words = Array.from({ length: 100_000 }, (_, i) => String(i).padStart(5, '0'));
    expect(isEquivalent(fromRegex(words.join('|')), fromRegex(/\d{5}/))).to.equal(true);
  });

  it('takes a term of any depth, and visits a shared subterm once', () => {
    let [deep, shared] = [Regex.epsilon, Regex.symbol('a')];
    for (let i = 0; i < 20_000; i++) deep = Regex.concat([Regex.symbol('a'), deep]).optional();
    expect(isEquivalent(fromRegex(deep), fromRegex(/a{0,20000}/))).to.equal(true);
    for (let i = 0; i < 100; i++) shared = Regex.concat([shared, shared]);
    expect(errorOf(() => fromRegex(shared))).to.include({ limit: 'maxStates' });
  });

  it('refuses a huge count before it builds anything', () => {
    const huge = [
      'a{1000000000}',
      '((a{999}){999}){999}',
      `a{${'9'.repeat(400)}}`,
      '(?=a{9999999})',
    ];
    for (const source of huge) {
      const error = errorOf(() => fromRegex(source, { maxMemory: 100_000 }));
      expect(error, source).to.include({ code: 'LIMIT', limit: 'maxStates', value: 2_000_000 });
    }
    expect(fromRegex('(?:\\b|){1000000000}a').accepts('a')).to.equal(true);
  });

  it('obeys each limit while it builds', () => {
    for (const limits of [{ maxStates: 1000 }, { maxMemory: 1e6 }, { timeoutMs: 1 }]) {
      const error = errorOf(() => fromRegex('(?=[ab]*a[ab]{40}$)', limits));
      expect(error).to.include({ code: 'LIMIT', limit: Object.keys(limits)[0] });
    }
  });

  it('takes nesting up to its limit, and refuses more', () => {
    const nested = (open, close, depth) => `${open.repeat(depth)}a${close.repeat(depth)}`;
    expect(fromRegex(nested('(b|', ')', 1000)).accepts('a')).to.equal(true);
    expect(fromRegex(nested('[', ']', 1000), { flags: 'v' }).accepts('a')).to.equal(true);
    expect(fromRegex(`${nested('(?=', ')', 250)}a`).accepts('a')).to.equal(true);
    for (const [source, options] of [
      [nested('(', ')', 1001)],
      [nested('(', ')', 100_000), { dialect: 'textbook' }],
      [nested('[', ']', 100_000), { flags: 'v' }],
      [nested('(?=', ')', 251)],
      [nested('~', '', 10_000), { dialect: 'extended' }],
    ]) {
      expect(errorOf(() => fromRegex(source, options))).to.include({ limit: 'nesting' });
    }
  });
});
