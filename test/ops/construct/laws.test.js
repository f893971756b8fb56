import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import * as F from 'finitary';
import { randomOperand, shapeOf } from '../../support/automata.js';
import { seeded } from '../../support/random.js';

const { and, or, concat, determinize, isEquivalent, isSubset, minimize, reverse, star, union } = F;
const alphabet = F.Alphabet.from('abc');
const not = (a) => F.complement(a, { alphabet });
const all = F.universalLanguage(alphabet);
const epsilon = F.epsilonLanguage(alphabet);
const identical = (a, b) => isDeepStrictEqual(shapeOf(a), shapeOf(b));
const canonical = (a) => minimize(union(F.emptyLanguage(alphabet), a));

const LAWS = {
  'De Morgan': (a, b) =>
    isEquivalent(not(union(a, b)), F.intersect(not(a), not(b))) &&
    isEquivalent(not(and(a, b)), or(not(a), not(b))),
  'double reversal': (a) => isEquivalent(reverse(reverse(a)), a),
  'reversal of a concatenation': (a, b) =>
    isEquivalent(reverse(concat(a, b)), concat(reverse(b), reverse(a))),
  'minimization is idempotent': (a) => identical(minimize(minimize(a)), minimize(a)),
  'minimization is canonical': (a, b, c) =>
    identical(canonical(concat(a, union(b, c))), canonical(or(concat(a, c), concat(a, b)))),
  "Brzozowski's double reversal gives the same minimal DFA": (a) =>
    identical(minimize(determinize(reverse(determinize(reverse(a))))), minimize(a)),
  'a quotient undoes a concatenation, or more': (a, b) =>
    F.isEmpty(b) ||
    (isSubset(a, F.rightQuotient(concat(a, b), b)) && isSubset(a, F.leftQuotient(concat(b, a), b))),
  'a quotient by a concatenation is two quotients': (a, b, c) =>
    isEquivalent(F.leftQuotient(a, concat(b, c)), F.leftQuotient(F.leftQuotient(a, b), c)) &&
    isEquivalent(F.rightQuotient(a, concat(b, c)), F.rightQuotient(F.rightQuotient(a, c), b)),
  'a quotient is adjoint to concatenation': (a, b, c) =>
    F.isDisjoint(concat(a, b), c) === F.isDisjoint(b, F.leftQuotient(c, a)),
  'closures are quotients by all words': (a) =>
    isEquivalent(F.prefixClosure(a), F.rightQuotient(a, all)) &&
    isEquivalent(F.suffixClosure(a), F.leftQuotient(a, all)) &&
    isEquivalent(F.factorClosure(a), F.prefixClosure(F.suffixClosure(a))),
  'star unfolds and denests': (a, b) =>
    isEquivalent(star(a), union(epsilon, concat(a, star(a)))) &&
    isEquivalent(star(union(a, b)), concat(star(a), star(concat(b, star(a))))),
  'repeats add up': (a) =>
    isEquivalent(concat(F.repeat(a, 1, 2), F.repeat(a, 2)), F.repeat(a, 3, 4)),
  'many operands associate': (a, b, c) =>
    [union, concat, F.intersect, F.shuffle, F.synchronize].every((op) =>
      isEquivalent(op(a, b, c), op(a, op(b, c))),
    ),
  'synchronizing is intersecting the inflated operands': (a, b) =>
    isEquivalent(F.synchronize(a, b), and(F.inflate(a, b.alphabet), F.inflate(b, a.alphabet))),
  'hiding undoes inflating': (a) => isEquivalent(F.hide(F.inflate(a, [0, 1]), [0, 1]), a),
  'the shortest matches start the same texts': (a) =>
    isEquivalent(concat(F.shortestMatches(a), all), concat(a, all)),
  'avoiding is the complement of containing': (a) =>
    isEquivalent(F.avoiding(canonical(a)), not(F.optional(concat(all, a, all)))),
};

describe('the laws of the algebra', () => {
  const automaton = fc.integer().map((seed) => randomOperand(seeded(seed)).automaton);
  for (const [name, law] of Object.entries(LAWS)) {
    it(name, () => {
      fc.assert(fc.property(automaton, automaton, automaton, law), { seed: 4, numRuns: 80 });
    });
  }
});
