// Hopcroft and Karp's equivalence test (1971). Pairs of states are merged in a union-find, so at
// most `a.size + b.size` of them are visited. A word that separates a skipped pair also separates
// one of the earlier pairs that joined it, so in breadth-first order the first difference found
// is a shortest one.

import { type Alphabet, type Limits, type Mealy, Word } from '@finitary/core';
import { Budget, IntList, NONE, OUTPUTS, ints } from '@finitary/core/internal';
import { UnionFind } from '../tables/union-find.js';
import { mealyTableOf } from './operand.js';

/** The answer of {@link compareMealy}. */
export type MealyComparison<I, O> =
  | {
      readonly equal: true;
      readonly input?: undefined;
      readonly left?: undefined;
      readonly right?: undefined;
    }
  | {
      readonly equal: false;
      /** A shortest input on which the machines differ. They part at its last symbol. */
      readonly input: Word<I>;
      /** The first machine's outputs: one fewer than the inputs if it cannot take the last. */
      readonly left: Word<O>;
      /** The second machine's outputs, likewise. */
      readonly right: Word<O>;
    };

/**
 * Whether two Mealy machines behave alike, and if not, a shortest input that shows it. Having no
 * transition for an input, or not knowing the symbol, differs from giving any output.
 */
export function compareMealy<I, O, J = I, P = O>(
  a: Mealy<I, O>,
  b: Mealy<J, P>,
  options?: Limits,
): MealyComparison<I | J, O | P> {
  const states = mealyTableOf(a).size + mealyTableOf(b).size;
  const input = separate(a, b, new Budget('compareMealy', options, states));
  if (!input) return { equal: true };
  return {
    equal: false,
    input: Word.from(input),
    left: outputsOf(a, input as I[]),
    right: outputsOf(b, input as J[]),
  };
}

function separate<I, O, J, P>(
  a: Mealy<I, O>,
  b: Mealy<J, P>,
  budget: Budget,
): (I | J)[] | undefined {
  const [left, right] = [mealyTableOf(a), mealyTableOf(b)];
  const [leftOutputs, rightOutputs] = [a[OUTPUTS], b[OUTPUTS]];
  const inputInB = translation(a.alphabet, b.alphabet, budget);
  const outputInB = translation(a.outputAlphabet, b.outputAlphabet, budget);
  const merged = new UnionFind(a.size + b.size, budget);

  // Each visited pair takes four entries: both states, where its parent starts, and its input.
  const pairs = new IntList(budget);
  const visit = (p: number, q: number, parent: number, label: number): void => {
    if (!merged.union(p, a.size + q)) return;
    pairs.push(p);
    pairs.push(q);
    pairs.push(parent);
    pairs.push(label);
  };
  const spell = (pair: number, last: I | J): (I | J)[] => {
    const symbols = [last];
    for (; pair > 0; pair = pairs.data[pair + 2]) {
      symbols.push(a.alphabet.symbolAt(pairs.data[pair + 3]));
    }
    return symbols.reverse();
  };

  visit(a.initial, b.initial, NONE, NONE);
  for (let pair = 0; pair < pairs.length; pair += 4) {
    budget.checkStates(pair / 4 + 1);
    const p = pairs.data[pair];
    const q = pairs.data[pair + 1];
    for (let at = left.offsets[p]; at < left.offsets[p + 1]; at++) {
      const label = left.labels[at];
      const twin = inputInB[label] === NONE ? NONE : right.find(q, inputInB[label]);
      if (twin === NONE || outputInB[leftOutputs[at]] !== rightOutputs[twin]) {
        return spell(pair, a.alphabet.symbolAt(label));
      }
      visit(left.targets[at], right.targets[twin], pair, label);
    }
    if (right.offsets[q + 1] - right.offsets[q] === left.offsets[p + 1] - left.offsets[p]) continue;
    for (let at = right.offsets[q]; at < right.offsets[q + 1]; at++) {
      const symbol = b.alphabet.symbolAt(right.labels[at]);
      if (a.successor(p, symbol as unknown as I) === undefined) return spell(pair, symbol);
    }
  }
  return undefined;
}

/** For each symbol of `from`, its index in `to`, or `NONE`. */
function translation(from: Alphabet<unknown>, to: Alphabet<unknown>, budget: Budget): Int32Array {
  const indices = ints(from.size, budget);
  for (let i = 0; i < from.size; i++) indices[i] = from === to ? i : to.indexOf(from.symbolAt(i));
  return indices;
}

/** The outputs for an input of which only the last transition may be missing. */
function outputsOf<I, O>(machine: Mealy<I, O>, input: I[]): Word<O> {
  let state: number | undefined = machine.initial;
  for (let i = 0; i < input.length && state !== undefined; i++) {
    state = machine.successor(state, input[i]);
  }
  return machine.run(state === undefined ? input.slice(0, -1) : input);
}
