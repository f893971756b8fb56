import { expect } from 'chai';
import { Matcher, fromRegex, minimize } from 'finitary';
import { seeded } from '../support/random.js';
import { allWords } from '../support/words.js';
import { generator, nativeMatches, spansOf, widthAt } from './oracle.js';

function expectSameMatches(source, flags, texts, options = {}) {
  const matcher = new Matcher(source, { flags, ...options });
  for (const text of texts) {
    const expected = nativeMatches(source, flags, text);
    const label = `${matcher} on ${JSON.stringify(text.slice(0, 200))}`;
    expect(matcher.findAll(text).map(spansOf), label).to.deep.equal(expected);
    expect(matcher.test(text), label).to.equal(expected.length > 0);
  }
}

/** The leftmost-longest matches, by trying every span on `isMatch(start, end)`. */
function longestSpans(text, flags, isMatch) {
  const spans = [];
  for (let start = 0; start <= text.length;) {
    let end = text.length;
    while (end >= start && !isMatch(start, end)) end--;
    if (end >= start) spans.push([start, end]);
    start = end > start ? end : start + widthAt(text, start, flags);
  }
  return spans;
}

/** What a `RegExp` captures on exactly this span of a text, with the rest of the text around it. */
function exactly(source, flags, text, start, end) {
  const rest = text.slice(end);
  if (widthAt(text, end - 1, flags) === 2) return null;
  const length = flags.includes('u') ? [...rest].length : rest.length;
  const regexp = new RegExp(`(?:${source})(?=[^]{${length}}(?![^]))`, `${flags}dy`);
  regexp.lastIndex = start;
  return regexp.exec(text);
}

const spans = (matches) => matches.map((match) => match.span(0));

