import { Alphabet, requireIndex } from '../alphabet/alphabet.js';
import { ClassMap } from '../alphabet/class-map.js';
import { describeValue } from '../describe.js';
import { InvalidAutomatonError } from '../errors.js';
import { CREATE } from '../keys.js';
import { ints } from '../table/memory.js';
import { TableBuilder } from '../table/table-builder.js';
import { NONE } from '../table/table.js';
import { Mealy, type MealyTransition } from './mealy.js';
import { type Metadata, NO_METADATA } from './metadata.js';

/** A Mealy machine, spelled out. */
export interface MealyParts<I, O> {
  readonly alphabet: Alphabet<I>;
  /** By default, the outputs in the order in which `transitions` first gives them. */
  readonly outputAlphabet?: Alphabet<O>;
  readonly size: number;
  readonly initial: number;
  /** In any order. A transition may be repeated, but not contradicted. */
  readonly transitions: readonly MealyTransition<I, O>[];
}

/** Builds a Mealy machine from a list of transitions between the states `0 … size - 1`. */
export function mealyOf<I, O>(
  { alphabet, outputAlphabet, size, initial, transitions }: MealyParts<I, O>,
  metadata: Metadata = NO_METADATA,
): Mealy<I, O> {
  const builder = new TableBuilder();
  for (let state = 0; state < size; state++) builder.addState();
  builder.addInitial(initial);
  for (const t of transitions) builder.add(t.from, requireIndex(alphabet, t.input), t.to);
  const table = builder.build(ClassMap.identity(alphabet));

  outputAlphabet ??= Alphabet.from(transitions.map((t) => t.output));
  const outputs = ints(table.targets.length).fill(NONE);
  for (const { from, input, output, to } of transitions) {
    const at = table.lowerBound(from, alphabet.indexOf(input));
    const index = requireIndex(outputAlphabet, output);
    if (table.targets[at] !== to || (outputs[at] !== NONE && outputs[at] !== index)) {
      const state = metadata.stateNames?.[from] ?? from;
      throw new InvalidAutomatonError(
        `State ${describeValue(state)} has two different transitions on ${describeValue(input)}, ` +
          'but a Mealy machine is deterministic.',
        { state, symbol: input },
      );
    }
    outputs[at] = index;
  }
  return Mealy[CREATE](table, outputAlphabet, outputs, metadata);
}
