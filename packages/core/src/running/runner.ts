import { symbolsOf } from '../alphabet/alphabet.js';
import { CODE_POINTS, isHighSurrogate, isLowSurrogate } from '../alphabet/characters.js';
import { CREATE, TEXT_SIZE } from '../keys.js';
import { NONE, type Table } from '../table/table.js';
import { type Stepper, stepperOf } from './stepper.js';

/**
 * A DFA or an NFA part-way through a word, for monitors and traces. `start` makes one. A symbol
 * with no transition, or outside the alphabet, leaves it in no state, and there it stays.
 */
export class Runner<I> {
  private current: readonly number[];
  private count = 0;
  /** The index of the last symbol. */
  private previous = NONE;

  private constructor(
    private readonly stepper: Stepper<I>,
    private readonly origin: readonly number[],
  ) {
    this.current = origin;
  }

  /** @internal */
  static [CREATE]<I>(table: Table<I>, states: Iterable<number>): Runner<I> {
    const stepper = stepperOf(table);
    return new Runner(stepper, stepper.closure(states));
  }

  /** The states that it is in, in order, with those that epsilon moves reach. */
  get states(): number[] {
    return this.current.toSorted((a, b) => a - b);
  }

  /** The number of symbols that it has read. */
  get position(): number {
    return this.count;
  }

  /** Whether the word so far is accepted. */
  get isAccepting(): boolean {
    const { accepting } = this.stepper.table;
    return this.current.some((state) => accepting[state] === 1);
  }

  /** Whether a path still leads to an accepting state. Once it is false, it stays so. */
  get canAccept(): boolean {
    return this.current.some((state) => this.stepper.isLive(state));
  }

  /** Reads one symbol. */
  step(symbol: I): this {
    const { alphabet } = this.stepper.table;
    const index = alphabet.indexOf(symbol);
    // As in `accepts`: no string has these two code points side by side.
    const splitsPair =
      alphabet[TEXT_SIZE] === CODE_POINTS &&
      isHighSurrogate(this.previous) &&
      isLowSurrogate(index);
    this.current = index < 0 || splitsPair ? [] : this.stepper.successors(this.current, index);
    this.previous = index;
    this.count++;
    return this;
  }

  /** Reads the symbols of a word. */
  feed(word: Iterable<I> | string): this {
    for (const symbol of symbolsOf(this.stepper.table.alphabet, word)) this.step(symbol);
    return this;
  }

  /** Goes back to where it started. */
  reset(): this {
    this.current = this.origin;
    this.count = 0;
    this.previous = NONE;
    return this;
  }

  /** A runner at the same point, which goes on independently. It takes constant time. */
  clone(): Runner<I> {
    return Object.assign(new Runner(this.stepper, this.origin), this);
  }
}
