import { expect } from 'chai';
import { Budget, dfaOf, nfaOf, tableOf } from '@finitary/core/internal';
import { LazyDfa, PairTable, SubsetTable, mergeClasses } from '@finitary/ops/internal';
import { fromRegex, minimize } from 'finitary';
import { RefinablePartition } from '../../packages/ops/dist/minimize/refinable-partition.js';
import { BucketQueue } from '../../packages/ops/dist/tables/bucket-queue.js';
import { MarkedSet } from '../../packages/ops/dist/tables/marked-set.js';
import { UnionFind } from '../../packages/ops/dist/tables/union-find.js';
import { randomOperand, shapeOf, sketchAccepts } from '../support/automata.js';
import { seeded } from '../support/random.js';
import { allWords } from '../support/words.js';

const budget = () => new Budget('test');

/** Numbers strings in the order of their first appearance. */
function naiveNumbering() {
  const ids = new Map();
  return (key) => ids.get(key) ?? ids.set(key, ids.size).get(key);
}

describe('the data structures of the algorithms', () => {
  for (const bound of [5, 400, Infinity]) {
    it(`PairTable numbers pairs as a Map does, with the bound ${bound}`, () => {
      const random = seeded(61);
      const table = new PairTable(budget(), bound, bound);
      const number = naiveNumbering();
      const part = () => random(Math.min(bound, 100) + 1) - 1;
      for (let i = 0; i < 8000; i++) {
        const [left, right] = [part(), part()];
        const id = number(`${left} ${right}`);
        expect(table.has(left, right)).to.equal(id < table.size);
        expect(table.intern(left, right)).to.equal(id);
      }
    });
  }

  it('SubsetTable numbers sequences, and sets in any order, as a Map does', () => {
    const random = seeded(62);
    const [sequences, sets] = [new SubsetTable(budget()), new SubsetTable(budget())];
    const [numberSequence, numberSet] = [naiveNumbering(), naiveNumbering()];
    const set = new MarkedSet(9);
    for (let i = 0; i < 3000; i++) {
      const list = Int32Array.from({ length: random(6) }, () => random(9));
      expect(sequences.intern(list)).to.equal(numberSequence(list.join()));
      expect(sequences.get(sequences.intern(list)).join()).to.equal(list.join());
      set.clear();
      set.addAll(list, 0, list.length);
      expect(sets.internSet(set)).to.equal(numberSet([...new Set(list)].sort().join()));
    }
  });

  it('UnionFind joins as relabelling does', () => {
    const random = seeded(63);
    const sets = new UnionFind(200);
    let labels = Array.from({ length: 200 }, (_, i) => i);
    for (let i = 0; i < 400; i++) {
      const [a, b] = [random(200), random(200)];
      expect(sets.union(a, b)).to.equal(labels[a] !== labels[b]);
      labels = labels.map((label, _, old) => (label === old[a] ? old[b] : label));
    }
  });

  it('BucketQueue gives the least key first, and the oldest among equals', () => {
    const random = seeded(65);
    const queue = new BucketQueue(5);
    const waiting = [];
    for (let item = 0, i = 0; i < 500; i++) {
      if (random(2) === 0) {
        waiting.push({ item: item++, key: random(6) });
        queue.push(waiting.at(-1).key);
      } else {
        expect(queue.pop()).to.equal(waiting.sort((a, b) => a.key - b.key).shift()?.item ?? -1);
      }
    }
  });

  it('RefinablePartition gives the smaller part the new block', () => {
    const partition = new RefinablePartition(Int32Array.of(0, 0, 0, 1, 1, 1, 2, 2), 3);
    partition.splitBy(Int32Array.of(0, 3, 4, 6, 7), 0, 5);
    expect([...partition.blocks]).to.deep.equal([4, 0, 0, 1, 1, 3, 2, 2]);
  });

  it('LazyDfa runs as the automaton does', () => {
    const random = seeded(64);
    for (let i = 0; i < 50; i++) {
      const { sketch, automaton } = randomOperand(random, ['ab']);
      const lazy = new LazyDfa(tableOf(automaton), budget());
      for (const word of allWords(['a', 'b'], 4)) {
        const state = word.reduce((q, symbol) => lazy.step(q, 'ab'.indexOf(symbol)), lazy.initial);
        expect(lazy.accepts(state)).to.equal(sketchAccepts(sketch, word));
      }
    }
  });

  it('mergeClasses leaves the fewest classes and the same automaton', () => {
    const dfa = minimize(fromRegex('(?:ax|bx|cx|dy)+'));
    const merged = mergeClasses(tableOf(dfa), budget());
    expect(merged.classes.count).to.equal(5);
    expect(shapeOf(dfaOf(merged))).to.deep.equal(shapeOf(dfa));
    const nfa = fromRegex('(?:a*|b)c?');
    expect(shapeOf(nfaOf(mergeClasses(tableOf(nfa), budget())))).to.deep.equal(shapeOf(nfa));
  });
});
