import { expect } from 'chai';
import { Set as ImmutableSet } from 'immutable';
import {
  Alphabet,
  AlphabetError,
  ArgumentError,
  InvalidAutomatonError,
  LabelPattern,
  MutableDfa,
  MutableNfa,
  SymbolSet,
  Word,
} from 'finitary';
import { errorOf, spelled, threes, upTo } from './support.js';

/** A mutable automaton with the states `0 … count - 1`, of which 0 is initial. */
function blank(Kind, alphabet, count) {
  const automaton = new Kind(alphabet);
  for (const state of upTo(count)) automaton.addState({ initial: state === 0 });
  return automaton;
}

describe('a mutable automaton', () => {
  it('keeps ids while it is edited, and closes the gaps when frozen', () => {
    const dfa = threes().toMutable();
    dfa.removeState(1);
    expect(dfa.addState({ name: 'new' })).to.equal(3);
    dfa.addTransition(3, '0', 2);
    expect(upTo(5).map((q) => dfa.hasState(q))).to.deep.equal([true, false, true, true, false]);
    expect(dfa.stateNamed('r1')).to.equal(undefined);
    const frozen = dfa.freeze();
    expect(upTo(3).map((q) => frozen.stateName(q))).to.deep.equal(['r0', 'r2', 'new']);
    expect(frozen.successor(2, '0')).to.equal(1);
  });

  it('shares nothing with what it froze or was made from', () => {
    const source = threes();
    const dfa = source.toMutable();
    const frozen = dfa.freeze();
    dfa.setStateName(0, 'changed');
    dfa.name = 'changed';
    dfa.setTransition(0, '0', 2);
    dfa.flipAcceptance();
    dfa.addSymbols('2');
    dfa.clear();
    expect([dfa.size, dfa.initial]).to.deep.equal([0, undefined]);
    for (const a of [source, frozen]) {
      expect([a.stateName(0), a.name, a.alphabet.size]).to.deep.equal(['r0', undefined, 2]);
      expect(a.accepts('0110')).to.equal(true);
    }
  });

  it('says what is wrong with a state, a symbol or a name, and stays as it was', () => {
    const dfa = threes().toMutable();
    dfa.removeState(2);
    const before = spelled(dfa.edges());
    for (const state of [-1, 3, 0.5, NaN, '0', undefined, null]) {
      const error = errorOf(() => dfa.addTransition(1, '0', state), InvalidAutomatonError);
      expect(error.state).to.deep.equal(state);
    }
    expect(() => dfa.setInitial(2)).to.throw(InvalidAutomatonError, 'it has been removed');
    expect(errorOf(() => dfa.setTransition(0, 'x', 0), AlphabetError).symbol).to.equal('x');
    expect(() => dfa.addState({ name: 7 })).to.throw(ArgumentError, 'name must be a string');
    expect(() => (dfa.description = 7)).to.throw(ArgumentError);
    expect(() => dfa.setAlphabet(['0'])).to.throw(ArgumentError, 'Alphabet.from');
    for (const a of [dfa, threes()])
      expect(() => a.hasTransition(0, '0', 0)).to.throw(ArgumentError, '{ from, symbol, to }');
    expect(() => new MutableNfa('ab')).to.throw(ArgumentError, 'Alphabet.from');
    expect([dfa.size, dfa.initial, spelled(dfa.edges())]).to.deep.equal([2, 0, before]);
  });

  it('names the state, the symbol and both targets of a conflict', () => {
    const error = errorOf(
      () => threes().toMutable().addTransition(1, '0', 1),
      InvalidAutomatonError,
    );
    expect(error).to.include({ state: 'r1', symbol: '0' });
    expect(error.message).to.include('to "r2" and to "r1"');
  });

  it('finds the edges into a state after edits that never asked for them', () => {
    const dfa = threes().toMutable();
    dfa.setTransition(0, '1', 2);
    dfa.removeTransition(2, '1');
    expect(spelled(dfa.incoming(1))).to.deep.equal([[2, '0', 1]]);
    expect(dfa.incoming(2).map(({ from }) => from)).to.deep.equal([0, 1]);
  });

  it('needs an initial state as a DFA, and none as an NFA', () => {
    const dfa = new MutableDfa(Alphabet.of('a'));
    dfa.addState();
    expect(() => dfa.freeze()).to.throw(InvalidAutomatonError, 'no initial state');
    expect(dfa.validate().errors[0].message).to.include('no initial state');
    expect(new MutableNfa(Alphabet.of('a')).freeze().accepts('')).to.equal(false);
  });

  it('takes values as symbols, even sets and undefined', () => {
    const set = SymbolSet.from(Alphabet.from('ab'), 'a');
    const dfa = blank(MutableDfa, Alphabet.of(Word.of(1), set, undefined), 4);
    [Word.of(1), set, undefined].forEach((symbol, i) => dfa.addTransition(0, symbol, i + 1));
    for (const a of [dfa, dfa.freeze()]) {
      expect([Word.of(1), set, undefined, 'a'].map((s) => a.successor(0, s))).to.deep.equal([
        1,
        2,
        3,
        undefined,
      ]);
      expect(a.hasTransition({ from: 0, symbol: undefined, to: 3 })).to.equal(true);
      expect(a.hasTransition({ from: 0, to: 3 })).to.equal(false);
    }
  });

  it('edits a chain of 200,000 states, and a hub with 100,000 symbols, one step at a time', () => {
    const count = 200_000;
    const chain = blank(MutableDfa, Alphabet.of('a'), count);
    for (let q = 1; q < count; q++) chain.addTransition(q - 1, 'a', q);
    chain.setAccepting(count - 2);
    expect(chain.removeDeadStates()).to.deep.equal([count - 1]);
    expect(chain.freeze().accepts('a'.repeat(count - 2))).to.equal(true);

    const hub = blank(MutableNfa, Alphabet.of(), 1);
    for (let i = 1; i <= 100_000; i++) {
      hub.addSymbols(i);
      hub.addTransition(0, i, hub.addState());
      hub.addEpsilon(i, 0);
    }
    for (let i = 1; i < 100_000; i++) hub.removeState(i);
    expect(spelled(hub.edges())).to.deep.equal([
      [0, '100000', 100_000],
      [100_000, 'ε', 0],
    ]);
  });
});

