import { Alphabet, InvalidAutomatonError, type Mealy, type MealyTransition } from '@finitary/core';
import { type Metadata, mealyOf } from '@finitary/core/internal';
import type { JsonAlphabet } from '../json/alphabet.js';
import type { ReadOptions } from '../options.js';
import { compareTexts, decoded } from './draft.js';
import type { Source } from './source.js';

/** What a transition costs while it is an object, to charge to the budget when a label has many. */
export const MEALY_TRANSITION_BYTES = 200;

/** A Mealy machine as a file gives it. */
export interface MealyDraft<I, O> {
  readonly size: number;
  readonly initials: readonly number[];
  readonly transitions: readonly MealyTransition<I, O>[];
  readonly metadata: Metadata;
}

/** The machine of a draft whose symbols are in the given alphabets. */
function finishMealy<I, O>(
  source: Source,
  { size, initials, transitions, metadata }: MealyDraft<I, O>,
  alphabet: Alphabet<I>,
  outputAlphabet: Alphabet<O>,
): Mealy<I, O> {
  if (initials.length !== 1) {
    const reason = `A Mealy machine has one initial state, but this has ${initials.length}.`;
    throw source.unsupported('nondeterministic Mealy machine', reason);
  }
  try {
    return mealyOf({ alphabet, outputAlphabet, size, initial: initials[0], transitions }, metadata);
  } catch (error) {
    if (!(error instanceof InvalidAutomatonError)) throw error;
    throw source.unsupported('nondeterministic Mealy machine', error.message);
  }
}

/** The machine of a draft whose inputs and outputs are still the texts in the file. */
export function mealyOfTexts<I, O>(
  source: Source<I, O>,
  draft: MealyDraft<string, string>,
): Mealy<I, O> {
  const { alphabet, codec, outputCodec } = source.options;
  const symbolsOf = <T>(side: 'input' | 'output', by: ReadOptions<T>['codec']): Map<string, T> => {
    const texts = [...new Set(draft.transitions.map((t) => t[side]))].sort(compareTexts);
    return new Map(texts.map((text) => [text, decoded(text, by)]));
  };
  const inputs = symbolsOf('input', codec);
  const outputs = symbolsOf('output', outputCodec);
  const transitions = draft.transitions.map((t) => ({
    ...t,
    input: inputs.get(t.input) as I,
    output: outputs.get(t.output) as O,
  }));
  const outputAlphabet = Alphabet.from(outputs.values());
  const inputAlphabet = alphabet ?? Alphabet.from(inputs.values());
  return finishMealy(source, { ...draft, transitions }, inputAlphabet, outputAlphabet);
}

/** The machine of a draft whose inputs and outputs are indices into the file's alphabets. */
export function mealyOfIndices<I, O>(
  source: Source<I, O>,
  draft: MealyDraft<number, number>,
  inputs: JsonAlphabet,
  outputs: JsonAlphabet,
): Mealy<I, O> {
  const alphabet = inputs.decode(source.options.codec);
  const outputAlphabet = outputs.decode(source.options.outputCodec);
  const transitions = draft.transitions.map((t) => ({
    ...t,
    input: alphabet.symbolAt(t.input),
    output: outputAlphabet.symbolAt(t.output),
  }));
  return finishMealy(source, { ...draft, transitions }, alphabet, outputAlphabet);
}

/** Warns of the one thing that a Moore machine loses when it becomes a Mealy machine. */
export function warnOfMoore(source: Source): void {
  source.warn(
    'moore',
    'This Moore machine was read as a Mealy machine: a transition gives the output of its ' +
      'target, and the output before any input is left out.',
  );
}
