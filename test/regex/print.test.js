import { expect } from 'chai';
import fc from 'fast-check';
import {
  Alphabet,
  LimitError,
  Regex,
  SymbolSet,
  UnsupportedError,
  fromRegex,
  parseRegex,
} from 'finitary';
import { seeded } from '../support/random.js';
import { allWords } from '../support/words.js';
import { randomPattern } from './support/patterns.js';
import { arbitraryTerm, termMatches } from './support/terms.js';

const native = (term) => new RegExp(`^(?:${term})$`, term.flags);
const reprint = (source, options) => String(parseRegex(source, options));
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const ODD = [
  ...'é\xa0\xad\u0301\u2028ελ∅א中😀',
  '\ud83d',
  '\udbff',
  '\udc00',
  '\uffff',
  '\u{10ffff}',
];

describe('printing a Regex', () => {
  it('writes what RegExp reads as the same language', () => {
    const symbols = ['\0', '1', '|'];
    const words = allWords(symbols, 3);
    const property = fc.property(arbitraryTerm(symbols), (term) => {
      const regexp = native(term);
      return words.every((word) => regexp.test(word.join('')) === termMatches(term, word));
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  for (const dialect of ['extended', 'textbook']) {
    it(`writes tokens, numbers and operators so that the ${dialect} dialect reads them back`, () => {
      for (const symbols of [
        ['open', -1.5, '&'],
        ['a b>"', '~', '<'],
        ['ε', '\n', ' '],
        [1, '1', ''],
        [true, null, 'x'],
      ]) {
        const alphabet = Alphabet.from(symbols);
        const words = allWords(symbols, 2);
        const terms = arbitraryTerm(symbols, { boolean: dialect === 'extended' });
        const property = fc.property(terms, (term) => {
          const read = fromRegex(term.toString({ dialect }), { dialect, alphabet });
          return words.every((word) => read.accepts(word) === termMatches(term, word));
        });
        fc.assert(property, { seed: 2, numRuns: 25 });
      }
    });
  }

  it('writes every single character so that each dialect reads it back', () => {
    for (const character of [...ASCII, ...ODD]) {
      const term = Regex.literal([character, '1']);
      expect(native(term).test(`${character}1`), String(term)).to.equal(true);
      for (const dialect of ['extended', 'textbook']) {
        const text = term.toString({ dialect });
        const read = fromRegex(text, { dialect, flags: term.flags });
        expect(read.accepts(`${character}1`), text).to.equal(true);
      }
    }
  });

  it('keeps the meaning of anchors, word boundaries and lookarounds', () => {
    const random = seeded(3);
    const words = allWords(['a', '-'], 4).map((word) => word.join(''));
    for (let i = 0; i < 200; i++) {
      const source = randomPattern(random, ['a', '-', '.'], 3);
      const [before, after] = [source, reprint(source)].map((s) => new RegExp(`^(?:${s})$`));
      expect(
        words.filter((w) => after.test(w)),
        source,
      ).to.deep.equal(words.filter((w) => before.test(w)));
    }
  });

  it('writes classes that RegExp reads as the same set, with and without u', () => {
    const random = seeded(4);
    const atoms = [
      ...['\\d', '\\w', '\\s', '\\D', '\\W', '\\S', '\\0', '\\-', '\\]', '[', '\\^', '\\\\', '/'],
      ...[
        ',',
        '.',
        '_',
        '0-4',
        '5-9',
        'a-z',
        'A-Z',
        '!-,',
        '\\x01-\\x2c',
        '\\n',
        ':-@',
        '\\ud83d',
        '\\udbff',
      ],
      '\\x7f\\udc00',
    ];
    for (let i = 0; i < 600; i++) {
      const flags = i % 2 === 0 ? '' : 'u';
      const body = Array.from({ length: 1 + random(4) }, () => atoms[random(atoms.length)]);
      const source = `[${random(3) === 0 ? '^' : ''}${body.join('')}]`;
      const [before, after] = [
        new RegExp(`^${source}$`, flags),
        native(parseRegex(source, { flags })),
      ];
      const differing = [...ASCII, ...ODD].filter((c) => before.test(c) !== after.test(c));
      expect(differing, `${source} as ${after}`).to.deep.equal([]);
    }
  });

  it('writes a class in its shortest readable form', () => {
    const cases = {
      '[0-9]': '\\d',
      '[a-zA-Z0-9_\\-.]': '[\\w.-]',
      '[^\\n\\r\\u2028\\u2029]': '.',
      '[\\0-!#-\\uffff]': '[^"]',
      '[\\s\\S]': '[^]',
      '[a-zA-Z0-9]': '[\\dA-Za-z]',
      '[^\\S\\n]': '[^\\S\\n]',
      '[\\^a]': '[\\^a]',
      '[\\x000]': '[\\x000]',
    };
    for (const [source, text] of Object.entries(cases)) expect(reprint(source)).to.equal(text);
  });

  it('calls Unicode properties by their names', () => {
    for (const source of ['\\p{L}', '\\P{L}', '[\\p{L}_]', '[^\\p{L}\\s]']) {
      expect(reprint(source, { flags: 'u' })).to.equal(source);
    }
  });

  it('keeps lone surrogates apart under u', () => {
    const [high, low] = ['\ud83d', '\ude00'].map((c) =>
      Regex.set(SymbolSet.from(Alphabet.codePoints, [c])),
    );
    const both = Regex.set(SymbolSet.from(Alphabet.codePoints, ['\ud83d', '\ude00']));
    expect(native(Regex.concat([high, low])).test('😀')).to.equal(false);
    expect(['😀', '\ud83d', '\ude00'].map((w) => native(both).test(w))).to.deep.equal([
      false,
      true,
      true,
    ]);
  });

  it('writes no negated class beside tokens, since it would match them', () => {
    const term = Regex.concat([Regex.symbol('open'), parseRegex('[^a]')]);
    const read = fromRegex(String(term), { dialect: term.dialect });
    expect(read.accepts(['open', 'b'])).to.equal(true);
    expect(read.accepts(['open', 'open'])).to.equal(false);
  });

  it('describes other symbols as tokens', () => {
    const symbols = [{ x: 1 }, Object.create(null), NaN];
    expect(String(Regex.literal(symbols))).to.equal('<"{\\"x\\":1}"><object><NaN>');
  });

  it('spells out repeats in the textbook dialect', () => {
    const text = parseRegex('(a|bc)+[01]{1,2}x?y{0}[]').toString({ dialect: 'textbook' });
    expect(text).to.equal('(a+bc)(a+bc)*(0+1)(0+1+ε)(x+ε)ε∅');
  });

  it('refuses what a dialect cannot express', () => {
    const cases = [
      ['<open>', 'javascript', 'tokens'],
      ['a&b', 'javascript', 'intersection'],
      ['~a', 'javascript', 'complement'],
      ['~a', 'textbook', 'complement'],
      ['[^a]', 'textbook', 'large classes'],
      ['a\\b', 'textbook', 'assertion'],
    ];
    for (const [source, dialect, feature] of cases) {
      const print = () => parseRegex(source, { dialect: 'extended' }).toString({ dialect });
      expect(print).to.throw(UnsupportedError).with.property('feature', feature);
    }
  });

  it('refuses text that would be enormous', () => {
    const term = Regex.symbol('a').repeat(1e12);
    expect(() => term.toString({ dialect: 'textbook' })).to.throw(LimitError);
  });

  it('stops capturing before RegExp runs out of groups', () => {
    const group = parseRegex('ab|c');
    const text = String(Regex.concat(Array(40_000).fill(group)));
    expect(text).to.equal('(?:ab|c)'.repeat(40_000));
  });
});

describe('Regex.escape', () => {
  it('gives a pattern for just that text, with or without u, and inside a literal', () => {
    const texts = fc.array(fc.constantFrom(...ASCII, ...ODD, '\0', '0')).map((cs) => cs.join(''));
    const property = fc.property(texts, fc.constantFrom('', 'u', 'v'), (text, flags) => {
      const regexp = new RegExp(`^${Regex.escape(text)}$`, flags);
      return (
        regexp.test(text) && !regexp.test(`${text}x`) && regexp.source === `^${Regex.escape(text)}$`
      );
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
    expect(Regex.escape('1+1=2? a/b')).to.equal('1\\+1=2\\? a\\/b');
  });
});
