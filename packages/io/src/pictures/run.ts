import { EPSILON, type Table, symbolsOf } from '@finitary/core/internal';

/** One way through a table on a word, or on as much of the word as can be read. */
export interface Run {
  /** The states in order, with those that epsilon moves reach. */
  readonly states: readonly number[];
  /** Between them, the index of each symbol read, or `EPSILON`. */
  readonly symbols: readonly number[];
  /** Whether all of the word was read. */
  readonly finished: boolean;
}

interface Step {
  readonly state: number;
  readonly symbol: number;
  readonly previous: Step | undefined;
}

/** A run that accepts the word if there is one, and otherwise one that gets furthest. */
export function findRun<I>(table: Table<I>, word: Iterable<I> | string): Run {
  const { offsets, labels, targets, classes, alphabet } = table;
  const follow = (
    from: Map<number, Step>,
    symbol: number,
    into: Map<number, Step>,
  ): Map<number, Step> => {
    const label = symbol === EPSILON ? EPSILON : classes.classOf(symbol);
    for (const [q, previous] of from) {
      for (let at = table.lowerBound(q, label); at < offsets[q + 1] && labels[at] === label; at++) {
        if (!into.has(targets[at])) into.set(targets[at], { state: targets[at], symbol, previous });
      }
    }
    return into;
  };
  const closed = (steps: Map<number, Step>): Map<number, Step> => follow(steps, EPSILON, steps);

  const starts = Array.from(table.initials, (state) => ({
    state,
    symbol: EPSILON,
    previous: undefined,
  }));
  let current = closed(new Map(starts.map((step) => [step.state, step])));
  let finished = true;
  for (const symbol of symbolsOf(alphabet, word)) {
    const next = new Map<number, Step>();
    if (alphabet.has(symbol)) closed(follow(current, alphabet.indexOf(symbol), next));
    if (!(finished = next.size > 0)) break;
    current = next;
  }
  const ends = [...current.values()];
  const steps: Step[] = [];
  const end = ends.find(({ state }) => finished && table.accepting[state] === 1) ?? ends.at(0);
  for (let step = end; step; step = step.previous) steps.push(step);
  steps.reverse();
  return {
    states: steps.map((s) => s.state),
    symbols: steps.slice(1).map((s) => s.symbol),
    finished,
  };
}
