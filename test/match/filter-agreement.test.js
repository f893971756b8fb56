import { expect } from 'chai';
import { Filter } from 'finitary';
import { seeded } from '../support/random.js';
import { cut, streamed } from './chunks.js';
import { generator, widthAt } from './oracle.js';
import { expectLinear } from './work.js';

const describeMatch = (index, start, groups) => `<${index}@${start}${JSON.stringify(groups)}>`;

/** A filter that writes out each match. Later rules have the higher priority. */
function reporter(patterns, options) {
  const rules = patterns.map((pattern, priority) => ({
    pattern,
    priority,
    action: (match) => {
      const groups = Array.from({ length: match.groupCount + 1 }, (_, g) => match.group(g));
      return describeMatch(priority, match.start, groups);
    },
  }));
  return Filter.compile(rules, options);
}

/** The same by brute force: every rule is tried by `RegExp` on every span, the longest first. */
function report(patterns, text, { maxLength = Infinity, unmatched = 'copy' }) {
  const matchOf = ({ source, flags }, start, end) => {
    if ([start, end].some((at) => widthAt(text, at - 1, flags) === 2)) return null;
    const length = flags.includes('u') ? [...text.slice(end)].length : text.length - end;
    const regexp = new RegExp(`(?:${source})(?=[^]{${length}}(?![^]))`, `${flags}y`);
    return Object.assign(regexp, { lastIndex: start }).exec(text);
  };
  let output = '';
  for (let start = 0; start < text.length;) {
    let [end, winner] = [Math.min(text.length, start + maxLength) + 1, -1];
    while (winner < 0 && --end > start)
      winner = patterns.findLastIndex((p) => matchOf(p, start, end));
    if (winner >= 0)
      output += describeMatch(winner, start, [...matchOf(patterns[winner], start, end)]);
    else if (unmatched === 'copy') output += text[start];
    start = Math.max(end, start + 1);
  }
  return output;
}

describe('Filter against brute force', () => {
  it('agrees on generated rules, however the input is cut', async () => {
    const random = seeded(1);
    const make = generator(random, { lazy: false, lookarounds: false });
    const nonEmpty = () => {
      const solid = ['a', '[^b]', '.', '\\w'][random(4)];
      const rest = make.pattern(random(3));
      return new RegExp(random(2) === 0 ? solid + rest : rest + solid, make.flags());
    };
    for (let i = 0; i < 200; i++) {
      const patterns = Array.from({ length: 1 + random(3) }, nonEmpty);
      const options = {
        maxLength: random(4) === 0 ? 1 + random(4) : undefined,
        unmatched: random(4) === 0 ? 'drop' : 'copy',
      };
      const filter = reporter(patterns, options);
      const text = make.text(10);
      const label = `${patterns.join(' ')} on ${JSON.stringify(text)}`;
      const expected = report(patterns, text, options);
      expect(filter.run(text), label).to.equal(expected);
      expect((await streamed(filter, cut(text, random, 3))).join(''), label).to.equal(expected);
    }
  });

  it('agrees where long scans fail and are remembered', async () => {
    const random = seeded(2);
    const patterns = [/a/, /a*b/, /(?:aa)+c/, /(?:aaa)+d/, /[^e]{2,}e/];
    const sticky = patterns.map((pattern) => new RegExp(pattern.source, 'y'));
    for (const maxLength of [Infinity, 70, 150, 333]) {
      const runs = Array.from({ length: 12 }, () => 'a'.repeat(random(400)) + 'bcdcdxe'[random(7)]);
      const text = runs.join('');
      let expected = '';
      for (let at = 0; at < text.length;) {
        const window = text.slice(at, at + maxLength);
        const found = sticky.map((p) => Object.assign(p, { lastIndex: 0 }).exec(window)?.[0] ?? '');
        const longest = Math.max(...found.map((match) => match.length));
        const winner = found.findLastIndex((match) => match.length === longest);
        expected += longest > 0 ? describeMatch(winner, at, [found[winner]]) : text[at];
        at += Math.max(longest, 1);
      }
      const filter = reporter(patterns, { maxLength });
      expect(filter.run(text)).to.equal(expected);
      expect((await streamed(filter, cut(text, random, 90))).join('')).to.equal(expected);
    }
  });

  it('agrees with rewriting the text when actions push back', async () => {
    const random = seeded(3);
    const pushes = { c: 'ab', d: `${'a'.repeat(120)}c`, xy: 'y' };
    const filter = Filter.compile([
      { pattern: /a*b/, action: (match) => `[${match.text.length}]` },
      { pattern: /c|d|xy/, action: (match, run) => run.pushBack(pushes[match.text]) },
    ]);
    const pieces = ['a', 'b', 'c', 'd', 'x', 'y', 'a'.repeat(100)];
    const text = Array.from({ length: 120 }, () => pieces[random(pieces.length)]).join('');
    let expected = '';
    for (let rest = text; rest !== '';) {
      const [match] = /^(?:a*b|xy|.)/.exec(rest);
      expected += match.endsWith('b') ? `[${match.length}]` : match;
      rest = (pushes[match] ?? '') + rest.slice(match.length);
    }
    expect(filter.run(text)).to.equal(expected);
    for (const longest of [1, 40]) {
      expect((await streamed(filter, cut(text, random, longest))).join('')).to.equal(expected);
    }
  });

  describe('is linear on a run of a', () => {
    for (const patterns of [[/a*b/, /a/], [/a*b/], [/(?:aaa)+b/, /(?:aa)+c/, /a/]]) {
      it(`for ${patterns.join(' and ')}`, () => {
        const rules = patterns.map((pattern) => ({ pattern }));
        expectLinear((n) => Filter.compile(rules).run('a'.repeat(n)), 1500);
        expectLinear((n) => Filter.compile(rules, { maxLength: n / 2 }).run('a'.repeat(n)), 1500);
      });
    }
  });
});
