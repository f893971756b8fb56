import type { Automaton, Limits, Word } from '@finitary/core';
import { type Relation, compare, counterexample } from '@finitary/ops';
import { Notation } from '../operands/notation.js';
import { columns } from '../terminal/visible.js';
import type { Verdict } from './verdict.js';

/** A question that `--expect` can ask. */
export type Expectation = Exclude<Relation, 'overlap'>;

type Language = Automaton<unknown>;
type Part = keyof typeof PARTS;
type Witnesses = Partial<Record<Part, Word<unknown>>>;

/** The parts of the Venn diagram, as people are told them. */
const PARTS = { onlyLeft: 'only left', onlyRight: 'only right', both: 'both' };

const RELATIONS: Record<Relation, string> = {
  equal: 'The languages are equal.',
  subset: 'Left is a proper subset of right.',
  superset: 'Left is a proper superset of right.',
  disjoint: 'The languages are disjoint.',
  overlap: 'The languages overlap, and neither contains the other.',
};

/** What each question claims, in two halves so that "not" can go between. */
const CLAIMS: Record<Expectation, [string, string]> = {
  equal: ['the languages are', 'equal'],
  subset: ['left is', 'a subset of right'],
  superset: ['left is', 'a superset of right'],
  disjoint: ['the languages are', 'disjoint'],
};

/** Finds the relation of two languages. The answer is yes if they are equal. */
export function compareLanguages(a: Language, b: Language, limits: Limits): Verdict {
  const { relation, ...witnesses } = compare(a, b, limits);
  const { lines, json } = report(witnesses, a, b);
  const holds = relation === 'equal';
  return {
    holds,
    lines: [RELATIONS[relation], ...(holds ? [] : lines)],
    json: { relation, ...json },
  };
}

/** Decides one question, and searches only for a word that would refute it. */
export function expectRelation(
  expected: Expectation,
  a: Language,
  b: Language,
  limits: Limits,
): Verdict {
  const [subject, predicate] = CLAIMS[expected];
  const word = counterexample(a, expected, b, limits);
  if (word === undefined) {
    return {
      holds: true,
      lines: [`Yes, ${subject} ${predicate}.`],
      json: { expected, holds: true },
    };
  }
  // As a string, a word is split into the symbols of each operand's own alphabet.
  const inLeft = a.accepts(new Notation(a.alphabet.union(b.alphabet)).json(word) ?? []);
  const part: Part = expected === 'disjoint' ? 'both' : inLeft ? 'onlyLeft' : 'onlyRight';
  const { lines, json } = report({ [part]: word }, a, b);
  return {
    holds: false,
    lines: [`No, ${subject} not ${predicate}.`, ...lines],
    json: { expected, holds: false, ...json },
  };
}

function report(witnesses: Witnesses, a: Language, b: Language): Omit<Verdict, 'holds'> {
  const notation = new Notation(a.alphabet.union(b.alphabet));
  const entries = Object.entries(witnesses) as [Part, Word<unknown> | undefined][];
  return {
    lines: columns(
      entries.flatMap(([part, word]) => (word ? [[`${PARTS[part]}:`, notation.quoted(word)]] : [])),
      '  ',
    ),
    json: Object.fromEntries(entries.map(([part, word]) => [part, notation.json(word)])),
  };
}
