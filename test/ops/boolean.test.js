import { expect } from 'chai';
import * as finitary from 'finitary';
import { allDfaSketches, buildDfa, randomOperand, sketchAccepts } from '../support/automata.js';
import { seeded } from '../support/random.js';
import { allWords } from '../support/words.js';

const { Alphabet, ArgumentError, Dfa, LimitError, and, combine, complement, fromRegex } = finitary;

const CONNECTIVES = {
  and: (x, y) => x && y,
  or: (x, y) => x || y,
  xor: (x, y) => x !== y,
  equiv: (x, y) => x === y,
  impl: (x, y) => !x || y,
  minus: (x, y) => x && !y,
};

function expectProduct(product, left, right, accept, maxLength) {
  const symbols = [...new Set([...left.symbols, ...right.symbols])];
  expect(product).to.be.instanceOf(Dfa);
  expect([...product.alphabet]).to.deep.equal(symbols);
  const wrong = allWords(symbols, maxLength).find(
    (w) => product.accepts(w) !== accept(sketchAccepts(left, w), sketchAccepts(right, w)),
  );
  expect(wrong, JSON.stringify([left, right])).to.equal(undefined);
}

describe('boolean operations', () => {
  for (const [name, accept] of Object.entries(CONNECTIVES)) {
    it(`${name} agrees with its definition on random automata over different alphabets`, () => {
      const random = seeded(11);
      for (let i = 0; i < 80; i++) {
        const [a, b] = [randomOperand(random), randomOperand(random)];
        expectProduct(finitary[name](a.automaton, b.automaton), a.sketch, b.sketch, accept, 4);
      }
    });
  }

  it('combine agrees with all 16 connectives on all pairs of tiny DFAs', () => {
    for (const left of allDfaSketches(['a'], 2)) {
      for (const right of allDfaSketches(['a', 'b'], 1)) {
        const operands = [buildDfa(left), buildDfa(right)];
        for (let bits = 0; bits < 16; bits++) {
          const accept = (x, y) => ((bits >> (2 * x + y)) & 1) === 1;
          expectProduct(combine(...operands, accept), left, right, accept, 3);
        }
      }
    }
  });

  it('complement rejects what the automaton accepts, over its own alphabet or another', () => {
    const random = seeded(12);
    for (let i = 0; i < 150; i++) {
      const { sketch, automaton } = randomOperand(random);
      const own = complement(automaton);
      const other = complement(automaton, { alphabet: Alphabet.of('c', 'b') });
      for (const word of allWords(['a', 'b', 'c'], 3)) {
        const rejected = !sketchAccepts(sketch, word);
        expect(own.accepts(word)).to.equal(rejected && word.every((s) => own.alphabet.has(s)));
        expect(other.accepts(word)).to.equal(rejected && !word.includes('a'));
      }
    }
  });

  it('determinizes an NFA operand only as far as the product goes', () => {
    const product = and(fromRegex('ab{40}'), fromRegex('[ab]*a[ab]{40}'), { maxStates: 500 });
    expect(product.accepts(`a${'b'.repeat(40)}`)).to.equal(true);
  });

  it('stops at the limit on states', () => {
    const run = () => and(fromRegex('(a{97})*'), fromRegex('(a{89})*'), { maxStates: 1000 });
    expect(run).to.throw(LimitError).that.includes({ limit: 'maxStates', value: 1000 });
  });

  it('explains a wrong argument', () => {
    const a = fromRegex('a');
    expect(() => and(a, /a/)).to.throw(ArgumentError, 'fromRegex');
    expect(() => and(a.toMutable(), a)).to.throw(ArgumentError, 'freeze');
    expect(() => and(a, a, null)).to.throw(ArgumentError, 'options');
    expect(() => combine(a, a, 'and')).to.throw(ArgumentError, 'accept');
    expect(() => complement(a, { alphabet: 'ab' })).to.throw(ArgumentError, 'Alphabet');
  });
});
