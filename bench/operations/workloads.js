import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { corpusPath } from '../../test/support/corpora.js';
import * as make from './families.js';

const WORD_LIST = corpusPath('words', 'american-english.txt.gz');
const readWords = () => gunzipSync(readFileSync(WORD_LIST)).toString().split('\n').filter(Boolean);

const workload = (operation, name, inputs) => ({ operation, name, inputs });

/** What every contender runs. `inputs()` makes the operands. */
export const workloads = [
  workload('minimize', 'random 100k × 2', () => [make.randomDfa(100_000, 2)]),
  workload('minimize', 'random 1M × 2', () => [make.randomDfa(1_000_000, 2)]),
  workload('minimize', 'random 100k × 26', () => [make.randomDfa(100_000, 26)]),
  ...(existsSync(WORD_LIST)
    ? [workload('minimize', 'trie of 104k words', () => [make.trie(readWords())])]
    : []),
  workload('minimize', '200k × 4, shrinks tenfold', () => [make.shrinkingDfa(200_000, 4)]),
  workload('minimize', 'chain of 200k', () => [make.chain(200_000)]),
  workload('minimize', 'Fibonacci cycle of 196k', () => [make.fibonacciCycle(196_418)]),
  workload('determinize', '[ab]*a[ab]{16}', () => [make.nthFromEnd(16)]),
  workload('determinize', '[ab]*a[ab]{18}', () => [make.nthFromEnd(18)]),
  workload('determinize', 'keyword search, 5k states', () => [make.keywordSearch(500)]),
  workload('product', 'two random 1,000 × 4', () => [
    make.randomDfa(1000, 4, 1),
    make.randomDfa(1000, 4, 2),
  ]),
  workload('equivalence', '100k × 2 and a permuted copy', () => {
    const dfa = make.randomDfa(100_000, 2);
    return [dfa, make.shuffled(dfa, 5)];
  }),
];

const family = (operation, name, inputs) => ({
  name: `${operation} ${name}`,
  small: workload(operation, `${name} small`, () => inputs(1)),
  large: workload(operation, `${name} large`, () => inputs(10)),
});

/** Pairs of workloads of which the second is about ten times the size of the first. */
export const growthFamilies = [
  family('minimize', 'random × 2, from 100k', (k) => [make.randomDfa(k * 100_000, 2)]),
  family('minimize', 'shrinking × 4, from 100k', (k) => [make.shrinkingDfa(k * 100_000, 4)]),
  family('minimize', 'chain, from 100k', (k) => [make.chain(k * 100_000)]),
  family('minimize', 'Fibonacci cycle, from 121k (11×)', (k) => [make.fibonacciCycle(k * 100_000)]),
  family('determinize', 'keyword search, from 2k', (k) => [make.keywordSearch(k * 200)]),
  family('determinize', '[ab]*a[ab]{n}, from 131k results (8×)', (k) => [
    make.nthFromEnd(k === 1 ? 16 : 19),
  ]),
  family('product', 'random × 4, from 100k pairs', (k) =>
    [1, 2].map((seed) => make.randomDfa(k === 1 ? 316 : 1000, 4, seed)),
  ),
  family('equivalence', 'random × 2, from 100k', (k) => {
    const dfa = make.randomDfa(k * 100_000, 2);
    return [dfa, make.shuffled(dfa, 5)];
  }),
];
