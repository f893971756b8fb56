import type { Alphabet, Limits } from '@finitary/core';
import { Budget, checkObject } from '@finitary/core/internal';
import { fromRegex } from '../compile/from-regex.js';
import { foldTerm } from '../terms/fold.js';
import { Regex, checkTerm } from '../terms/regex.js';
import { type ToRegexOptions, toRegex } from './to-regex.js';

/** The options of {@link toBasicRegex}. */
export interface ToBasicRegexOptions<I> extends ToRegexOptions {
  /** What complements and classes range over. Default: as for `fromRegex`. */
  readonly alphabet?: Alphabet<I>;
}

const BASIC_KINDS = ['empty', 'epsilon', 'symbol', 'set', 'concat', 'union', 'repeat'];

/**
 * A term for the same language that has only symbols, sets of them, the empty word and language,
 * concatenation, union and star. Other repeats are spelled out. A term with an intersection, a
 * complement or an assertion, or with an `alphabet` given, is rebuilt from its automaton.
 */
export function toBasicRegex<I>(regex: Regex<I>, options: ToBasicRegexOptions<I> = {}): Regex<I> {
  const isDirect = foldTerm<I, boolean>(
    checkTerm(regex),
    ({ node }, operands) => BASIC_KINDS.includes(node.kind) && !operands.includes(false),
  );
  const { alphabet } = checkObject(options);
  if (isDirect && alphabet === undefined) return spellOut(regex, options);
  return spellOut(toRegex(fromRegex(regex, options), options), options);
}

function spellOut<I>(regex: Regex<I>, limits: Limits): Regex<I> {
  const budget = new Budget('toBasicRegex', limits);
  let copies = 0;
  return foldTerm<I, Regex<I>>(regex, (term, operands) => {
    const { node } = term;
    if (node.kind === 'concat') return Regex.concat(operands);
    if (node.kind === 'union') return Regex.union(operands);
    if (node.kind !== 'repeat') return term;
    const [body] = operands;
    const optional = node.max === Infinity ? 1 : node.max - node.min;
    // Each copy would be a state of the term's automaton.
    budget.checkStates((copies += node.min + optional));
    const tail = node.max === Infinity ? body.star() : Regex.union([body, Regex.epsilon]);
    return Regex.concat(
      Array.from({ length: node.min + optional }, (_, i) => (i < node.min ? body : tail)),
    );
  });
}
