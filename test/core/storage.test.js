import { expect } from 'chai';
import { Alphabet, MutableDfa, fromRegex, minimize } from 'finitary';
import { DRAFT, tableOf } from '@finitary/core/internal';
import { seeded } from '../support/random.js';

/** The bytes of all typed arrays that an automaton's table holds. */
function bytesOf(automaton) {
  const table = tableOf(automaton);
  const fields = [...Object.values(table), ...Object.values(table.classes)];
  return fields.filter(ArrayBuffer.isView).reduce((sum, array) => sum + array.byteLength, 0);
}

const transitionsOf = (automaton) => tableOf(automaton).targets.length;

describe('storage', () => {
  it('takes under three words a transition for 1,000,000 states × 2 symbols', () => {
    const size = 1_000_000;
    const mutable = new MutableDfa(Alphabet.of(0, 1));
    for (let q = 0; q < size; q++) mutable.addState({ initial: q === 0, accepting: q === 5 });
    for (let q = 0; q < size; q++) {
      for (const bit of [0, 1]) mutable.addTransition(q, bit, (2 * q + bit) % size);
    }
    const dfa = mutable.freeze();
    expect(dfa.isComplete()).to.equal(true);
    expect(dfa.accepts((3 * size + 5).toString(2).split('').map(Number))).to.equal(true);
    expect(bytesOf(dfa)).to.be.below(3 * 4 * 2 * size);
  });

  it('takes a few megabytes for a trie of 100,000 words over 6,000 characters', () => {
    const random = seeded(1);
    const trie = new MutableDfa(Alphabet.codePoints);
    trie.addState({ initial: true });
    const character = () => String.fromCodePoint(0x4e00 + random(6000));
    const words = Array.from({ length: 100_000 }, () => character() + character() + character());
    for (const word of words) {
      let state = 0;
      for (const symbol of word) {
        const from = state;
        state = trie.successor(from, symbol) ?? trie.addState();
        trie.addTransition(from, symbol, state);
      }
      trie.setAccepting(state);
    }
    const dfa = trie.freeze();
    expect(words.every((word) => dfa.accepts(word))).to.equal(true);
    expect(bytesOf(dfa)).to.be.below(4e6);
  });

  it('takes about 1,000 transitions for /\\p{L}{1000}/u, frozen or mutable', () => {
    const nfa = fromRegex(/\p{L}{1000}/u);
    const mutable = nfa.toMutable();
    const edges = [...mutable.states()].flatMap((q) => mutable[DRAFT].edges.outgoing(q));
    expect(edges.length).to.be.within(1000, 1100);
    for (const automaton of [nfa, minimize(nfa), mutable.freeze()]) {
      expect(transitionsOf(automaton)).to.be.within(1000, 1100);
      expect([
        automaton.accepts('é'.repeat(1000)),
        automaton.accepts('1'.repeat(1000)),
      ]).to.deep.equal([true, false]);
    }
  });

  it('is proportional to the transitions over 100,000 tokens', () => {
    const mutable = new MutableDfa(Alphabet.integers(0, 99_999));
    mutable.addState({ initial: true });
    for (let q = 0; q < 1000; q++)
      mutable.addTransition(q, 97 * q, mutable.addState({ accepting: true }));
    for (const dfa of [mutable.freeze(), minimize(mutable.freeze())]) {
      expect(dfa.accepts([0, 97, 194])).to.equal(true);
      expect(bytesOf(dfa)).to.be.below(40 * 1000);
    }
  });
});
