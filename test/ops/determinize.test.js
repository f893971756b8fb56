import { expect } from 'chai';
import { Budget, dfaOf, tableOf } from '@finitary/core/internal';
import { Dfa, LimitError, Nfa, complete, determinize, fromRegex, trim } from 'finitary';
import { determinizeByLists } from '../../packages/ops/dist/determinize/determinize.js';
import {
  buildNfa,
  randomNfaSketch,
  randomOperand,
  shapeOf,
  sketchAccepts,
  statesAfter,
} from '../support/automata.js';
import { seeded } from '../support/random.js';
import { allWords } from '../support/words.js';

function expectLanguage(automaton, sketch, maxLength = 4) {
  const wrong = allWords(sketch.symbols, maxLength).find(
    (word) => automaton.accepts(word) !== sketchAccepts(sketch, word),
  );
  expect(wrong, JSON.stringify(sketch)).to.equal(undefined);
}

describe('determinize', () => {
  it('keeps the language of random automata', () => {
    const random = seeded(31);
    for (let i = 0; i < 300; i++) {
      const { sketch, automaton } = randomOperand(random);
      expect(determinize(automaton)).to.be.instanceOf(Dfa);
      expectLanguage(determinize(automaton), sketch);
    }
  });

  for (const size of [3, 8, 31, 32, 33, 64, 65]) {
    it(`builds the same table with bitsets as with lists, at ${size} states`, () => {
      const random = seeded(size);
      for (let i = 0; i < 40; i++) {
        const sketch = randomNfaSketch(random, ['a', 'b'], size);
        const table = tableOf(buildNfa(sketch));
        if (table.isDeterministic) continue;
        const general = dfaOf(determinizeByLists(table, new Budget('test')));
        expect(shapeOf(determinize(buildNfa(sketch)))).to.deep.equal(shapeOf(general));
        expectLanguage(general, sketch, 3);
      }
    });
  }

  it('keeps the language on both sides of the limit on classes for bitsets', () => {
    for (const count of [8, 9]) {
      const symbols = Array.from({ length: count }, (_, i) => i);
      const edges = symbols.flatMap((s) => [
        [0, s, 0],
        [0, s, 1 + (s % 3)],
      ]);
      const sketch = { symbols, size: 4, initials: [0], accepting: [2], edges };
      expectLanguage(determinize(buildNfa(sketch)), sketch, 2);
    }
  });

  it('stops at each limit, and reports progress', () => {
    const nfa = fromRegex('[ab]*a[ab]{40}');
    for (const [limit, value] of Object.entries({ maxStates: 99, maxMemory: 1e5, timeoutMs: 1 })) {
      const run = () => determinize(nfa, { [limit]: value });
      expect(run).to.throw(LimitError, limit).that.includes({ limit, value });
    }
    const onProgress = ({ operation }) => {
      throw new RangeError(operation);
    };
    expect(() => determinize(nfa, { onProgress, maxStates: Infinity })).to.throw('determinize');
  });
});

describe('trim', () => {
  it('keeps exactly the useful states, with their names and the kind of automaton', () => {
    const random = seeded(32);
    for (let i = 0; i < 200; i++) {
      const { sketch, automaton } = randomOperand(random, ['ab']);
      const words = allWords(sketch.symbols, sketch.size - 1);
      const reached = new Set(words.flatMap((word) => [...statesAfter(sketch, word)]));
      const useful = [...reached]
        .filter((q) => words.some((word) => sketchAccepts({ ...sketch, initials: [q] }, word)))
        .sort();
      if (useful.length === 0 && automaton instanceof Dfa) useful.push(automaton.initial);
      const trimmed = trim(automaton);
      expect(trimmed.kind).to.equal(automaton.kind);
      expect(Array.from({ length: trimmed.size }, (_, q) => trimmed.stateName(q))).to.deep.equal(
        useful.map((q) => `q${q}`),
      );
      expectLanguage(trimmed, sketch);
    }
  });

  it('finds useful states that are numbered against the flow', () => {
    const edges = Array.from({ length: 20 }, (_, q) => [q + 1, 'a', q]);
    const nfa = buildNfa({ symbols: ['a'], size: 22, initials: [20], accepting: [0], edges });
    expect(trim(nfa)).to.be.instanceOf(Nfa).and.include({ size: 21 });
  });
});

describe('complete', () => {
  it('gives every state every symbol, with at most one new state', () => {
    const random = seeded(33);
    for (let i = 0; i < 200; i++) {
      const { sketch, automaton } = randomOperand(random);
      const total = complete(automaton);
      expect(total.kind).to.equal(automaton.kind);
      expect(total.size - sketch.size).to.be.oneOf([0, 1]);
      expect(complete(total)).to.equal(total);
      for (let state = 0; state < total.size; state++) {
        const read = total.outgoing(state).flatMap(({ symbols }) => [...(symbols ?? [])]);
        expect([...new Set(read)]).to.have.members(sketch.symbols);
      }
      expectLanguage(total, sketch);
    }
  });
});
