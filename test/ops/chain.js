// Every operation on a long chain of states: none may recurse on it or take quadratic time.

import { expect } from 'chai';
import { mealyOf } from '@finitary/core/internal';
import * as F from 'finitary';

/** The tests for a chain of `STATES` states. */
export function chainTests(STATES) {
  const LENGTH = STATES - 1;
  const alphabet = F.Alphabet.of('a', 'b');
  const literal = 'a'.repeat(LENGTH);
  const [a, b] = [...alphabet].map((symbol) => F.symbolLanguage(alphabet, symbol));
  const epsilon = F.epsilonLanguage(alphabet);
  let chain;
  before(() => (chain = F.fromWords([literal], { alphabet })));
  after(() => (chain = undefined));

  /** For each operation: how to call it, a word that the result accepts, and one that it rejects. */
  const CONSTRUCTIONS = {
    and: [() => F.and(chain, chain), literal, 'a'],
    or: [() => F.or(chain, b), literal, 'a'],
    xor: [() => F.xor(chain, b), 'b', 'a'],
    equiv: [() => F.equiv(chain, b), 'a', literal],
    impl: [() => F.impl(chain, b), 'b', literal],
    minus: [() => F.minus(chain, b), literal, 'b'],
    combine: [() => F.combine(b, chain, (_, y) => y), literal, 'b'],
    complement: [() => F.complement(chain), 'a', literal],
    complete: [() => F.complete(chain), literal, 'b'],
    trim: [() => F.trim(chain), literal, 'b'],
    'union and determinize': [() => F.determinize(F.union(chain, a)), literal, 'aa'],
    minimize: [() => F.minimize(chain), literal, 'a'],
    partition: [() => F.partition(chain).automaton, literal, 'a'],
    concat: [() => F.concat(chain, b), `${literal}b`, literal],
    star: [() => F.star(chain), '', 'a'],
    'plus and removeEpsilon': [() => F.removeEpsilon(F.plus(chain)), literal + literal, ''],
    optional: [() => F.optional(chain), '', 'a'],
    repeat: [() => F.repeat(chain, 2), literal + literal, literal],
    reverse: [() => F.reverse(chain), literal, 'a'],
    intersect: [() => F.intersect(chain, chain), literal, 'a'],
    synchronize: [() => F.synchronize(chain, chain), literal, 'a'],
    shuffle: [() => F.shuffle(chain, b), `b${literal}`, 'b'],
    leftQuotient: [() => F.leftQuotient(chain, chain), '', 'a'],
    rightQuotient: [() => F.rightQuotient(chain, a), literal.slice(1), literal],
    prefixClosure: [() => F.prefixClosure(chain), 'a', 'b'],
    suffixClosure: [() => F.suffixClosure(chain), 'a', 'b'],
    factorClosure: [() => F.factorClosure(chain), 'a', 'b'],
    nonEmptyPrefixes: [() => F.nonEmptyPrefixes(chain), 'a', ''],
    shortestMatches: [() => F.shortestMatches(chain), literal, 'a'],
    avoiding: [() => F.avoiding(chain), literal.slice(1), `b${literal}`],
    inflate: [() => F.inflate(chain, 'c'), `c${literal}`, 'c'],
    'hide and removeEpsilon': [() => F.removeEpsilon(F.hide(chain, 'a')), '', 'b'],
    renameSymbols: [() => F.renameSymbols(chain, [['a', 'c']]), 'c'.repeat(LENGTH), 'a'],
  };
  for (const [name, [construct, accepted, rejected]] of Object.entries(CONSTRUCTIONS)) {
    it(name, () => {
      const result = construct();
      expect([result.accepts(accepted), result.accepts(rejected)]).to.eql([true, false]);
    });
  }

  const LENGTHS = {
    empty: Infinity,
    epsilon: 0,
    symbols: () => 1,
    union: Math.min,
    concat: (x, y) => x + y,
    star: () => 0,
  };

  /** For each question: how to ask it, and the answer. */
  const QUESTIONS = {
    fromWords: [() => chain.size, STATES],
    levenshtein: [() => F.levenshtein(literal, 1).size, 2 * STATES],
    isEmpty: [() => F.isEmpty(chain), false],
    isUniversal: [() => F.isUniversal(chain), false],
    isEquivalent: [() => F.isEquivalent(chain, F.reverse(chain)), true],
    isSubset: [() => F.isSubset(chain, F.optional(chain)), true],
    isDisjoint: [() => F.isDisjoint(chain, chain), false],
    compare: [() => F.compare(chain, epsilon).onlyLeft.length, LENGTH],
    counterexample: [() => F.counterexample(chain, 'subset', epsilon).length, LENGTH],
    isFiniteLanguage: [() => F.isFiniteLanguage(chain), true],
    isPrefixClosed: [() => F.isPrefixClosed(chain), false],
    accessibleStates: [() => F.accessibleStates(chain).length, STATES],
    coaccessibleStates: [() => F.coaccessibleStates(chain).length, STATES],
    shortestWord: [() => F.shortestWord(chain).length, LENGTH],
    longestWord: [() => F.longestWord(chain).length, LENGTH],
    separatingWord: [() => F.separatingWord(chain, 0, 1).length, LENGTH - 1],
    words: [() => Array.from(F.words(chain), (word) => word.length), [LENGTH]],
    countWords: [() => F.countWords(F.prefixClosure(chain)), BigInt(STATES)],
    sample: [() => F.sample(chain, { seed: 1 }).length, LENGTH],
    Gnfa: [() => F.Gnfa.from(chain, LENGTHS).eliminateAll(), LENGTH],
  };
  for (const [name, [ask, answer]] of Object.entries(QUESTIONS)) {
    it(name, () => expect(ask()).to.eql(answer));
  }

  it('minimizeMealy and compareMealy', () => {
    const link = (_, from) => ({ from, input: 'a', output: 'x', to: from + 1 });
    const transitions = Array.from({ length: LENGTH }, link);
    const long = mealyOf({ alphabet, size: STATES, initial: 0, transitions });
    const loop = mealyOf({
      alphabet,
      size: 1,
      initial: 0,
      transitions: [{ ...link(0, 0), to: 0 }],
    });
    expect(F.minimizeMealy(long).size).to.equal(STATES);
    expect(F.compareMealy(long, loop).input.length).to.equal(STATES);
  });
}
