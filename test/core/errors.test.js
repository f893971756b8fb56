import { expect } from 'chai';
import {
  AlphabetError,
  ArgumentError,
  FinitaryError,
  InvalidAutomatonError,
  LimitError,
  ParseError,
  UnsupportedError,
  Word,
  emptyLanguage,
  star,
} from 'finitary';
import { checkCount, describeValue, positionAt } from '@finitary/core/internal';

describe('errors', () => {
  const position = { offset: 4, line: 2, column: 3 };

  it('have a name, a stable code and their facts', () => {
    const cases = [
      [
        new ParseError('Bad', position),
        { code: 'PARSE', message: 'Bad (line 2, column 3)', ...position },
      ],
      [
        new UnsupportedError('No', 'x', position),
        { code: 'UNSUPPORTED', feature: 'x', ...position },
      ],
      [new UnsupportedError('No', 'x'), { message: 'No', line: undefined }],
      [new AlphabetError('', 'a'), { code: 'ALPHABET', symbol: 'a' }],
      [new InvalidAutomatonError('', { state: 1 }), { code: 'INVALID_AUTOMATON', state: 1 }],
      [new ArgumentError('', 'k'), { code: 'INVALID_ARGUMENT', argument: 'k' }],
      [new LimitError('', 'maxStates', 5), { code: 'LIMIT', limit: 'maxStates', value: 5 }],
    ];
    for (const [error, facts] of cases) {
      expect(error)
        .to.be.instanceOf(FinitaryError)
        .and.to.include({ ...facts, name: error.constructor.name });
    }
  });

  it('count lines that end in LF, CRLF or CR', () => {
    const text = 'a\nb\r\nc\rxd';
    const places = [...'abcd'].map((c) => positionAt(text, text.indexOf(c)));
    expect(places.map(({ line, column }) => [line, column])).to.deep.equal([
      [1, 1],
      [2, 1],
      [3, 1],
      [4, 2],
    ]);
  });

  it('describe any value briefly', () => {
    const cycle = {};
    cycle.self = cycle;
    const values = ['a\n', 1, [1], { a: 1 }, undefined, Symbol('s'), cycle, Object.create(null)];
    const texts = [
      '"a\\n"',
      '1',
      '[1]',
      '{"a":1}',
      'undefined',
      'Symbol(s)',
      `${'{"self":'.repeat(10).slice(0, 79)}…`,
      '{}',
    ];
    expect(values.map(describeValue)).to.deep.equal(texts);
    expect(describeValue('x'.repeat(1000))).to.have.length(80);
  });

  it('name an object by its class, unless it has a short text', () => {
    const dfa = emptyLanguage('a');
    const values = [dfa, [dfa.toMutable()], { a: star(dfa) }, new Map(), () => 1, 1n, /a/];
    const texts = ['a Dfa', '[a MutableDfa]', '{"a":an Nfa}', 'a Map', 'a function', '1n', '/a/'];
    expect(values.map(describeValue)).to.deep.equal(texts);
    expect(describeValue(Word.from('ab'))).to.equal('a b');
    expect(describeValue(Word.from('ab').repeat(100))).to.equal('a Word');
    expect(() => star(Promise.resolve(dfa))).to.throw(ArgumentError, 'Await it');
  });

  it('read no more of a value than they show', () => {
    let shared = [];
    for (let level = 0; level < 60; level++) shared = [shared, shared];
    for (const value of [shared, new Array(2 ** 32 - 1)])
      expect(describeValue(value)).to.have.length(80);
  });

  it('refuse a count that is not a whole number from 0 up', () => {
    expect(checkCount(0, 'k')).to.equal(0);
    for (const value of [-1, 1.5, Infinity, '1'])
      expect(() => checkCount(value, 'k')).to.throw(ArgumentError, 'k must');
  });
});
