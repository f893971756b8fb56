import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect } from 'chai';
import fc from 'fast-check';
import { fromJson, mealyFromJson, parseMachine, toJson } from 'finitary';
import {
  automata,
  check,
  contents,
  expectLanguage,
  failure,
  mealyMachines,
  textAlphabets,
  withWarnings,
} from './support.js';

const fixture = (name) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').replaceAll('\r', '');
const schema = JSON.parse(
  readFileSync(new URL(import.meta.resolve('finitary/automaton.schema.json'))),
);
const small = { initial: 'p', accepting: ['q'], transitions: [['p', 'a', 'q']] };
const read = (changes) => parseMachine(JSON.stringify({ ...small, ...changes }));

describe('files of version 1, which every release must open', () => {
  it('a DFA', () => {
    const dfa = fromJson(fixture('v1-dfa.json'));
    expectLanguage(dfa, /0*1(0|10*1)*/);
    expect(toJson(dfa)).to.equal(fixture('v1-dfa.json'));
  });

  for (const format of ['json', 'dot']) {
    it(`an NFA in ${format}`, () => {
      const nfa = parseMachine(fixture(`v1-nfa.${format}`));
      const words = [['f', '<end>'], [7], ['😀', 7, null], ['g', 7], ['"', 7], ['7']];
      expect(words.map((word) => nfa.accepts(word))).to.deep.equal([
        true,
        true,
        true,
        false,
        false,
        false,
      ]);
      expect(contents(nfa)).to.deep.include({
        kind: 'nfa',
        name: 'frozen',
        description: 'Every form of version 1',
        initials: [0, 1],
        states: [
          ['start', false],
          [undefined, false],
          ['twin', false],
          ['twin', true],
        ],
      });
    });

    it(`a Mealy machine in ${format}`, () => {
      const mealy = parseMachine(fixture(`v1-mealy.${format}`));
      expect([...mealy.run(['push', 'coin', 'push'])]).to.deep.equal([false, 'ok', 'ok']);
    });
  }
});

describe('the JSON Schema', () => {
  let validate;
  before(() => (validate = new Ajv().compile(schema)));

  it('allows all that is written, and the short forms', () => {
    const machines = fc.oneof(automata(), automata({ alphabet: textAlphabets }), mealyMachines());
    check(
      machines,
      (machine) => expect(validate(JSON.parse(toJson(machine))), toJson(machine)).to.equal(true),
      60,
    );
    expect([validate(small), validate(JSON.parse(fixture('v1-nfa.json')))]).to.deep.equal([
      true,
      true,
    ]);
  });

  const faults = [
    [{ acepting: [] }, /"acepting" is none of/],
    [{ accepting: undefined }, /"accepting" is missing/],
    [{ initial: undefined }, /"initial" is missing/],
    [{ transitions: undefined }, /describes no automaton/],
    [{ transitions: {} }, /an array of \[from, symbol, to\]/],
    [{ transitions: [['p', 'a']] }, /Expected \[from, symbol, to\]/],
    [{ transitions: [['p', { is: 'a' }, 'q']] }, /Expected a symbol/],
    [{ transitions: [[-1, 'a', 'q']] }, /name or number of a state/],
    [{ format: 'other' }, /"finitary"/],
    [{ version: '1' }, /version number/],
    [{ kind: 'pda' }, /"dfa", "nfa" or "mealy"/],
    [{ kind: 'mealy' }, /"accepting" is none of/],
    [{ name: 1 }, /a string/],
    [{ sets: [] }, /an object/],
    [{ states: 'two' }, /a count or an array/],
    [{ states: [0, 1] }, /a name in quotes/],
    [{ alphabet: 'ab' }, /distinct symbols/],
    [{ alphabet: ['a', 'a'] }, /distinct symbols/],
  ];
  for (const [changes, message] of faults) {
    it(`and the reader both refuse ${message.source}`, () => {
      failure(() => read(changes), 'ParseError', message);
      expect(validate(JSON.parse(JSON.stringify({ ...small, ...changes })))).to.equal(false);
    });
  }
});

