import { expect } from 'chai';
import { countWords, fromRegex, isEquivalent } from 'finitary';
import { parsePattern } from '@finitary/regex/internal';
import { seeded } from '../support/random.js';
import { errorOf, expectLikeRegExp, strings } from './support/oracle.js';

const same = (a, b, flags) => isEquivalent(fromRegex(a, { flags }), fromRegex(b, { flags }));
const codesOf = (source, flags) => [...parsePattern(source, flags).root.set];
const escaped = (code, unicode) =>
  unicode ? `\\u{${code.toString(16)}}` : `\\u${code.toString(16).padStart(4, '0')}`;

describe('character sets', () => {
  const units = Array.from({ length: 0x10000 }, (_, code) => code);

  it('hold the code units that RegExp matches', () => {
    for (const source of ['\\s', '\\S', '\\w', '\\W', '\\D', '.', '[^k]', '[^\\W]', '[à-ſ]']) {
      for (const flags of ['', 'i', 'iu']) {
        const regexp = new RegExp(source, flags);
        const { set } = parsePattern(source, flags).root;
        const wrong = units.find((c) => set.has(c) !== regexp.test(String.fromCharCode(c)));
        expect(wrong, String(regexp)).to.equal(undefined);
      }
    }
  });

  it('hold the members of a property, in every plane', () => {
    for (const source of ['\\p{Lu}', '\\P{sc=Han}', '\\p{Cs}', '\\p{Co}', '\\p{Cn}']) {
      const regexp = new RegExp(source, 'u');
      const { set } = parsePattern(source, 'u').root;
      const edges = set.bounds.flatMap((bound) => [bound - 1, bound]);
      const sampled = units.map((i) => 17 * i);
      const wrong = [...edges, ...sampled]
        .filter((code) => code >= 0 && code < 0x110000)
        .find((code) => set.has(code) !== regexp.test(String.fromCodePoint(code)));
      expect(wrong, source).to.equal(undefined);
    }
  });

  it('fold case as RegExp does, with and without u', () => {
    const letters = [];
    for (let code = 0; code < 0x20000; code++) {
      const c = String.fromCodePoint(code);
      if (c.toLowerCase() !== c || c.toUpperCase() !== c) letters.push(code);
    }
    const text = String.fromCodePoint(...letters);
    const hard = [0xb5, 0xdf, 0x130, 0x131, 0x17f, 0x1c5, 0x390, 0x3c2, 0x1e9e, 0x1f88, 0x212a];
    for (const code of [...hard, ...letters.filter((c, i) => c < 0x80 || i % 9 === 0)]) {
      for (const flags of code > 0xffff ? ['iu'] : ['i', 'iu']) {
        const source = escaped(code, flags === 'iu');
        const expected = text.match(new RegExp(source, `g${flags}`)).map((c) => c.codePointAt(0));
        expect(codesOf(source, flags), `/${source}/${flags}`).to.deep.equal(expected);
      }
    }
  });

  it('negate before folding under iu, and after it under iv', () => {
    expectLikeRegExp('\\P{Lu}[^\\P{Ll}]?', 'iu', strings('aA1', 2));
    expect(fromRegex('\\P{Lu}', { flags: 'iu' }).accepts('A')).to.equal(true);
    expect([...'aA1'].map((c) => fromRegex('\\P{Lu}', { flags: 'iv' }).accepts(c))).to.deep.equal([
      false,
      false,
      true,
    ]);
  });
});

describe('classes under v', () => {
  it('agree with RegExp on random set operations', () => {
    const random = seeded(5);
    const leaves = ['a', '[a-c]', '\\w', '\\q{ab|c}', '\\q{ab|ba|}', '[^b]', '\\p{Ll}', '\\q{abc}'];
    const operand = (depth) => {
      if (depth === 0) return leaves[random(leaves.length)];
      return `[${operand(depth - 1)}${['', '&&', '--'][random(3)]}${operand(random(depth))}]`;
    };
    const words = strings('abc1', 3);
    for (let i = 0; i < 80; i++) expectLikeRegExp(`${operand(1 + random(3))}c?`, 'v', words);
  });

  // V8 11 does not always fold the operands, so these follow the text of the standard.
  it('fold their operands before they combine them', () => {
    expect(same('[[a-c]--B]', '[ac]', 'iv')).to.equal(true);
    expect(same('[\\q{ab|cd}&&\\q{AB}]', 'ab', 'iv')).to.equal(true);
    expect(same('[^[^k]]', 'K', 'iv')).to.equal(true);
  });

  it('try their longer strings first', () => {
    const { items } = parsePattern('[a\\q{|bc|def}]', 'v').root;
    expect(items.map((item) => item.items?.length ?? 1)).to.deep.equal([3, 2, 1, 0]);
  });

  it('know the properties of strings that can be listed', () => {
    const words = ['1\ufe0f\u20e3', '1', '🇫🇷', '🇦🇦', '👍🏽', '👍', '©\ufe0f', '©', '🐶🏽'];
    const names = ['Basic_Emoji', 'Emoji_Keycap_Sequence', 'RGI_Emoji_Flag_Sequence'];
    for (const name of [...names, 'RGI_Emoji_Modifier_Sequence']) {
      expectLikeRegExp(`\\p{${name}}`, 'v', words);
    }
    expect(countWords(fromRegex('\\p{Emoji_Keycap_Sequence}', { flags: 'v' }))).to.equal(12n);
    const error = errorOf(() => fromRegex('a\\p{RGI_Emoji}', { flags: 'v' }));
    expect(error).to.include({ code: 'UNSUPPORTED', feature: 'property', offset: 1 });
  });
});
