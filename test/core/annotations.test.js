import { expect } from 'chai';
import {
  Alphabet,
  AnnotationKey,
  ArgumentError,
  InvalidAutomatonError,
  LabelPattern,
  MutableNfa,
  complete,
  trim,
} from 'finitary';
import { METADATA } from '@finitary/core/internal';
import { threes } from './support.js';

const note = new AnnotationKey('note');
const cost = new AnnotationKey('cost');

/** State 0 is unreachable; 1 → 2 has transitions on `a` and `b`, and an epsilon move. */
function annotatedNfa() {
  const nfa = new MutableNfa(Alphabet.from('ab'));
  nfa.addState();
  nfa.addState({ initial: true, property: 'first' });
  nfa.addState({ accepting: true });
  nfa.addTransition(1, LabelPattern.any(), 2);
  nfa.addTransition(1, 'a', 0);
  nfa.addEpsilon(1, 2);
  nfa.description = 'annotated';
  nfa.annotate(note, 'whole');
  nfa.annotate(note, 'state', 2);
  nfa.annotate(cost, 5, 2);
  nfa.annotate(note, 'on a', { from: 1, symbol: 'a', to: 2 });
  nfa.annotate(note, 'to 0', { from: 1, symbol: 'a', to: 0 });
  nfa.annotate(note, 'epsilon', { from: 1, to: 2 });
  return nfa;
}

function expectNotes(a, from, to) {
  const places = [from, to, { from, symbol: 'a', to }, { from, symbol: 'b', to }, { from, to }];
  const notes = places.map((at) => a.annotation(note, at));
  expect(notes).to.deep.equal([undefined, 'state', 'on a', undefined, 'epsilon']);
  expect(a.stateProperty(from)).to.equal('first');
}

describe('annotations', () => {
  it('take no room until they are used', () => {
    const nfa = new MutableNfa(Alphabet.of('a'));
    nfa.addTransition(nfa.addState(), 'a', nfa.addState());
    nfa.clearAnnotations(0);
    expect(nfa.freeze()[METADATA]).to.deep.equal({});
    expect(nfa.annotations().size).to.equal(0);
  });

  it('follow their states through freeze, toMutable, trim and complete', () => {
    const nfa = annotatedNfa();
    expectNotes(nfa, 1, 2);
    expectNotes(complete(nfa.freeze()), 1, 2);
    const trimmed = trim(nfa.freeze());
    expectNotes(trimmed, 0, 1);
    nfa.removeState(0);
    expectNotes(nfa.freeze().toMutable(), 0, 1);
    expect([trimmed.annotation(note), trimmed.description]).to.deep.equal(['whole', 'annotated']);
  });

  it('do not reach a copy that was frozen earlier', () => {
    const nfa = annotatedNfa();
    const frozen = nfa.freeze();
    nfa.annotate(note, 'later', 2);
    nfa.clearAnnotations({ from: 1, to: 2 });
    nfa.setStateProperty(1, 'later');
    expectNotes(frozen, 1, 2);
  });

  it('are removed one by one or all at once, and told apart by identity', () => {
    const nfa = annotatedNfa();
    expect(nfa.annotation(new AnnotationKey('note'), 2)).to.equal(undefined);
    expect([nfa.removeAnnotation(note, 2), nfa.removeAnnotation(note, 2)]).to.deep.equal([
      true,
      false,
    ]);
    expect([...nfa.annotations(2)]).to.deep.equal([[cost, 5]]);
    nfa.clearAnnotations(2);
    expect(nfa.annotations(2).size).to.equal(0);
  });

  const removals = {
    removeTransition: (nfa) => nfa.removeTransition(1, 'a'),
    clearTransitions: (nfa) => nfa.clearTransitions(1),
    removeSymbols: (nfa) => nfa.removeSymbols('a') && nfa.addSymbols('a'),
  };
  for (const [name, remove] of Object.entries(removals)) {
    it(`do not come back with a transition that ${name} took`, () => {
      const nfa = annotatedNfa();
      remove(nfa);
      nfa.addTransition(1, 'a', 2);
      expect(nfa.annotation(note, { from: 1, symbol: 'a', to: 2 })).to.equal(undefined);
    });
  }

  it('stay on a transition that setTransition leaves as it is', () => {
    const dfa = threes().toMutable();
    const loop = { from: 0, symbol: '0', to: 0 };
    dfa.annotate(cost, 1, loop);
    dfa.setTransition(0, LabelPattern.any(), 0);
    expect(dfa.annotation(cost, loop)).to.equal(1);
  });

  it('are copied through a filter', () => {
    const nfa = new MutableNfa(Alphabet.from('ba'));
    nfa.copyFrom(annotatedNfa(), { states: [2, 1], annotations: (key) => key !== cost });
    expectNotes(nfa, 1, 0);
    expect([nfa.annotation(cost, 0), nfa.annotation(note)]).to.deep.equal([undefined, undefined]);
    nfa.copyFrom(annotatedNfa().freeze(), { states: [], attributes: true });
    expect([nfa.size, nfa.annotation(note)]).to.deep.equal([2, 'whole']);
  });

  it('need a key, and something to be attached to', () => {
    const nfa = annotatedNfa();
    expect(() => nfa.annotate('note', 1)).to.throw(ArgumentError, 'AnnotationKey');
    expect(() => nfa.annotate(note, 1, 3)).to.throw(InvalidAutomatonError);
    expect(() => nfa.annotate(note, 1, null)).to.throw(InvalidAutomatonError);
    expect(() => nfa.annotate(note, 1, { from: 2, to: 1 })).to.throw(
      'no epsilon move from state 2',
    );
    expect(() => nfa.freeze().annotation(note, { from: 2, symbol: 'a', to: 1 })).to.throw(
      'no transition on "a"',
    );
  });
});
