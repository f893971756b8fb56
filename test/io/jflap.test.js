import { expect } from 'chai';
import { fromJflap, fromJson, fromRegex, parseMachine, toJflap } from 'finitary';
import { createXmlParser } from '../../packages/io/dist/jflap/saxes-eager.js';
import { expectLanguage, failure, withWarnings } from './support.js';

const STATES = '<state id="4" name="p"><initial/></state><state id="9" name="q"><final/></state>';
const move = (read, more = '') =>
  `<transition><from>4</from><to>9</to><read>${read}</read>${more}</transition>`;
const file = (body, type = 'fa') =>
  `<structure><type>${type}</type><automaton>${body}</automaton></structure>`;

function version8(symbols, input, type = 'fsa') {
  const state = (tag, id) => `<${tag}><name>q${id}</name><id>${id}</id></${tag}>`;
  const part = (name, body) => `<structure type="${name}">${body}</structure>`;
  const parts = [
    part('input_alph', symbols.map((symbol) => `<symbol>${symbol}</symbol>`).join('')),
    part('state_set', state('state', 0) + state('state', 1)),
    part('final_states', state('state', 1)),
    part('start_state', state('state', 0)),
    part(
      'transition_set',
      `<fsa_trans><input>${input}</input>${state('from', 0)}${state('to', 1)}</fsa_trans>`,
    ),
  ];
  return part('editor_panel', part('transition_graph', part(type, parts.join(''))));
}

describe('fromJflap', () => {
  it('reads version 4, which has no <automaton> and no names', () => {
    const dfa = fromJflap(
      `\n<?xml version="1.0"?><structure><type>fa</type>${STATES.replace(/ name="."/g, '')}${move('a')}</structure>`,
    );
    expectLanguage(dfa, /a/);
    expect(dfa.stateName(0)).to.equal(undefined);
  });

  it('reads version 8, whose symbols can be long', () => {
    expectLanguage(fromJflap(version8(['a', 'b'], 'ab')), /ab/);
    expectLanguage(fromJflap(version8(['a'], '')), /(?:)/);
    expect(fromJflap(version8(['if', 'then', 'else'], 'if then')).accepts(['if', 'then'])).to.equal(
      true,
    );
    expect([...fromJflap(version8(['b', 'a'], 'a')).alphabet]).to.deep.equal(['b', 'a']);
  });

  const reads = [
    ['', /(?:)/],
    ['01', /01/],
    ['<![CDATA[<]]>&amp;', /<&/],
    ['[0-9]', /\d/],
    [' ', / /],
    ['a,b', /a,b/, /one string.*labels to split.*line 1/],
    ['a+b', /a\+b/, /not a regular expression/],
    ['a ', /a /, /has a space/],
    ['\n\t', /\n\t/, /has a space/],
    ['λ', /(?:)/, /taken for an epsilon move/],
  ];
  for (const [read, language, warning = /^$/] of reads) {
    it(`reads <read>${read}</read>`, () => {
      const { machine, warnings } = withWarnings(fromJflap, file(STATES + move(read) + move(read)));
      expectLanguage(machine, language);
      expect(warnings.join()).to.match(warning);
      expect(warnings.length).to.be.at.most(1);
    });
  }

  it('splits reads, or leaves them whole, on request', () => {
    const read = (text, options) =>
      fromJflap(file(STATES + move(text)), { ...options, onWarning: expect.fail });
    expectLanguage(read('ab, 0..2', { labels: 'split' }), /ab|[0-2]/);
    expectLanguage(read('[0-9]', { labels: 'whole' }), /\[0-9\]/);
    expectLanguage(read('λ', { epsilon: [] }), /λ/);
    expectLanguage(read('a', { initial: 'q' }), /(?:)/);
  });

  it('refuses other machines by name', () => {
    const types = {
      pda: /pushdown automaton/,
      turing: /Turing machine/,
      grammar: /grammar/,
      odd: /type "odd"/,
    };
    for (const [type, message] of Object.entries(types))
      failure(() => fromJflap(file('', type)), 'UnsupportedError', message);
    failure(() => fromJflap(version8([], '', 'pda')), 'UnsupportedError', /pushdown/);
    failure(() => fromJflap(file('<block/>')), 'UnsupportedError', /blocks/);
    failure(() => fromJflap('<svg/>'), 'UnsupportedError', /no JFLAP file/);
    failure(() => fromJflap(file(STATES + move('a'), 'mealy')), 'UnsupportedError', /Mealy/);
  });

  it('reads a Moore machine as a Mealy machine', () => {
    const states = STATES.replace('<final/>', '<output>x</output>');
    const { machine, warnings } = withWarnings(parseMachine, file(states + move('a'), 'moore'));
    expect([machine.run('a').toText(), warnings.length]).to.deep.equal(['x', 1]);
    failure(
      () => parseMachine(file(states + move('ab'), 'moore')),
      'UnsupportedError',
      /one character/,
    );
  });

  it('locates faults', () => {
    expect(
      failure(
        () => fromJflap(file(`${STATES}\n ${move('a').replace('9', '7')}`)),
        'ParseError',
        /id "7"/,
      ),
    ).to.include({ line: 2, column: 2 });
    expect(
      failure(() => fromJflap('<structure>\n<type>fa</typ>'), 'ParseError', /well-formed/).line,
    ).to.equal(2);
    failure(() => fromJflap(file(STATES + STATES)), 'ParseError', /Two states/);
    failure(() => fromJflap(file('<state/>')), 'ParseError', /no id/);
    failure(() => fromJflap(file('<transition/>')), 'ParseError', /no <from>/);
    failure(() => fromJflap(file('<state id="0"/>')), 'ArgumentError', /option initial/);
    failure(() => fromJflap('<a>'.repeat(10_000)), 'LimitError', /nests/);
  });

  it('expands no entity', () => {
    failure(
      () => fromJflap(`<!DOCTYPE s [<!ENTITY e "aaaa">]>${file(STATES + move('&e;'))}`),
      'ParseError',
      /entity/,
    );
  });
});

describe('toJflap', () => {
  it('writes well-formed XML, with the states well apart', () => {
    const text = toJflap(fromRegex(/(<|b&?|cd)*e/));
    createXmlParser().write(text).close();
    const points = [...text.matchAll(/<x>(.*?)<\/x><y>(.*?)<\/y>/g)].map((m) => [
      Number(m[1]),
      Number(m[2]),
    ]);
    expect(points.length).to.be.above(3);
    for (const [i, [x, y]] of points.entries()) {
      for (const [u, v] of points.slice(0, i)) expect(Math.hypot(x - u, y - v)).to.be.at.least(100);
    }
  });

  it('refuses a name that XML cannot hold', () => {
    failure(
      () => toJflap(fromJson('{"initial": "\\u0000", "accepting": [], "transitions": []}')),
      'InvalidAutomatonError',
      /XML/,
    );
  });
});
