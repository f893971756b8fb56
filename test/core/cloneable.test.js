import { once } from 'node:events';
import { serialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { expect } from 'chai';
import fc from 'fast-check';
import {
  Alphabet,
  AnnotationKey,
  ArgumentError,
  Mealy,
  MutableDfa,
  Nfa,
  UnsupportedError,
  Word,
  fromCloneable,
  toCloneable,
} from 'finitary';
import { check, nfaFrom, nfaSpecs, spelled, threes } from './support.js';

const sent = (machine, options) => fromCloneable(structuredClone(toCloneable(machine)), options);

describe('toCloneable and fromCloneable', () => {
  it('carry a DFA to a worker thread', async () => {
    const code = `
      const { parentPort, workerData } = require('node:worker_threads');
      import(workerData.library).then(({ fromCloneable }) => {
        const dfa = fromCloneable(workerData.dfa);
        parentPort.postMessage([dfa.kind, dfa.stateName(1), dfa.accepts('110'), dfa.accepts('10')]);
      });`;
    const workerData = {
      library: import.meta.resolve('@finitary/core'),
      dfa: toCloneable(threes()),
    };
    const [answer] = await once(new Worker(code, { eval: true, workerData }), 'message');
    expect(answer).to.deep.equal(['dfa', 'r1', true, false]);
  });

  it('keep the states and edges of any NFA', () => {
    const facts = (a) => [
      a.kind,
      a.initials,
      [...a.states()].map((q) => a.isAccepting(q)),
      spelled(a.edges()),
    ];
    check(
      fc.property(nfaSpecs, (spec) => {
        expect(facts(sent(nfaFrom(spec)))).to.deep.equal(facts(nfaFrom(spec)));
      }),
    );
  });

  it('send a small automaton over all of Unicode in a small message', () => {
    const nfa = Nfa.builder(Alphabet.codePoints)
      .withInitial(0)
      .from(0)
      .on('😀')
      .to(1)
      .withAccepting(1)
      .create();
    const data = toCloneable(nfa);
    expect(serialize(data).length).to.be.below(600);
    for (const array of [...Object.values(structuredClone(data).arrays), ...data.runs]) {
      expect(array.buffer.byteLength).to.equal(array.byteLength);
    }
    expect(sent(nfa).alphabet).to.equal(Alphabet.codePoints);
    expect([sent(nfa).accepts('😀'), sent(nfa).accepts('😁')]).to.deep.equal([true, false]);
  });

  it('keep the outputs of a Mealy machine', () => {
    const mealy = Mealy.builder(Alphabet.of(1, 2))
      .withInitial(0)
      .from(0)
      .on(1)
      .withOutput(null)
      .loop()
      .on(2)
      .withOutput(new Date(5))
      .loop()
      .create();
    expect(sent(mealy).run([2, 1]).toArray()).to.deep.equal([new Date(5), null]);
  });

  it('match annotations to the keys of the receiver by name', () => {
    const [cost, namesake, theirs] = [1, 2, 3].map(() => new AnnotationKey('cost'));
    const symbol = { kind: 'tick' };
    const dfa = new MutableDfa(Alphabet.of(symbol));
    dfa.addState({ initial: true, property: { x: 1 } });
    dfa.addTransition(0, symbol, 0);
    dfa.name = 'clock';
    dfa.annotate(cost, 1, 0);
    dfa.annotate(namesake, 2, 0);
    dfa.annotate(cost, 3, { from: 0, symbol, to: 0 });
    const copy = sent(dfa.freeze(), { annotationKeys: [theirs] });
    expect([copy.name, copy.stateProperty(0)]).to.deep.equal(['clock', { x: 1 }]);
    expect([copy.annotation(theirs, 0), copy.annotations(0).size]).to.deep.equal([1, 2]);
    expect(copy.annotation(theirs, { from: 0, symbol: copy.alphabet.symbolAt(0), to: 0 })).to.equal(
      3,
    );
  });

  it('refuse symbols that a clone would change, and data of any other kind', () => {
    for (const symbol of [
      Word.of('a'),
      Symbol('a'),
      () => 1,
      { equals: () => true, hashCode: () => 1 },
    ]) {
      expect(() => toCloneable(Nfa.builder(Alphabet.of(symbol)).create())).to.throw(
        UnsupportedError,
      );
    }
    expect(() => toCloneable(threes().toMutable())).to.throw(ArgumentError);
    for (const data of [
      undefined,
      {},
      structuredClone(threes()),
      JSON.parse(JSON.stringify(toCloneable(threes()))),
    ]) {
      expect(() => fromCloneable(data)).to.throw(ArgumentError, 'toCloneable');
    }
  });
});