describe('label patterns', () => {
  it('cover the symbols that the alphabet has at freeze', () => {
    const nfa = blank(MutableNfa, Alphabet.of(1, 2), 4);
    nfa.addTransition(0, LabelPattern.any(), 1);
    nfa.addTransition(0, LabelPattern.except(1, 4), 2);
    nfa.addTransition(
      0,
      LabelPattern.where((n) => n % 2),
      3,
    );
    const early = nfa.freeze();
    nfa.addSymbols(3, 4);
    expect(spelled(early.edges())).to.deep.equal([
      [0, '12', 1],
      [0, '1', 3],
      [0, '2', 2],
    ]);
    expect(spelled(nfa.freeze().edges())).to.deep.equal([
      [0, '1234', 1],
      [0, '13', 3],
      [0, '23', 2],
    ]);
  });

  it('are listed until they are resolved', () => {
    const dfa = blank(MutableDfa, Alphabet.of('a'), 2);
    const pattern = LabelPattern.any();
    dfa.addTransition(0, pattern, 1);
    expect(dfa.patternTransitions()).to.deep.equal([{ from: 0, pattern, to: 1 }]);
    expect([dfa.resolvePatterns(), dfa.resolvePatterns()]).to.deep.equal([true, false]);
    dfa.addSymbols('b');
    expect([dfa.successor(0, 'a'), dfa.successor(0, 'b')]).to.deep.equal([1, undefined]);
  });

  it('may come into conflict as the alphabet grows', () => {
    const dfa = blank(MutableDfa, Alphabet.from('ab'), 2);
    dfa.addTransition(1, LabelPattern.except('a'), 0);
    dfa.addTransition(1, LabelPattern.except('b'), 1);
    expect(dfa.validate().isWellFormed).to.equal(true);
    dfa.addSymbols('c');
    expect(errorOf(() => dfa.freeze(), InvalidAutomatonError)).to.include({
      state: 1,
      symbol: 'c',
    });
  });

  it('are values', () => {
    const test = (n) => n > 0;
    const make = () => [LabelPattern.any(), LabelPattern.except(1, 2), LabelPattern.where(test)];
    expect(ImmutableSet([...make(), ...make(), LabelPattern.except(2, 1)]).size).to.equal(3);
    expect(() => LabelPattern.where(/a/)).to.throw(ArgumentError, 'function');
  });
});

