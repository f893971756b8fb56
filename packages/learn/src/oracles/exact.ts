import {
  ArgumentError,
  type Automaton,
  type Dfa,
  type Limits,
  Mealy,
  type Word,
} from '@finitary/core';
import { mealyOf, nfaOf, tableOf } from '@finitary/core/internal';
import { compare, compareMealy } from '@finitary/ops';
import { overAlphabet } from '@finitary/ops/internal';
import { checkModel } from '../machine/models.js';
import type { EquivalenceOracle } from './oracle.js';

/**
 * An oracle that knows the system's model, and gives a shortest counterexample. Words with symbols
 * outside the learner's alphabet are left out, so the target may come from a regex.
 */
export function exactOracle<I>(
  target: Automaton<I> | Mealy<I, unknown>,
  options?: Limits,
): EquivalenceOracle<I> {
  if (!(target instanceof Mealy)) tableOf(target);
  return {
    exact: true,
    findCounterexample(hypothesis) {
      checkModel(hypothesis);
      if (target.kind === 'mealy') {
        if (hypothesis.kind === 'mealy') return mealyDifference(hypothesis, target, options);
      } else if (hypothesis.kind === 'dfa') {
        return languageDifference(hypothesis, target, options);
      }
      const learner = target.kind === 'mealy' ? 'learnMealy' : 'learnDfa';
      throw new ArgumentError(
        `The target of exactOracle is not of the kind that is being learned. Use ${learner}.`,
        'target',
      );
    },
  };
}

function languageDifference<I>(
  hypothesis: Dfa<I>,
  target: Automaton<I>,
  options: Limits | undefined,
): Word<I> | undefined {
  const restricted = nfaOf(overAlphabet(tableOf(target), hypothesis.alphabet));
  const { onlyLeft, onlyRight } = compare(hypothesis, restricted, options);
  return !onlyLeft || (onlyRight && onlyRight.length < onlyLeft.length) ? onlyRight : onlyLeft;
}

function mealyDifference<I>(
  hypothesis: Mealy<I, unknown>,
  target: Mealy<I, unknown>,
  options: Limits | undefined,
): Word<I> | undefined {
  const { alphabet } = hypothesis;
  if (!alphabet.equals(target.alphabet)) {
    const transitions = [...target.transitions()].filter(({ input }) => alphabet.has(input));
    target = mealyOf({ alphabet, size: target.size, initial: target.initial, transitions });
  }
  return compareMealy(hypothesis, target, options).input;
}
