import type { Inputs, Machine } from './machine/machine.js';
import type { Teacher } from './system/teacher.js';

/** What the learning loop needs of an algorithm. */
export interface Learner {
  /** Asks queries until it has a complete hypothesis. */
  start(): Promise<void>;
  /** Corrects the hypothesis, which labels this cached word wrongly, but none of its prefixes. */
  refine(counterexample: Inputs): Promise<void>;
  /** The best that it knows. If a call was cut short, some transitions may be missing. */
  hypothesis(): Machine;
}

/** Refines until the hypothesis agrees with the system on a cached word. Tells if it had to. */
export async function correct(learner: Learner, teacher: Teacher, word: Inputs): Promise<boolean> {
  for (let refined = false; ; refined = true) {
    const counterexample = teacher.refutation(learner.hypothesis(), word);
    if (!counterexample) return refined;
    await learner.refine(counterexample);
  }
}

/**
 * Finds a wrong transition by binary search (Rivest and Schapire, 1993), and returns the suffix of
 * the counterexample that follows it. That suffix tells the true target from the supposed one.
 *
 * Replace the first `i` inputs by the access word of the state that they lead to in the hypothesis.
 * With none replaced the system gives its own label, and with all replaced the hypothesis's, so
 * the label changes from some `i` to the next.
 */
export async function separatingSuffix(
  teacher: Teacher,
  hypothesis: Machine,
  accessWord: (state: number) => Inputs,
  counterexample: Inputs,
): Promise<Inputs> {
  const actual = teacher.tree.labelOf(counterexample);
  let low = 0;
  // A Mealy machine's label belongs to the last transition, so that input has to stay.
  let high = counterexample.length - (hypothesis.isAcceptor ? 0 : 1);
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    const access = accessWord(hypothesis.stateAfter(counterexample, middle));
    if ((await teacher.ask([...access, ...counterexample.slice(middle)])) === actual) low = middle;
    else high = middle;
  }
  return counterexample.slice(high);
}
