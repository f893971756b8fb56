import { expect } from 'chai';
import fc from 'fast-check';
import {
  Alphabet,
  ArgumentError,
  LimitError,
  Regex,
  fromRegex,
  isEquivalent,
  parseRegex,
  simplify,
  toBasicRegex,
} from 'finitary';
import { seeded } from '../support/random.js';
import { allWords } from '../support/words.js';
import { randomPattern } from './support/patterns.js';
import { arbitraryTerm, kindsIn, termMatches } from './support/terms.js';

const symbols = ['a', 'b'];
const alphabet = Alphabet.from(symbols);
const words = allWords(symbols, 3);
const sameLanguage = (left, right) =>
  words.every((word) => termMatches(left, word) === termMatches(right, word)) &&
  isEquivalent(fromRegex(left, { alphabet }), fromRegex(right, { alphabet }));

describe('simplify', () => {
  const cases = {
    'ab|ac|a': 'a[bc]?',
    'a|[]|()': 'a?',
    'a[]b': '[]',
    '[]*()+': '()',
    '[]+': '[]',
    '(a*)*': 'a*',
    '(a*|b?c?)*': '[a-c]*',
    'aa*': 'a+',
    'a(ba)*b': '(ab)+',
    'x(x(x(xx?)?)?)?': 'x{1,5}',
    'x{1,2}|x{3}|x{4,9}': 'x{1,9}',
    '(x{2}){0,3}': '(xx){0,3}',
    '(x{2,3}){2,4}': 'x{4,12}',
    '\\d|[1-9]\\d': '[1-9]?\\d',
    'ab|cd|xy(ab|cd)': '(xy)?(ab|cd)',
    '\\w*\\d+': '\\w*\\d',
    'a(a*ba)*a*': '(a+b)*a+',
    '\\d+,\\d+,\\d+,\\d+': '(\\d+,){3}\\d+',
    'abc|ade': 'abc|ade',
    '\\bab|\\bac': '\\ba[bc]',
    '(?=a|a)b': '(?=a)b',
    '~(~(ab))c': 'abc',
    'ab&ab': 'ab',
    'ab&[]': '[]',
    '[a-m]&[k-z]': '[k-m]',
    '<open><read>|<open><close>': '<open>(<read>|<close>)',
  };
  for (const [source, expected] of Object.entries(cases)) {
    it(`turns ${source} into ${expected}`, () => {
      expect(String(simplify(parseRegex(source, { dialect: 'extended' })))).to.equal(expected);
    });
  }

  for (const boolean of [false, true]) {
    it(`keeps the language of random ${boolean ? 'extended' : 'plain'} terms`, () => {
      const terms = arbitraryTerm(symbols, { boolean });
      const property = fc.property(terms, (term) => sameLanguage(term, simplify(term)));
      fc.assert(property, { seed: 6, numRuns: boolean ? 80 : 250 });
    });
  }

  it('keeps the meaning of patterns with assertions', () => {
    const random = seeded(7);
    const texts = allWords(['a', '-'], 4).map((word) => word.join(''));
    const matched = (source) => texts.filter((text) => new RegExp(`^(?:${source})$`).test(text));
    for (let i = 0; i < 150; i++) {
      const source = randomPattern(random, ['a', '-', '.'], 3);
      expect(matched(simplify(parseRegex(source))), source).to.deep.equal(matched(source));
    }
  });

  it('keeps counts exact past the safe integers', () => {
    const huge = Regex.symbol('a').repeat(2 ** 52 + 1);
    expect(String(simplify(huge.repeat(3)))).to.equal(`(a{${2 ** 52 + 1}}){3}`);
    expect(String(simplify(Regex.concat([huge, huge])))).to.equal(`(${huge}){2}`);
  });

  it('copes with long chains of binary operations', () => {
    const numerals = Array.from({ length: 10_000 }, (_, i) => String(i).padStart(4, '0'));
    const union = numerals.map(Regex.literal).reduce((all, term) => Regex.union([all, term]));
    expect(String(simplify(union))).to.equal('\\d{4}');
    const chain = numerals.reduce((all) => Regex.concat([all, Regex.symbol('a')]), Regex.epsilon);
    expect(String(simplify(chain))).to.equal('a{10000}');
  });

  it('refuses a term that unfolds past the memory limit, and what is no term', () => {
    const doubled = Array.from({ length: 60 }).reduce(
      (t) => Regex.concat([t, t]),
      Regex.literal('ab'),
    );
    expect(() => simplify(doubled, { maxMemory: 1e6 })).to.throw(LimitError);
    expect(() => simplify('a|a')).to.throw(ArgumentError, /parseRegex/);
  });
});

describe('toBasicRegex', () => {
  it('leaves only the basic operators, and keeps the language', () => {
    const basic = ['empty', 'epsilon', 'symbol', 'set', 'concat', 'union', '0..Infinity'];
    const property = fc.property(arbitraryTerm(symbols, { boolean: true }), (term) => {
      const result = toBasicRegex(term, { alphabet });
      expect(basic).to.include.members(kindsIn(result));
      return sameLanguage(term, result);
    });
    fc.assert(property, { seed: 8, numRuns: 50 });
  });

  it('spells out repeats in place', () => {
    expect(String(toBasicRegex(parseRegex('(ab)+c{1,2}|d')))).to.equal('ab(ab)*c(c|())|d');
  });

  it('resolves assertions', () => {
    expect(String(toBasicRegex(parseRegex('(?!a)[ab]c\\b')))).to.equal('bc');
  });

  it('refuses a count that is too large to spell out', () => {
    expect(() => toBasicRegex(Regex.symbol('a').repeat(1e9))).to.throw(LimitError);
  });
});
