import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import {
  FinitaryError,
  decodeText,
  detectFormat,
  formatMachine,
  fromJson,
  fromRegex,
  minimize,
  parseAutomaton,
  parseMachine,
} from 'finitary';
import { seeded } from '../support/random.js';
import { AWKWARD, contents, failure, rejection } from './support.js';

const FORMATS = ['dot', 'json', 'jflap', 'mata', 'att'];
const quiet = { onWarning() {} };
const sample = fromJson(
  '{"initial": "é", "accepting": "q", "transitions": [["é", ["€", "a"], "q"], ["q", null, "é"]]}',
);
const texts = FORMATS.map((format) => formatMachine(sample, format));

describe('detectFormat', () => {
  it('knows each format, also after comments', () => {
    expect(texts.map(detectFormat)).to.deep.equal(FORMATS);
    const starts = {
      '/* c */ // d\n# e\nstrict digraph{': 'dot',
      '\ufeff graph g {': 'dot',
      '# c\n@NFA-bits': 'mata',
      '0\n': 'att',
    };
    for (const [text, format] of Object.entries(starts))
      expect(detectFormat(text), text).to.equal(format);
  });

  it('takes no pattern or prose for a file', () => {
    for (const text of ['/ab*/u', '0|1', '{2}', 'graphs', '<a>', '', '10 green bottles'])
      expect(detectFormat(text), text).to.equal(undefined);
    failure(() => parseMachine('\nhello'), 'ParseError', /option format.*line 2/);
    failure(() => parseMachine(' '), 'ParseError', /empty/);
  });

  it('gives way to the option format', () => {
    failure(() => parseAutomaton(texts[0], { format: 'json' }), 'ParseError', /JSON/);
    failure(() => parseAutomaton(texts[0], { format: 'toString' }), 'ArgumentError', /dot, json/);
    failure(() => formatMachine(sample, 'png'), 'ArgumentError', /mermaid/);
    failure(() => parseAutomaton(new Uint8Array(1)), 'ArgumentError', /decodeText/);
  });
});

describe('decodeText', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const savings = {
    'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16LE': utf16,
    'UTF-16LE with a mark': (text) => utf16(`\ufeff${text}`),
    'UTF-16BE': (text) => utf16(text).swap16(),
    'UTF-16BE with a mark': (text) => utf16(`\ufeff${text}`).swap16(),
    'Windows-1252': (text) =>
      Buffer.from(text.replaceAll('ε', '&#949;').replaceAll('€', '\x80'), 'latin1'),
    gzip: (text) => gzipSync(utf16(text)),
    'an ArrayBuffer': (text) => new TextEncoder().encode(text).buffer,
  };
  for (const [name, save] of Object.entries(savings)) {
    it(`gives the same automaton from ${name}, with any line ending`, async () => {
      for (const text of texts) {
        for (const ending of ['\n', '\r\n', '\r']) {
          const decoded = await decodeText(save(text.replaceAll('\n', ending)), quiet);
          expect(contents(parseMachine(decoded))).to.deep.equal(contents(parseMachine(text)));
        }
      }
    });
  }

  it('joins the lines of a DOT string alike under any line ending', () => {
    for (const ending of ['\n', '\r\n', '\r']) {
      const text = 'digraph { start -> p; p [shape=doublecircle, label="a\\\nb\nc"] }'.replaceAll(
        '\n',
        ending,
      );
      expect(parseMachine(text).stateName(0)).to.equal('ab\nc');
    }
  });

  it('warns when it guesses a code page, and obeys an XML declaration', async () => {
    const warnings = [];
    const options = { onWarning: (message) => warnings.push(message) };
    const declared = (name) =>
      decodeText(Buffer.from(`<?xml encoding="${name}"?>\xb1`, 'latin1'), options);
    expect([(await declared('ISO-8859-2')).at(-1), warnings.length]).to.deep.equal(['ą', 0]);
    expect([(await declared('UTF-8')).at(-1), warnings.length]).to.deep.equal(['±', 1]);
    await rejection(declared('x-none'), 'UnsupportedError', /x-none/);
  });

  it('refuses damaged, binary and oversized input', async () => {
    await rejection(decodeText(gzipSync(texts[0]).subarray(0, 40)), 'ParseError', /gzip/);
    await rejection(
      decodeText(Buffer.from('\xef\xbb\xbfa\n\xff', 'latin1')),
      'ParseError',
      /UTF-8.*line 2/,
    );
    await rejection(
      decodeText(Buffer.from([0xd6, 0xfd, 0xb2, 0x7e])),
      'UnsupportedError',
      /fstprint/,
    );
    await rejection(decodeText('text'), 'ArgumentError');
    await rejection(
      decodeText(gzipSync(Buffer.alloc(1_000_000)), { maxBytes: 10_000 }),
      'LimitError',
      /maxBytes/,
    );
    failure(() => parseMachine(texts[0], { maxBytes: 10 }), 'LimitError', /maxBytes/);
    failure(() => parseMachine(texts[0], { maxBytes: -1 }), 'ArgumentError', /maxBytes/);
    for (const text of texts)
      failure(() => parseMachine(text, { maxStates: 1 }), 'LimitError', /maxStates/);
  });
});

describe('a file with seeded damage', () => {
  const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
  const seeds = [
    ...texts,
    ...['v1-nfa.json', 'v1-mealy.json', 'v1-nfa.dot', 'v1-mealy.dot'].map(fixture),
    formatMachine(minimize(fromRegex(/[^"a-f]\d/)), 'dot'),
    'digraph g { __start0 -> a; subgraph s { a [label="x|0"] b:p } -> { c } [label=<i<br/>o>]; a -> a [label="j / " + "k"] }',
    'digraph { null [shape=point]; null -> n0; n0 -> n1 [label="not U+A-U+FF \'.\' a-z"]; n1 [shape=doublecircle] }',
    'digraph FST { 0 [style=bold]; 0 -> 1 [label="1:1/0.5"]; 1 [shape=doublecircle] }',
    '{"states": ["p"], "input_symbols": ["a"], "initial_state": "p", "final_states": [], "transitions": {"p": {"a": ["p"]}}}',
    '@NFA-bits\n%Initial q0 | q1\n%Final !q0\nq0 (a1 & !a2) | a3 q1\n',
  ];
  const pieces = [
    ...AWKWARD,
    ...'{}[]<>;=:',
    '->',
    '1e99',
    '-1',
    '99999999999',
    '[]',
    '{}',
    '\\u{110000}',
    'U+FFFFF',
  ];

  for (const seed of seeds) {
    const format = detectFormat(seed);
    it(`is read or refused by name: ${format}, ${seed.length} characters`, () => {
      const random = seeded(seed.length);
      const outcomes = new Set();
      for (let i = 0; i < Number(process.env.FINITARY_MUTATIONS ?? 200); i++) {
        const tokens = seed.match(/\w+|"\w*"|[^]/g);
        for (let edits = random(3); edits >= 0; edits--) {
          const replacement = [
            [],
            [pieces[random(pieces.length)]],
            [tokens[random(tokens.length)]],
          ][random(3)];
          tokens.splice(random(tokens.length), random(2), ...replacement);
        }
        const text = tokens.join('');
        try {
          formatMachine(parseMachine(text, { ...quiet, format }), 'json');
          outcomes.add('read');
        } catch (error) {
          if (!(error instanceof FinitaryError)) expect.fail(`${error.stack}\non\n${text}`);
          outcomes.add('refused');
        }
      }
      expect([...outcomes]).to.have.members(['read', 'refused']);
    });
  }
});