describe('editing over a text alphabet', () => {
  const letters = () => {
    const dfa = blank(MutableDfa, Alphabet.codePoints, 2);
    dfa.addTransition(0, SymbolSet.range(Alphabet.codePoints, 'a', '😀'), 1);
    dfa.setAccepting(1);
    return dfa;
  };

  it('splits a range around one character', () => {
    const dfa = letters();
    dfa.setTransition(0, 'm', 0);
    expect(
      dfa
        .freeze()
        .outgoing(0)
        .map((e) => e.symbols.ranges()),
    ).to.deep.equal([
      [
        ['a', 'l'],
        ['n', '😀'],
      ],
      [['m', 'm']],
    ]);
  });

  it('completes and flips into the complement', () => {
    const dfa = letters();
    dfa.complete();
    dfa.flipAcceptance();
    const frozen = dfa.freeze();
    expect(['', 'A', 'a', '😀', '😁', 'aa'].filter((w) => !frozen.accepts(w))).to.deep.equal([
      'a',
      '😀',
    ]);
  });

  it('moves between text alphabets and lists, symbol by symbol', () => {
    const dfa = letters();
    dfa.setAlphabet(Alphabet.codeUnits);
    expect(dfa.localInputs(0).ranges()).to.deep.equal([['a', '\uffff']]);
    expect(dfa.removeSymbols('b')).to.equal(true);
    expect([dfa.alphabet.size, dfa.successor(0, 'b'), dfa.successor(0, 'c')]).to.deep.equal([
      65_535,
      undefined,
      1,
    ]);
    dfa.setAlphabet(Alphabet.from('zAa'));
    expect([...dfa.localInputs(0)]).to.deep.equal(['z', 'a']);
  });

  it('gains and loses tokens beside the characters', () => {
    const dfa = letters();
    dfa.addSymbols('EOF');
    dfa.addTransition(1, 'EOF', 1);
    expect(dfa.freeze().accepts(['a', 'EOF'])).to.equal(true);
    dfa.removeSymbols('EOF');
    expect(dfa.alphabet).to.equal(Alphabet.codePoints);
  });

  it('refuses an astral character as a code unit', () => {
    const nfa = new MutableNfa(Alphabet.codeUnits);
    expect(() => nfa.addSymbols('EOF', '😀')).to.throw(AlphabetError, 'Alphabet.codePoints');
    expect(nfa.alphabet).to.equal(Alphabet.codeUnits);
  });
});

describe('copyFrom', () => {
  it('maps each state to its copy, over an alphabet in another order', () => {
    const nfa = blank(MutableNfa, Alphabet.from('x10'), 2);
    const map = nfa.copyFrom(threes());
    expect([...map]).to.deep.equal([
      [0, 2],
      [1, 3],
      [2, 4],
    ]);
    expect([nfa.initials, nfa.stateName(3)]).to.deep.equal([[0], 'r1']);
    nfa.addTransition(0, 'x', map.get(0));
    expect(['x11', 'x10', '11'].map((w) => nfa.freeze().accepts(w))).to.deep.equal([
      true,
      false,
      false,
    ]);
  });

  it('takes the initial state, acceptance and attributes as asked', () => {
    const source = threes().toMutable();
    source.name = 'threes';
    source.setStateProperty(2, 'two');
    const dfa = blank(MutableDfa, source.alphabet, 1);
    dfa.copyFrom(source);
    expect([dfa.name, dfa.initial, dfa.isAccepting(1), dfa.stateProperty(3)]).to.deep.equal([
      undefined,
      0,
      true,
      'two',
    ]);
    dfa.copyFrom(source, { initial: true, accepting: false, attributes: true });
    expect([dfa.name, dfa.initial, dfa.isAccepting(4)]).to.deep.equal(['threes', 4, false]);
  });

  it('copies nothing if a symbol is unknown, or a DFA would not stay one', () => {
    const dfa = new MutableDfa(Alphabet.of('0'));
    const nfa = blank(MutableNfa, dfa.alphabet, 2);
    expect(() => dfa.copyFrom(threes())).to.throw(AlphabetError, '"1"');
    nfa.setInitial(1);
    expect(() => dfa.copyFrom(nfa, { initial: true })).to.throw(
      InvalidAutomatonError,
      'second initial',
    );
    nfa.addTransition(0, '0', 0);
    nfa.addTransition(0, '0', 1);
    expect(() => dfa.copyFrom(nfa.freeze())).to.throw(InvalidAutomatonError, 'two transitions');
    nfa.addEpsilon(0, 0);
    expect(() => dfa.copyFrom(nfa)).to.throw(InvalidAutomatonError, 'epsilon');
    expect(() => dfa.copyFrom(/a/)).to.throw(ArgumentError);
    expect(dfa.size).to.equal(0);
    expect(dfa.copyFrom(nfa, { states: [1] }).size).to.equal(1);
  });
});
