import { type Alphabet, checkAlphabet, requireIndex } from '../alphabet/alphabet.js';
import { mealyOf } from '../automata/mealy-of.js';
import type { Mealy, MealyTransition } from '../automata/mealy.js';
import { selectStates } from '../automata/metadata.js';
import { DRAFT } from '../keys.js';
import { noInitialState } from '../mutable/conversion.js';
import { Draft } from '../mutable/draft.js';
import type { Label } from '../mutable/labels.js';
import { connect } from '../mutable/transitions.js';

/** The machine that a builder is filling in. */
export interface Plan<I, O, Machine> {
  /** Holds the states and their names. */
  readonly draft: Draft<I>;
  /** Whether each transition has an output, and no state accepts. */
  readonly hasOutputs: boolean;
  connect(from: number, label: Label<I>, to: number, output: O): void;
  create(): Machine;
}

/** The plan of a DFA or an NFA. */
export function acceptorPlan<I, Machine>(automaton: {
  readonly [DRAFT]: Draft<I>;
  freeze(): Machine;
}): Plan<I, never, Machine> {
  const draft = automaton[DRAFT];
  return {
    draft,
    hasOutputs: false,
    connect: (from, label, to) => connect(draft, from, label, to),
    create: () => automaton.freeze(),
  };
}

/** The plan of a Mealy machine. */
export function mealyPlan<I, O>(
  alphabet: Alphabet<I>,
  outputAlphabet: Alphabet<O> | undefined,
): Plan<I, O, Mealy<I, O>> {
  const draft = new Draft(alphabet, true);
  const transitions: MealyTransition<I, O>[] = [];
  if (outputAlphabet !== undefined) checkAlphabet(outputAlphabet);
  return {
    draft,
    hasOutputs: true,
    connect(from, label, to, output) {
      if (outputAlphabet) requireIndex(outputAlphabet, output);
      for (const index of draft.labels.resolve(label)) {
        transitions.push({ from, input: alphabet.symbolAt(index), output, to });
      }
    },
    create() {
      const [initial] = draft.initials;
      if (draft.initials.size === 0) throw noInitialState();
      const parts = { alphabet, outputAlphabet, size: draft.size, initial, transitions };
      return mealyOf(parts, selectStates(draft.metadata, draft.states()));
    },
  };
}
