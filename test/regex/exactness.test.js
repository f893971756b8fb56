// FINITARY_DEEP=1 tries fifty times as many random patterns.

import { expect } from 'chai';
import { compare, fromRegex, isEmpty, isEquivalent, minimize } from 'finitary';
import { seeded } from '../support/random.js';
import { errorOf, expectLikeRegExp, expectSameWords, oracle, strings } from './support/oracle.js';
import { randomPattern } from './support/patterns.js';

const SCALE = process.env.FINITARY_DEEP ? 50 : 1;
const [HIGH, LOW, ASTRAL] = ['\ud83d', '\ude00', '\u{1f600}'];
const TEXT_ATOMS = ['a', 'A', '.', '\\n', '\\w', '\\W', '[^a]', '\\ud83d', '[\\ude00]', ASTRAL];

const randomFlags = (random) =>
  [...'imsyg'].filter(() => random(3) === 0).join('') + ['', 'u'][random(2)];

describe('fromRegex against RegExp', function () {
  if (SCALE > 1) this.timeout(0);
  // The halves also meet as a pair. The long s is a word character under `iu` alone.
  const texts = strings(['a', 'A', '\n', '\u017f', ASTRAL, HIGH, LOW], 3);

  it('agrees on random patterns with every assertion and flag', () => {
    const random = seeded(1);
    for (let i = 0; i < 400 * SCALE; i++) {
      const [source, flags] = [
        randomPattern(random, TEXT_ATOMS, 1 + random(3)),
        randomFlags(random),
      ];
      const mode = i % 2 ? 'full' : 'search';
      const dfa = minimize(fromRegex(source, { flags, mode }));
      expectSameWords(dfa, oracle(source, flags, mode), texts, `/${source}/${flags} (${mode})`);
    }
  });

  it('agrees on deeper patterns and longer words', () => {
    const random = seeded(2);
    const words = strings('a-', 7);
    for (let i = 0; i < 120 * SCALE; i++) {
      expectLikeRegExp(randomPattern(random, ['a', '-', '.'], 4), '', words);
    }
  });

  it('agrees on random patterns with backreferences, or refuses them', () => {
    const random = seeded(3);
    const words = [...strings('ab', 6), ...strings('aAb', 3)];
    let exact = 0;
    for (let i = 0; i < 500 * SCALE; i++) {
      const source = randomPattern(random, ['a', 'b', '[ab]'], 3, { references: true });
      const groups = source.match(/\((?!\?)/g)?.length ?? 0;
      if (!/\\\d/.test(source) || groups < (source.includes('\\2') ? 2 : 1)) continue;
      try {
        expectLikeRegExp(source, random(3) ? '' : 'i', words);
        exact++;
      } catch (error) {
        if (error.feature !== 'backreference') throw error;
      }
    }
    expect(exact).to.be.above(60 * SCALE);
  });

  it('gives witnesses that RegExp confirms when u and non-u patterns meet', () => {
    const random = seeded(4);
    for (let i = 0; i < 100 * SCALE; i++) {
      const [a, b] = [0, 1].map(() => randomPattern(random, TEXT_ATOMS, 2));
      const [left, right] = [oracle(a, 'u', 'full'), oracle(b, '', 'full')];
      const result = compare(fromRegex(a, { flags: 'u' }), fromRegex(b));
      for (const [name, inLeft, inRight] of [
        ['onlyLeft', true, false],
        ['onlyRight', false, true],
        ['both', true, true],
      ]) {
        const fits = (text) => left(text) === inLeft && right(text) === inRight;
        const title = `${name} of /${a}/u and /${b}/`;
        expect(result[name] ? fits(result[name].toText()) : !texts.some(fits), title).to.equal(
          true,
        );
      }
    }
  });

  it('reads the syntax of Annex B', () => {
    const words = strings(['a', '-', '{', '}', ']', '1', '8', '\x01', '\\', 'c', 'k', '\b'], 2);
    const sources = ['a{', '{|}|]', 'a{,1}', '\\1', '\\8', '\\01', '\\c', '[\\c1\\c]', '[\\d-a]'];
    for (const source of [
      ...sources,
      '[a-\\d]',
      '\\k',
      '[\\b]',
      '(?=a)*.',
      '(?=a){2}.',
      '\\a\\-',
    ]) {
      expectLikeRegExp(source, '', [...words, 'a{,1}']);
    }
  });

  it('applies inline modifiers as their rewritten forms do', () => {
    const words = strings('aAb\n\u017f', 3);
    for (const [source, flags, same] of [
      ['(?i:a)a', '', '[aA]a'],
      ['(?-i:a)a', 'i', 'a[aA]'],
      ['(?i:a(?-i:a)a)', '', '[aA]a[aA]'],
      ['(?s:.).', '', '[^].'],
      ['(?i-s:a.).', 's', '[aA].[^]'],
      ['(?m:a$)\\n^|\\n(?m:^)a$', '', '\\na$'],
      ['(?i:\\w)\\w', 'u', '[\\w\u017f\u212a]\\w'],
      ['(?i:\\b)\u017f', 'u', '(?<![\\w\u017f\u212a])\u017f'],
      ['(a)(?i:\\1)', '', 'a[aA]'],
    ]) {
      expectLikeRegExp(source, flags, words, { source: same, flags: flags.replace(/[is]/, '') });
    }
  });

  it('gets right what other libraries got wrong', () => {
    for (const [pattern, accepted, rejected, mode] of [
      [/z+.w?/, ['zzz'], ['z']],
      [/(ab*)*/, ['', 'abba'], ['bb']],
      [/x{0,2}/, ['', 'x', 'xx'], ['xxx']],
      [/(?=a)/, ['a', 'ba', '\na'], ['', 'b'], 'search'],
      [/^(?!foo$)[a-z]+$/, ['fooo'], ['foo']],
      [/n=.*&m=.*/, ['n=1&m=2'], ['n=', 'm=']],
      [/[\u{2000B}-\u{21D45}]/u, ['\u{20B9F}'], ['\u{2000A}']],
      [/[a-c]+/i, ['ABC'], ['D']],
    ]) {
      const nfa = fromRegex(pattern, { mode });
      const matches = (word) => accepted.includes(word);
      expectSameWords(nfa, matches, [...accepted, ...rejected], String(pattern));
    }
    for (const source of ['()', '|'])
      expect(isEquivalent(fromRegex(source), fromRegex(''))).to.equal(true);
    for (const source of ['[]', 'a\\bb', 'a^b']) expect(isEmpty(fromRegex(source))).to.equal(true);
  });
});

describe('backreferences', () => {
  it('are exact when the group has few words', () => {
    const words = strings('ab-', 5);
    for (const source of [
      '([ab]).*\\1',
      '(?<q>a|bb)-?\\k<q>',
      '(a)?b\\1',
      '(a|)*\\1',
      '(?:(a)|b)+\\1',
      '(?:(a)|b){2}\\1',
      '((a)b?)\\1\\2',
      '([ab])(\\1-)\\2',
      '\\1(a)(b\\2)',
      '(?!(a))\\1.',
      '(?!.*([ab])\\1).*',
      '(?:([ab])(?!.*\\1))*',
      '([ab]).*(?<=\\1-)',
      '([ab])(?=.*\\b\\1).*',
      '(\\b[ab]{1,2})-\\1',
    ]) {
      expectLikeRegExp(source, '', words);
    }
    expectLikeRegExp('(k|s)(\\1)\\2', 'iu', strings('kKs\u212a\u017f', 3));
  });

  it('read whichever group of a shared name is set', () => {
    const same = { source: 'aa|bb', flags: '' };
    expectLikeRegExp('(?:(?<x>a)|(?<x>b))\\k<x>', '', strings('ab', 3), same);
  });

  it('are otherwise refused, at their place', () => {
    for (const [source, offset, cause] of [
      ['(a+)-\\1', 5, 'few and short words'],
      ['(.)\\1', 3, 'few and short words'],
      ['(?<n>\\d{5})\\k<n>', 11, 'few and short words'],
      ['(\\d{3})(\\d{3})\\1\\2', 16, 'few and short words'],
      ['(?=(a|ab))\\1', 10, 'inside a lookaround'],
      ['(?<=\\1(a))', 4, 'lookbehind'],
      [Array.from({ length: 31 }, (_, i) => `(a)\\${i + 1}`).join(''), 174, '30 groups'],
    ]) {
      const error = errorOf(() => fromRegex(source));
      expect(error, source).to.include({ code: 'UNSUPPORTED', feature: 'backreference', offset });
      expect(error.message).to.include(cause);
    }
  });
});