describe('Matcher against RegExp', () => {
  const SHORT = allWords(['a', 'b', 'c'], 4).map((word) => word.join(''));

  for (const source of [
    '(a*)*',
    '(a*)+',
    '(a|)*b',
    '(|a)*',
    '(|a)+',
    '(a??)*',
    '((a?)(b??))*',
    '(?:(a)|(b))*',
    '(?:(a)|b){2}',
    '(a?){2,3}b',
    '(?:a*?){2,}',
    '((a)|(b)?)+c',
    '(?:(?=(a))|b)+',
    '(?=(a+))a*b',
    '(?<=(a+)(a*))b',
    '(?<=(?=(ab))a)(b)',
    '(?!(a)b)(a)',
    '(?=(a))?',
    '(?:(?<=(a|ab))[bc])*',
    '(a|ab)(c|bc)?',
    'a{0,4294967295}b',
    '(?:ab){2}c|^b',
    '[ab]{1,2}c',
    'ab|b|a|abc|[ab]c|ac|(c)|cab',
    'a|ab|(?:)|b|ac',
    '(?<=(ab|c|b|bb|[bc]c|ac))',
  ]) {
    it(`agrees on /${source}/ for every short text`, () => expectSameMatches(source, '', SHORT));
  }

  it('agrees on flags and on Unicode', () => {
    const texts = ['', 'ſK sk', 'a\r\nb\u2028c', '😀😁 é\ud83d', '\ude00😀ab', 'Ωω abc'];
    for (const [source, flags] of [
      ['\\b\\w+\\b', 'iu'],
      ['\\b\\w+\\b', 'i'],
      ['^.$', 'm'],
      ['^.+$', 's'],
      ['(?<!\\p{L})\\p{L}', 'u'],
      ['(?<=😀).', 'u'],
      ['[\\p{L}--[a-z]]+', 'v'],
      ['[\\q{ab|abc|😀😁}a]', 'v'],
      ['\\ud83d', 'u'],
      ['\\ud83d', ''],
      ['[\\udc00-\\ude00]', ''],
      ['.{1,2} ', 'u'],
      ['\\w', 'y'],
    ]) {
      expectSameMatches(source, flags, texts);
    }
  });

  it('agrees on generated patterns, whatever the size of its cache', () => {
    const random = seeded(1);
    const make = generator(random);
    for (let i = 0; i < 600; i++) {
      const flags = make.flags() + (random(10) === 0 ? 'y' : '');
      const texts = Array.from({ length: 6 }, () => make.text(8));
      const cacheSize = random(3) === 0 ? random(1500) : undefined;
      expectSameMatches(make.pattern(1 + random(5)), flags, texts, { cacheSize });
    }
  });

  it('agrees on lists of alternatives, which it merges into tries', () => {
    const random = seeded(7);
    const part = () => ['a', 'a', 'b', 'b', 'c', '[ab]', '(b)', 'c?'][random(8)];
    const word = () => Array.from({ length: random(4) }, part).join('');
    for (let i = 0; i < 100; i++) {
      const list = Array.from({ length: 6 }, word).join('|');
      expectSameMatches(random(2) ? list : `(?<=(${list}))`, '', ['aaabaacabbabcacbaccbbbcbccca']);
    }
  });

  it('agrees on whole texts when its tables overflow', () => {
    const random = seeded(8);
    const source = '[ab😀中]*a[ab😀中]{12}';
    const regexp = new RegExp(`^${source}$`, 'u');
    for (const cacheSize of [undefined, 3000]) {
      const matcher = new Matcher(source, { flags: 'u', cacheSize });
      for (let i = 0; i < 200; i++) {
        const text = Array.from({ length: random(60) }, () => [...'aab😀中'][random(5)]).join('');
        expect(matcher.matches(text), text).to.equal(regexp.test(text));
      }
    }
  });

  it('agrees on long texts, where it sweeps, skips, takes notes and overflows its cache', () => {
    const random = seeded(2);
    const textOf = (...parts) =>
      Array.from({ length: 3000 }, () => parts[random(parts.length)]).join('');
    const runs = textOf(...'a'.repeat(150), 'b', 'c');
    const mixed = textOf('a', 'b', 'a', 'b', '.', '中', '😀');
    for (const cacheSize of [undefined, 2000]) {
      for (const source of ['a*b|a', 'a(?:a*b)?', '(?=a*b)a', '(?<!ca*)a', '(?<=(b)(a*))c']) {
        expectSameMatches(source, '', [runs], { cacheSize });
      }
      for (const source of ['a[ab.]{6}b', '[ab]+\\.(.)', '.\\.|中+', 'a(?=[^]*😀$)', '[^b]{2}a']) {
        expectSameMatches(source, 'u', [mixed], { cacheSize });
      }
    }
  });

  it('finds the groups of a match too long to backtrack over', () => {
    const text = `x${'ab cd '.repeat(7000)}ab!`;
    const padding = `${'(?:y?)'.repeat(40)}`;
    expectSameMatches(`x${padding}(?:(ab)|(c)(?=(d ))d|\\b |[])*?(!)`, '', [text]);
    expectSameMatches(`!(?<=^x${padding}(?:(ab)|(cd)| )*!)`, '', [text]);
  });

  it('agrees on whole matches, prefixes, replace and split', () => {
    const random = seeded(3);
    const make = generator(random);
    const templates = ['[$&]', '$1|$2|$01|$10|$0', "$`$$$'$", '$<x>$<y>$<x', ''];
    for (let i = 0; i < 300; i++) {
      const source = make.pattern(1 + random(3)) + (random(4) === 0 ? '(?<x>b?)' : '');
      const flags = make.flags().replace('u', '');
      const matcher = new Matcher(source, { flags });
      for (const text of [make.text(2), make.text(6), make.text(6)]) {
        const label = `${matcher} on ${JSON.stringify(text)}`;
        const same = (actual, expected) => expect(actual, label).to.deep.equal(expected);
        const native = (more) => new RegExp(source, flags + more);
        const from = random(text.length + 2);
        const from2 = (more) => Object.assign(native(more), { lastIndex: from }).exec(text);
        const template = templates[random(templates.length)];
        same(
          spansOf(matcher.matchWhole(text)),
          exactly(source, flags, text, 0, text.length)?.indices.slice(),
        );
        same(spansOf(matcher.matchPrefix(text, from)), from2('dy')?.indices.slice());
        same(spansOf(matcher.find(text, from)), from2('dg')?.indices.slice());
        same(matcher.replace(text, template), text.replace(native('g'), template));
        same(matcher.replace(text, template, 1), text.replace(native(''), template));
        same(matcher.split(text), text.split(native('')));
        same(matcher.split(text, from), text.split(native(''), from));
      }
    }
  });

  it('finds the leftmost-longest matches, with the groups of that span', () => {
    const random = seeded(4);
    const make = generator(random);
    for (let i = 0; i < 150; i++) {
      const [source, flags, text] = [make.pattern(1 + random(4)), make.flags(), make.text(6)];
      const at = (start, end) => exactly(source, flags, text, start, end);
      const expected = longestSpans(text, flags, at).map((span) => at(...span).indices.slice());
      const matcher = new Matcher(source, { flags, longest: true });
      expect(matcher.findAll(text).map(spansOf), `${matcher} on ${text}`).to.deep.equal(expected);
    }
  });

  it('runs an automaton as it runs the pattern that it came from', () => {
    const random = seeded(5);
    const make = generator(random, { lookarounds: false, assertions: false });
    for (let i = 0; i < 100; i++) {
      const [source, flags] = [make.pattern(1 + random(4)), make.flags()];
      const nfa = fromRegex(source, { flags });
      const text = make.text(12);
      const expected = spans(new Matcher(source, { flags, longest: true }).findAll(text));
      for (const automaton of [nfa, minimize(nfa)]) {
        expect(spans(new Matcher(automaton).findAll(text)), source).to.deep.equal(expected);
      }
    }
  });

  it('finds intersections and complements, with assertions inside them', () => {
    const random = seeded(6);
    const make = generator(random, { lookarounds: false });
    for (let i = 0; i < 150; i++) {
      const [a, b, flags, text] = [make.pattern(3), make.pattern(2), make.flags(), make.text(6)];
      const negate = random(2) === 0;
      const isMatch = (start, end) =>
        exactly(a, flags, text, start, end) && !exactly(b, flags, text, start, end) === negate;
      const source = `(?:${a})&${negate ? '~' : ''}(?:${b})`;
      const found = new Matcher(source, { flags, dialect: 'extended' }).findAll(text);
      expect(spans(found), `/${source}/${flags} on ${text}`).to.deep.equal(
        longestSpans(text, flags, isMatch),
      );
    }
  });
});
