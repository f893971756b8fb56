import { requireIndex, symbolsOf } from '../alphabet/alphabet.js';
import type { Mealy } from '../automata/mealy.js';
import { describeValue } from '../describe.js';
import { InvalidAutomatonError } from '../errors.js';
import { CREATE, OUTPUTS, TABLE } from '../keys.js';
import { NONE } from '../table/table.js';
import { Word } from '../word/word.js';

/**
 * A Mealy machine part-way through its input. `start` makes one. An unknown input or a missing
 * transition is an error, and leaves the runner where it was before that input.
 */
export class MealyRunner<I, O> {
  private current: number;

  private constructor(
    private readonly machine: Mealy<I, O>,
    private readonly origin: number,
  ) {
    this.current = origin;
  }

  /** @internal */
  static [CREATE]<I, O>(machine: Mealy<I, O>, state: number): MealyRunner<I, O> {
    return new MealyRunner(machine, state);
  }

  /** The state that it is in. */
  get state(): number {
    return this.current;
  }

  /** Reads one input, and returns its output. */
  step(input: I): O {
    const { machine, current: state } = this;
    const at = machine[TABLE].find(state, requireIndex(machine.alphabet, input));
    if (at === NONE) {
      throw new InvalidAutomatonError(
        `State ${machine.stateName(state) ?? state} has no transition on ${describeValue(input)}.`,
        { state, symbol: input },
      );
    }
    this.current = machine[TABLE].targets[at];
    return machine.outputAlphabet.symbolAt(machine[OUTPUTS][at]);
  }

  /** Reads a word of inputs, and returns their outputs. */
  feed(word: Iterable<I> | string): Word<O> {
    const outputs: O[] = [];
    for (const input of symbolsOf(this.machine.alphabet, word)) outputs.push(this.step(input));
    return Word[CREATE](outputs);
  }

  /** Goes back to where it started. */
  reset(): this {
    this.current = this.origin;
    return this;
  }

  /** A runner at the same point, which goes on independently. */
  clone(): MealyRunner<I, O> {
    return Object.assign(new MealyRunner(this.machine, this.origin), this);
  }
}
