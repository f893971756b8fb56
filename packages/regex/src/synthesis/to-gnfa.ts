import type { Automaton, Limits } from '@finitary/core';
import { Budget, tableOf } from '@finitary/core/internal';
import { Gnfa, type SymbolAlgebra } from '@finitary/ops';
import { Regex } from '../terms/regex.js';
import { Translator } from './rewrite/translator.js';

/** Longer labels are joined as they are: nobody reads them, and tidying them would be quadratic. */
const MAX_TIDY_LENGTH = 500;

/**
 * The automaton as a {@link Gnfa} whose labels are simplified regexes, to show state elimination
 * step by step. For the result alone, `toRegex` is faster and gives shorter patterns.
 */
export function toGnfa<I>(automaton: Automaton<I>, options?: Limits): Gnfa<Regex<I>> {
  const { alphabet } = tableOf(automaton);
  // The translator lives as long as the Gnfa does, so the limits of this one call cannot bind it.
  const translator = new Translator(alphabet, new Budget('toGnfa', { maxMemory: Infinity }));
  const longSizes = new WeakMap<Regex<I>, number>();
  const size = (label: Regex<I>): number =>
    longSizes.get(label) ?? translator.toTerm(label).cost + 1;
  const tidy = (label: Regex<I>, ...operands: Regex<I>[]): Regex<I> => {
    const sum = operands.reduce((total, operand) => total + size(operand), 0);
    if (sum <= MAX_TIDY_LENGTH) return translator.toRegex(translator.toTerm(label));
    longSizes.set(label, sum);
    return label;
  };
  const algebra: SymbolAlgebra<I, Regex<I>> = {
    empty: Regex.empty,
    epsilon: Regex.epsilon,
    symbols: Regex.set,
    concat(a, b) {
      if (a === Regex.epsilon) return b;
      return b === Regex.epsilon ? a : tidy(Regex.concat([a, b]), a, b);
    },
    union: (a, b) => tidy(Regex.union([a, b]), a, b),
    star: (loop) => tidy(loop.star(), loop),
    size,
  };
  return Gnfa.from(automaton, algebra, options);
}
