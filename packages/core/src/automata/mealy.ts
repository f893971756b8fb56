import type { Alphabet } from '../alphabet/alphabet.js';
import { Chain } from '../builders/chain.js';
import { mealyPlan } from '../builders/plans.js';
import type { MealyBuilder } from '../builders/stages.js';
import { CREATE, OUTPUTS, TABLE } from '../keys.js';
import { MealyRunner } from '../running/mealy-runner.js';
import { NONE, type Table } from '../table/table.js';
import type { Word } from '../word/word.js';
import { type Metadata, NO_METADATA } from './metadata.js';
import { StateMachine } from './state-machine.js';

/** One transition of a Mealy machine. */
export interface MealyTransition<I, O> {
  readonly from: number;
  readonly input: I;
  readonly output: O;
  readonly to: number;
}

/** An immutable deterministic machine that gives one output for each input. It may be partial. */
export class Mealy<I, O> extends StateMachine<I> {
  /** Tells a `Mealy` from the other machines. */
  readonly kind = 'mealy';
  /** The outputs that it may give. */
  readonly outputAlphabet: Alphabet<O>;
  /** @internal */
  readonly [OUTPUTS]: Int32Array;

  private constructor(
    table: Table<I>,
    outputAlphabet: Alphabet<O>,
    outputs: Int32Array,
    metadata: Metadata,
  ) {
    super(table, metadata);
    this.outputAlphabet = outputAlphabet;
    this[OUTPUTS] = outputs;
  }

  /**
   * Wraps a deterministic table over `ClassMap.identity`, in which no state accepts.
   * `outputs` runs beside the table's `targets`, and holds indices into `outputAlphabet`.
   * @internal
   */
  static [CREATE]<I, O>(
    table: Table<I>,
    outputAlphabet: Alphabet<O>,
    outputs: Int32Array,
    metadata: Metadata = NO_METADATA,
  ): Mealy<I, O> {
    return new Mealy(table, outputAlphabet, outputs, metadata);
  }

  /**
   * Starts a fluent description of a Mealy machine.
   * @param outputAlphabet By default, the outputs in the order in which they are first given.
   */
  static builder<I, O = unknown>(
    alphabet: Alphabet<I>,
    outputAlphabet?: Alphabet<O>,
  ): MealyBuilder<I, O> {
    return new Chain(mealyPlan(alphabet, outputAlphabet));
  }

  /** The initial state. */
  get initial(): number {
    return this[TABLE].initials[0];
  }

  /** The state that `input` leads to, or `undefined` if there is no such transition. */
  successor(state: number, input: I): number | undefined {
    const at = this.find(state, input);
    return at === NONE ? undefined : this[TABLE].targets[at];
  }

  /** The output for `input` in a state, or `undefined` if there is no such transition. */
  output(state: number, input: I): O | undefined {
    const at = this.find(state, input);
    return at === NONE ? undefined : this.outputAt(at);
  }

  /** The outputs for a word of inputs. An unknown input or a missing transition is an error. */
  run(word: Iterable<I> | string): Word<O> {
    return this.start().feed(word);
  }

  /** A runner that reads inputs one at a time, from the initial state or from the given one. */
  start(from: number = this.initial): MealyRunner<I, O> {
    return MealyRunner[CREATE](this, this.checkState(from));
  }

  /** Every transition, state by state and in the order of the inputs. */
  *transitions(): IterableIterator<MealyTransition<I, O>> {
    const { offsets, labels, targets } = this[TABLE];
    for (let from = 0; from < this.size; from++) {
      for (let at = offsets[from]; at < offsets[from + 1]; at++) {
        const input = this.alphabet.symbolAt(labels[at]);
        yield { from, input, output: this.outputAt(at), to: targets[at] };
      }
    }
  }

  private find(state: number, input: I): number {
    this.checkState(state);
    const index = this.alphabet.indexOf(input);
    return index < 0 ? NONE : this[TABLE].find(state, index);
  }

  private outputAt(at: number): O {
    return this.outputAlphabet.symbolAt(this[OUTPUTS][at]);
  }
}
