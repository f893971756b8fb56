// The Wp-method (Fujiwara, von Bochmann, Khendek, Amalou and Ghedamsi, 1991). A test reaches a
// state, takes some more inputs, and then checks with a separating word where it has arrived.

import { randomSource } from '@finitary/ops/internal';
import type { Inputs, Machine } from '../machine/machine.js';
import { type Separators, separators } from './splitting-tree.js';

/** The tests of one hypothesis. */
export class WpSuite {
  private readonly accessWords: Inputs[];
  private readonly separators: Separators;

  constructor(readonly machine: Machine) {
    this.accessWords = [...machine.accessWords().values()];
    this.separators = separators(machine);
  }

  /**
   * Every middle of up to `extraStates` inputs with all separators, and every middle of one more
   * with the separators of the state that it should reach. Shorter middles come first.
   */
  *exhaustive(extraStates: number): Generator<Inputs> {
    const { all, byState } = this.separators;
    for (let length = 0; length <= extraStates + 1; length++) {
      for (const middle of wordsOfLength(this.machine.inputs, length)) {
        for (const access of this.accessWords) {
          const prefix = access.concat(middle);
          const ends = length <= extraStates ? all : byState[this.machine.stateAfter(prefix)];
          for (const end of ends) yield prefix.concat(end);
        }
      }
    }
  }

  /** Roughly how many words `exhaustive` gives. */
  exhaustiveSize(extraStates: number): number {
    const { size, inputs } = this.machine;
    const { all, byState } = this.separators;
    let count = byState.reduce((sum, words) => sum + words.length, 0) * inputs ** (extraStates + 1);
    for (let length = 0; length <= extraStates; length++) {
      count += size * all.length * inputs ** length;
    }
    return count;
  }

  /**
   * Random tests, whose middles have a geometric distribution of lengths. In a validator or a
   * protocol most inputs lead straight to a sink, so every other test steers clear of sinks.
   */
  *random(count: number, meanLength: number, seed: number): Generator<Inputs> {
    const { machine, accessWords } = this;
    const { all, byState } = this.separators;
    if (machine.inputs === 0) return;
    // Each round has more states than the last, and so gets fresh tests.
    const random = randomSource((seed % 2 ** 32) + 2 ** 32 * machine.size);
    const below = (bound: number): number => Math.floor(random() * bound);
    const pick = <T>(items: readonly T[]): T => items[below(items.length)];
    const safe = safeInputs(machine);
    for (let i = 0; i < count; i++) {
      const word = [...pick(accessWords)];
      let state = machine.stateAfter(word);
      for (let more = meanLength > 0; more; more = below(meanLength) > 0) {
        const steers = i % 2 === 1 && safe[state].length > 0;
        const input = steers ? pick(safe[state]) : below(machine.inputs);
        word.push(input);
        state = machine.step(state, input);
      }
      yield word.concat(pick(below(2) === 0 ? all : byState[state]));
    }
  }
}

/** For each state, the inputs that do not lead to a state with nothing but loops. */
function safeInputs(machine: Machine): number[][] {
  const inputs = Array.from({ length: machine.inputs }, (_, input) => input);
  const isSink = Array.from({ length: machine.size }, (_, state) =>
    inputs.every((input) => machine.step(state, input) === state),
  );
  return isSink.map((_, state) => inputs.filter((input) => !isSink[machine.step(state, input)]));
}

/** Every word of one length, by counting. The array is reused. */
function* wordsOfLength(inputs: number, length: number): Generator<Inputs> {
  if (inputs === 0 && length > 0) return;
  const word = new Array<number>(length).fill(0);
  for (;;) {
    yield word;
    let at = length - 1;
    while (at >= 0 && ++word[at] === inputs) word[at--] = 0;
    if (at < 0) return;
  }
}
