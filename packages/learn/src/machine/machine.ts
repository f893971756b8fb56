import { NONE } from '@finitary/core/internal';

/** A word as the indices of its symbols. */
export type Inputs = readonly number[];

/**
 * A hypothesis as the learners see it: a DFA or a Mealy machine over integers, with state 0
 * initial.
 *
 * Either kind gives each word a *label*: a DFA's is 1 if it accepts and 0 if not, and a Mealy
 * machine's is the number of its last output. That is all that the algorithms know of them.
 */
export class Machine {
  /** The successor of `state` on `input` is at `state * inputs + input`, and may be `NONE`. */
  readonly targets: Int32Array;
  /** For an acceptor, one for each state. For a Mealy machine, beside `targets`. */
  readonly labels: Int32Array;

  constructor(
    readonly size: number,
    readonly inputs: number,
    readonly isAcceptor: boolean,
  ) {
    this.targets = new Int32Array(size * inputs).fill(NONE);
    this.labels = new Int32Array(isAcceptor ? size : size * inputs);
  }

  step(state: number, input: number): number {
    return this.targets[state * this.inputs + input];
  }

  /** The label of a word that ends with this transition. */
  label(state: number, input: number): number {
    const at = state * this.inputs + input;
    return this.labels[this.isAcceptor ? this.targets[at] : at];
  }

  /** The state that the first `length` inputs of a word lead to. */
  stateAfter(word: Inputs, length = word.length): number {
    let state = 0;
    for (let i = 0; i < length; i++) state = this.step(state, word[i]);
    return state;
  }

  /** The label of each prefix of a word. A Mealy machine gives the empty word `NONE`. */
  run(word: Inputs, state = 0): number[] {
    const labels = [this.isAcceptor ? this.labels[state] : NONE];
    for (const input of word) {
      labels.push(this.label(state, input));
      state = this.step(state, input);
    }
    return labels;
  }

  /** The least word that reaches each reachable state, by state, in breadth-first order. */
  accessWords(): Map<number, Inputs> {
    const words = new Map<number, Inputs>([[0, []]]);
    for (const [state, word] of words) {
      for (let input = 0; input < this.inputs; input++) {
        const target = this.step(state, input);
        if (target !== NONE && !words.has(target)) words.set(target, [...word, input]);
      }
    }
    return words;
  }
}
