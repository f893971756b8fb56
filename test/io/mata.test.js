import { expect } from 'chai';
import { fromMata } from 'finitary';
import { seeded } from '../support/random.js';
import { expectLanguage, failure } from './support.js';

const explicit = (...lines) => fromMata(['@NFA-explicit', ...lines].join('\n'));
const bits = (formula, options) =>
  fromMata(`@NFA-bits\n%Initial q0\n%Final q1\nq0 ${formula} q1`, options);

describe('fromMata', () => {
  it('reads comments, quotes, joined lines, repeated keys and epsilon', () => {
    const nfa = explicit(
      '# note',
      '%Name n',
      '%Initial "p 1"',
      '%Final q \\',
      ' r',
      '%Final s',
      '%Epsilon e',
      '"p 1" "\\"" q # why',
      'q e r',
      'r b s',
      's () q',
    );
    expectLanguage(nfa, /"b*/);
    expect([nfa.name, nfa.stateName(0)]).to.deep.equal(['n', 'p 1']);
  });

  it('reads formulas of states', () => {
    const moves = ['p a q', 'q b r'];
    expectLanguage(explicit('%Initial p | q', '%Final !p & !q', ...moves), /a?b/);
    expectLanguage(explicit('%Initial p', '%Final \\true', ...moves), /(ab?)?/);
    expectLanguage(explicit('%Initial p', ...moves), /(?!)/);
    failure(() => explicit('%Initial p & q'), 'UnsupportedError', /must be a list/);
  });

  it('agrees with JavaScript on random bit formulas', () => {
    const random = seeded(3);
    const variables = ['a6', 'a5', 'a4', 'a3', 'a2', 'a1', 'a0'];
    const formula = (depth) => {
      if (depth === 0) return [...variables, 'true', 'false'][random(9)];
      const [left, right] = [formula(depth - 1), formula(random(depth))];
      return [`!${left}`, `(${left})`, `${left} & ${right}`, `${left}|${right}`][random(4)];
    };
    for (let i = 0; i < 60; i++) {
      const text = formula(5);
      const holds = new Function(...variables, `return ${text}`);
      const nfa = bits(text, { variables });
      expect(nfa.alphabet.size).to.equal(128);
      const differs = (symbol) =>
        nfa.accepts([symbol]) !== Boolean(holds(...Array.from(symbol, Number)));
      expect([...nfa.alphabet].filter(differs), text).to.deep.equal([]);
    }
  });

  it('orders the variables by number, and allows 16', () => {
    expect(bits('a10 & !a9').accepts(['10'])).to.equal(true);
    const all = (count) => Array.from({ length: count }, (_, i) => `a${i}`).join(' & ');
    expect(bits(all(16)).accepts(['1'.repeat(16)])).to.equal(true);
    expect(failure(() => bits(all(17)), 'LimitError')).to.include({
      limit: 'variables',
      value: 16,
    });
    failure(() => bits(`${'!'.repeat(100_000)}a`), 'LimitError', /nests/);
  });

  it('locates faults', () => {
    for (const formula of ['(a', 'a b', 'a & &b'])
      expect(failure(() => bits(formula), 'ParseError', /formula/).line).to.equal(4);
    failure(() => bits('a', { variables: ['b'] }), 'ParseError', /option variables/);
    for (const line of ['p a', 'p a b q', 'p "a q', 'p c q']) {
      expect(
        failure(() => explicit('%Initial p', '%Alphabet-enum a b', line), 'ParseError').line,
      ).to.equal(4);
    }
    failure(() => explicit('p a q'), 'ParseError', /%Initial/);
    for (const text of ['', 'p a q']) failure(() => fromMata(text), 'ParseError', /@NFA-explicit/);
  });

  it('refuses what it does not understand', () => {
    failure(() => fromMata('@AFA-bits'), 'UnsupportedError', /alternating/);
    failure(() => fromMata('@NFA-intervals'), 'UnsupportedError', /@NFA-intervals/);
    failure(() => explicit('%Finals q'), 'UnsupportedError', /%Finals/);
    failure(() => explicit('@NFA-explicit'), 'UnsupportedError', /more than one/);
    failure(() => fromMata('@NFA-bits\n%Initial q\n%Epsilon a1'), 'UnsupportedError', /%Epsilon/);
  });
});
