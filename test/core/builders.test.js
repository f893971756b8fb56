import { expect } from 'chai';
import fc from 'fast-check';
import {
  Alphabet,
  AlphabetError,
  ArgumentError,
  Dfa,
  InvalidAutomatonError,
  LabelPattern,
  Mealy,
  Nfa,
  SymbolSet,
} from 'finitary';
import { allWords } from '../support/words.js';
import { check, errorOf, nfaFrom, nfaSpecs, spelled, statesAfter, threes } from './support.js';

const abc = Alphabet.from('abc');

describe('Dfa.builder', () => {
  it('builds the multiples of three', () => {
    const dfa = threes();
    for (let n = 0; n < 200; n++) expect(dfa.accepts(n.toString(2))).to.equal(n % 3 === 0);
    expect([dfa.kind, dfa.size, dfa.initial, dfa.stateNamed('r2')]).to.deep.equal(['dfa', 3, 0, 2]);
  });

  it('takes several sources and symbols, and loops each source to itself', () => {
    const dfa = Dfa.builder(abc)
      .from('p', 'q')
      .on('a', 'b')
      .loop()
      .on('c')
      .to('q')
      .withInitial('q')
      .create();
    expect(spelled(dfa.edges())).to.deep.equal([
      [0, 'ab', 0],
      [0, 'c', 1],
      [1, 'abc', 1],
    ]);
    expect(dfa.initial).to.equal(1);
  });

  it('takes sets and patterns', () => {
    const digit = SymbolSet.range(Alphabet.codeUnits, '0', '9');
    // prettier-ignore
    const dfa = Dfa.builder(Alphabet.codeUnits)
      .withInitial(0).withAccepting(2)
      .from(0).on(digit).to(1)
      .from('1').on(LabelPattern.except(';')).loop().on(';').to(2)
      .create();
    for (const word of allWords(['0', 'x', ';'], 4)) {
      expect(dfa.accepts(word)).to.equal(/^\d[^;]*;$/.test(word.join('')));
    }
  });

  it('can go on after create, and from a link that was kept', () => {
    const builder = Dfa.builder(abc).withInitial('p').withName('n').withDescription('d');
    const fromP = builder.from('p');
    const early = builder.create();
    builder.from('q').on('b').loop();
    const late = fromP.on('a').to('q').create();
    expect([early.size, early.name, early.description]).to.deep.equal([1, 'n', 'd']);
    expect(spelled(late.edges())).to.deep.equal([
      [0, 'a', 1],
      [1, 'b', 1],
    ]);
  });

  it('names the state and the symbol of a conflict, and allows a repeat', () => {
    const chain = Dfa.builder(abc).from('p').on('a').to('q').on('a').to('q');
    expect(errorOf(() => chain.on('a').loop(), InvalidAutomatonError)).to.include({
      state: 'p',
      symbol: 'a',
    });
  });

  it('refuses an unknown symbol, a bad name, and any number of initial states but one', () => {
    expect(() => Dfa.builder(abc).from(0).on('z')).to.throw(AlphabetError, '"z"');
    expect(() => Dfa.builder(abc).from(['p'])).to.throw(ArgumentError, 'string or a number');
    expect(() => Dfa.builder(abc).create()).to.throw(InvalidAutomatonError, 'withInitial');
    expect(() => Dfa.builder(abc).withInitial(0).withInitial(1)).to.throw(
      InvalidAutomatonError,
      'both initial',
    );
  });
});

describe('Nfa.builder', () => {
  it('takes several initial states and targets, and epsilon moves', () => {
    const nfa = Nfa.builder(abc)
      .withInitial(0, 1)
      .from(0)
      .on('a')
      .to(1, 2)
      .onEpsilon()
      .to(2)
      .create();
    expect([nfa.kind, nfa.initials]).to.deep.equal(['nfa', [0, 1]]);
    expect(spelled(nfa.edges())).to.deep.equal([
      [0, 'ε', 2],
      [0, 'a', 1],
      [0, 'a', 2],
    ]);
  });

  it('builds NFAs that accept what the definition says', () => {
    const words = allWords(['a', 'b'], 3);
    check(
      fc.property(nfaSpecs, (spec) => {
        const nfa = nfaFrom(spec);
        const accepted = (word) => statesAfter(spec, word).some((q) => spec.accepting.includes(q));
        return words.every((word) => nfa.accepts(word) === accepted(word));
      }),
    );
  });
});

describe('Mealy.builder', () => {
  const start = (outputs) => Mealy.builder(abc, outputs).withInitial('p').from('p');

  it('builds a machine with its outputs', () => {
    const mealy = start()
      .on('b')
      .withOutput('y')
      .to('q')
      .on(LabelPattern.except('b'))
      .withOutput('x')
      .loop()
      .create();
    expect([mealy.kind, mealy.initial, [...mealy.outputAlphabet]]).to.deep.equal([
      'mealy',
      0,
      ['y', 'x'],
    ]);
    expect(mealy.run('acb').toText()).to.equal('xxy');
    expect([...mealy.transitions()][1]).to.deep.equal({ from: 0, input: 'b', output: 'y', to: 1 });
    expect([mealy.successor(0, 'b'), mealy.output(0, 'b')]).to.deep.equal([1, 'y']);
    expect([mealy.successor(1, 'b'), mealy.output(0, 'z')]).to.deep.equal([undefined, undefined]);
  });

  it('refuses two outputs or targets for one input, a foreign output and no initial state', () => {
    const once = () => start().on('a').withOutput(1).loop().on('a');
    for (const chain of [once().withOutput(2).loop(), once().withOutput(1).to('q')]) {
      expect(errorOf(() => chain.create(), InvalidAutomatonError)).to.include({
        state: 'p',
        symbol: 'a',
      });
    }
    expect(() => start(Alphabet.of(1)).on('a').withOutput(2).loop()).to.throw(AlphabetError);
    expect(() => start([1])).to.throw(ArgumentError);
    expect(() => Mealy.builder(abc).create()).to.throw(InvalidAutomatonError, 'no initial state');
  });
});

describe('a misordered chain in JavaScript', () => {
  const cases = [
    [() => Dfa.builder(abc).on('a'), 'on cannot come here: call from first'],
    [() => Dfa.builder(abc).from(0).to(1), 'to cannot come here: call on first'],
    [() => Dfa.builder(abc).from(0).on('a').create(), 'call to or loop first'],
    [() => Dfa.builder(abc).from(0).on('a').loop().loop(), 'call on or from first'],
    [() => Dfa.builder(abc).from(0).on('a').to(1, 2), 'exactly one state'],
    [() => Dfa.builder(abc).from(0).onEpsilon(), 'only for an NFA'],
    [() => Nfa.builder(abc).from(0).on('a').withOutput(1), 'only for a Mealy machine'],
    [() => Mealy.builder(abc).from(0).on('a').to(1), 'call withOutput first'],
    [() => Mealy.builder(abc).withAccepting(0), 'not for a Mealy machine'],
  ];
  for (const [chain, message] of cases) {
    it(`says "${message}"`, () => expect(chain).to.throw(ArgumentError, message));
  }
});
