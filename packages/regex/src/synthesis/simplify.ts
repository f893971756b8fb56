import type { Limits } from '@finitary/core';
import { Budget } from '@finitary/core/internal';
import { type Regex, checkTerm } from '../terms/regex.js';
import { Translator } from './rewrite/translator.js';

/**
 * A term for the same language, tidied by algebraic laws: `ab|ac|a` becomes `a[bc]?`. It builds no
 * automaton. `toRegex(fromRegex(term))` looks harder, at a higher price.
 */
export function simplify<I>(regex: Regex<I>, options?: Limits): Regex<I> {
  const translator = new Translator(checkTerm(regex).alphabet(), new Budget('simplify', options));
  return translator.toRegex(translator.toTerm(regex));
}