describe('fromJson', () => {
  it('needs only initial, accepting and transitions', () => {
    const dfa = read({ transitions: [['p', ['a', 'b'], 'q']] });
    expectLanguage(dfa, /[ab]/);
    expect([dfa.kind, dfa.stateName(1)]).to.deep.equal(['dfa', 'q']);
    expect(read({ initial: 0, accepting: 2, transitions: [[0, null, 2]] })).to.include({
      kind: 'nfa',
      size: 3,
    });
    const mealy = mealyFromJson(
      '{"kind": "mealy", "initial": 0, "transitions": [[0, ["a", "b"], "", 0]]}',
    );
    expect([...mealy.run('ab')]).to.deep.equal(['', '']);
  });

  it('takes __proto__ for an ordinary state', () => {
    expectLanguage(read({ initial: '__proto__', transitions: [['__proto__', 'a', 'q']] }), /a/);
    const nested = `{"states": ["__proto__"], "input_symbols": ["a"], "initial_state": "__proto__",
      "final_states": ["__proto__"], "transitions": {"__proto__": {"a": "__proto__"}}}`;
    expectLanguage(fromJson(nested), /a*/);
  });

  const on = (label, alphabet) => ({ alphabet, transitions: [['p', label, 'q']] });
  const faults = [
    [{ states: ['p'] }, /"q" is not in "states"/],
    [{ states: ['p', 'q', 'q'] }, /Several states are named "q"/],
    [{ accepting: [1] }, /all names or all numbers/],
    [on('a', ['b']), /"a" is not in "alphabet"/],
    [on('ε', ['b']), /Write null/],
    [on(''), /Write null/],
    [on({ not: 'a' }), /needs an "alphabet"/],
    [on({ range: ['z', 'a'] }, 'codeUnits'), /first and last symbol/],
    [on({ set: 'toString' }), /not in "sets"/],
  ];
  for (const [changes, message] of faults) {
    it(`says: ${message.source}`, () => void failure(() => read(changes), 'ParseError', message));
  }

  it('locates faults of syntax and of meaning', () => {
    const at = (text) =>
      Object.values(
        (({ line, column }) => ({ line, column }))(failure(() => fromJson(text), 'ParseError')),
      );
    expect(at(fixture('v1-dfa.json').replace('"odd", "0"', '"odd", "2"'))).to.deep.equal([12, 13]);
    expect(at('{\n  "a": [1,]\n}')).to.deep.equal([2, 11]);
    expect(at('{"a": 1,\r\n "a": 2}')).to.deep.equal([2, 2]);
    expect(at(`{"a": 1,${' '.repeat(1_000_000)}\n}`)).to.deep.equal([2, 1]);
    for (const text of [
      "{'a': 1}",
      '{"a" 1}',
      '{"a": "\\x"}',
      '{"a": "',
      '{"a": 1 2}',
      '{} x',
      '[]',
      '',
    ])
      at(text);
  });

  it('refuses a later version, a false DFA, and what is too large', () => {
    failure(
      () => read({ version: 2, transitions: undefined }),
      'UnsupportedError',
      /version 2.*Upgrade/,
    );
    const twice = [
      ['p', 'a', 'p'],
      ['p', 'a', 'q'],
    ];
    expect(
      failure(() => read({ kind: 'dfa', transitions: twice }), 'InvalidAutomatonError'),
    ).to.include({ state: 'p', symbol: 'a' });
    failure(
      () => read({ kind: 'dfa', initial: ['p', 'q'] }),
      'InvalidAutomatonError',
      /2 initial states/,
    );
    failure(() => read({ states: 1e12 }), 'LimitError', /maxStates/);
    failure(() => read({ initial: 1e12 }), 'LimitError', /maxStates/);
    failure(() => fromJson('['.repeat(100_000)), 'LimitError', /nests/);
    failure(() => fromJson(fixture('v1-mealy.json')), 'UnsupportedError', /mealyFromJson/);
    failure(() => fromJson(small), 'ArgumentError', /text of a file/);
  });
});

describe('the JSON of Python libraries', () => {
  const common = { states: ['p', 'q'], initial_state: 'p' };
  const triples = {
    ...common,
    alphabet: ['a'],
    accepting_states: ['q'],
    transitions: [['p', 'a', 'q']],
  };
  const nested = { ...common, input_symbols: ['a'], final_states: ['q'] };
  const python = (document) => fromJson(JSON.stringify(document));

  it('PySimpleAutomata', () => {
    expectLanguage(python(triples), /a/);
    expectLanguage(
      python({ ...triples, initial_state: undefined, initial_states: ['p', 'q'] }),
      /a?/,
    );
    const pairs = {
      states: [
        ['p', 1],
        ['q', 2],
      ],
      initial_state: ['p', 1],
      accepting_states: [['q', 2]],
    };
    expectLanguage(python({ ...triples, ...pairs, transitions: [[['p', 1], 'a', ['q', 2]]] }), /a/);
  });

  it('automata-lib', () => {
    expectLanguage(python({ ...nested, transitions: { p: { a: ['p'], '': ['q'] }, q: {} } }), /a*/);
    const numbered = python({
      states: [0, 1],
      input_symbols: [5],
      initial_state: 0,
      final_states: [1],
      transitions: { 0: { 5: 1 } },
    });
    expect([numbered.kind, numbered.accepts([5])]).to.deep.equal(['dfa', true]);
  });

  it('with faults, or of other machines', () => {
    failure(
      () => python({ ...nested, transitions: { p: { b: 'q' } } }),
      'ParseError',
      /"b" is not in "input_symbols"/,
    );
    failure(() => python({ ...nested, transitions: { p: 1 } }), 'ParseError', /object of symbols/);
    failure(() => python({ ...triples, transitions: [['p']] }), 'ParseError', /from, symbol, to/);
    failure(() => python({ ...nested, stack_symbols: [] }), 'UnsupportedError', /pushdown/);
    failure(
      () => python({ ...triples, transitions: [['p', 'a', 'p and q']] }),
      'UnsupportedError',
      /alternating/,
    );
  });
});

describe('slips in JSON that is written by hand', () => {
  const warningsOf = (changes) =>
    withWarnings(fromJson, JSON.stringify({ ...small, ...changes })).warnings;

  it('a mistyped state gets a warning', () => {
    expect(warningsOf({ accepting: ['Q'] })).to.match(/state "Q"/);
    expect(warningsOf({ initial: 'P' })).to.match(/state "P"/);
    expect(warningsOf({ transitions: [['p', 'q', 'a']] })).to.match(/state "q"/);
    expect(warningsOf({})).to.deep.equal([]);
    expect(warningsOf({ states: ['p', 'q', 'Q'], accepting: ['Q'] })).to.deep.equal([]);
  });

  it('ε is a symbol only if the alphabet lists it', () => {
    const transitions = [['p', 'ε', 'q']];
    failure(() => read({ transitions }), 'ParseError', /null for an epsilon move, or list "ε"/);
    expectLanguage(read({ transitions, alphabet: ['ε'] }), /ε/);
  });
});
