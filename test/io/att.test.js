import { expect } from 'chai';
import { fromAtt } from 'finitary';
import { expectLanguage, failure, withWarnings } from './support.js';

describe('fromAtt', () => {
  const texts = [
    ['5 2 a\n2\t5\tb\n2', /a(ba)*/],
    ['0 1 0\n1 2 7\n2', /7/],
    ['0 1 0\n1 2 <eps>\n2', /0/],
    ['0 1 a Infinity\n0 2 b 0\n0 3 c\n1\n2\n3 Infinity', /b/],
    ['0 1 a a\n1 2 @0@ @0@\n2 3 @_SPACE_@ @_SPACE_@ 0\n3', /a /],
    ['0 1 1 1\n1', /1/],
    ['0 1 1 0.0\n1', /1/],
    ['1\n0 1 a', /(?:)/],
    ['', /(?!)/],
  ];
  it('warns that 0 is epsilon where the labels look binary', () => {
    const text = '0 1 0\n1 2 1\n2';
    expect(withWarnings(fromAtt, text).warnings).to.match(/0 was read as epsilon.*option epsilon/);
    expectLanguage(fromAtt(text, { epsilon: ['<eps>'], onWarning: expect.fail }), /01/);
  });

  for (const [text, language] of texts) {
    it(`reads ${JSON.stringify(text)}`, () =>
      expectLanguage(fromAtt(text, { onWarning: expect.fail }), language));
  }

  it('keeps the numbers of the states, as names if there are gaps', () => {
    expect([fromAtt('1 0 a').initial, fromAtt('1 0 a').stateName(0)]).to.deep.equal([1, undefined]);
    expect(fromAtt('4000000000 9 a').stateName(1)).to.equal('4000000000');
  });

  it('takes 0 for a symbol on request', () =>
    expectLanguage(fromAtt('0 1 0\n1', { epsilon: [] }), /0/));

  it('asks whether a fourth column holds weights, and warns that they are left out', () => {
    expect(failure(() => fromAtt('0 1 1 2\n1'), 'ArgumentError').argument).to.equal('acceptor');
    const { machine, warnings } = withWarnings(fromAtt, '0 1 1 2\n1', { acceptor: true });
    expectLanguage(machine, /1/);
    expect(warnings).to.match(/Weights/);
    failure(() => fromAtt('0 1 1 2\n1', { acceptor: false }), 'UnsupportedError', /transducer/);
  });

  it('refuses transducers and wildcards, and locates faults', () => {
    failure(() => fromAtt('0 1 a b\n1'), 'UnsupportedError', /turns a into b/);
    failure(() => fromAtt('0 1 @_IDENTITY_SYMBOL_@'), 'UnsupportedError', /special symbol/);
    for (const line of ['p q a', '1 x', '0 1 a b', '0 01 a', '0 1 a 1 1', '0 1 a a 1 1']) {
      expect(failure(() => fromAtt(`0 1 a\r\n${line}`), 'ParseError').line).to.equal(2);
    }
  });
});
