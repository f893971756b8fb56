// Between the public automata and the learners' integers.

import {
  type Alphabet,
  ArgumentError,
  Dfa,
  Mealy,
  type MealyTransition,
  Word,
} from '@finitary/core';
import {
  CREATE,
  ClassMap,
  NONE,
  TableBuilder,
  describeValue,
  dfaOf,
  mealyOf,
  requireIndex,
  symbolsOf,
} from '@finitary/core/internal';
import { type Inputs, Machine } from './machine.js';

/** The indices of a word's symbols, which must be in the alphabet. */
export function inputsOf<I>(alphabet: Alphabet<I>, word: Iterable<I> | string): number[] {
  return Array.from(symbolsOf(alphabet, word), (symbol) => requireIndex(alphabet, symbol));
}

/** The word of the symbols with these indices. */
export function wordOf<I>(alphabet: Alphabet<I>, inputs: Inputs): Word<I> {
  return Word[CREATE](inputs.map((input) => alphabet.symbolAt(input)));
}

/** An acceptor as a `Dfa` with the same states. */
export function toDfa<I>(machine: Machine, alphabet: Alphabet<I>): Dfa<I> {
  const builder = new TableBuilder();
  builder.addInitial(0);
  for (let state = 0; state < machine.size; state++) {
    builder.addState(machine.labels[state] === 1);
    for (let input = 0; input < machine.inputs; input++) {
      const target = machine.step(state, input);
      if (target !== NONE) builder.add(state, input, target);
    }
  }
  return dfaOf(builder.build(ClassMap.identity(alphabet)));
}

/** A machine as a `Mealy`, numbered breadth-first. Its labels are indices into `outputs`. */
export function toMealy<I, O>(
  machine: Machine,
  alphabet: Alphabet<I>,
  outputs: readonly O[],
): Mealy<I, O> {
  const numbers = new Map([[0, 0]]);
  const transitions: MealyTransition<I, O>[] = [];
  for (const [state, from] of numbers) {
    for (let input = 0; input < machine.inputs; input++) {
      const target = machine.step(state, input);
      if (target === NONE) continue;
      const to = numbers.get(target) ?? numbers.size;
      numbers.set(target, to);
      const output = outputs[machine.label(state, input)];
      transitions.push({ from, input: alphabet.symbolAt(input), output, to });
    }
  }
  return mealyOf({ alphabet, size: numbers.size, initial: 0, transitions });
}

/** The reachable part of a model as a complete machine: missing transitions lead to a sink. */
export function toMachine<I>(model: Dfa<I> | Mealy<I, unknown>): Machine {
  const symbols = [...model.alphabet];
  const numbers = new Map<number, number>([[model.initial, 0]]);
  const targets: number[] = [];
  const labels: number[] = [];
  for (const state of numbers.keys()) {
    if (model.kind === 'dfa') labels.push(Number(state !== NONE && model.isAccepting(state)));
    for (const symbol of symbols) {
      const target = state === NONE ? NONE : (model.successor(state, symbol) ?? NONE);
      const number = numbers.get(target) ?? numbers.size;
      numbers.set(target, number);
      targets.push(number);
      if (model.kind === 'mealy') {
        labels.push(
          target === NONE ? NONE : model.outputAlphabet.indexOf(model.output(state, symbol)),
        );
      }
    }
  }
  const machine = new Machine(numbers.size, symbols.length, model.kind === 'dfa');
  machine.targets.set(targets);
  machine.labels.set(labels);
  return machine;
}

/** Throws unless a hypothesis is a `Dfa` or a `Mealy`. */
export function checkModel(model: unknown): void {
  if (model instanceof Dfa || model instanceof Mealy) return;
  throw new ArgumentError(
    `A hypothesis must be a Dfa or a Mealy machine, but is ${describeValue(model)}.`,
    'hypothesis',
  );
}
