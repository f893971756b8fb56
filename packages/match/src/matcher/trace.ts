import type { Automaton } from '@finitary/core';
import { StateSet, symbolsOf, tableOf } from '@finitary/core/internal';

/** Where an automaton is after reading some of a text. */
export interface TraceStep {
  /** The code units read so far. */
  readonly position: number;
  /** The active states, in order. */
  readonly states: readonly number[];
  /** Whether one of them accepts. */
  readonly accepting: boolean;
}

/** The step before the text, and one after each character, until no state is left. */
export function traceOf(automaton: Automaton<string>, text: string): TraceStep[] {
  const table = tableOf(automaton);
  const { alphabet, classes } = table;
  let [current, next] = [new StateSet(table.size), new StateSet(table.size)];
  let position = 0;
  const snapshot = (): TraceStep => {
    const states = Array.from(current.view().toSorted());
    return { position, states, accepting: current.accepts(table) };
  };
  current.start(table);
  const steps = [snapshot()];
  for (const character of symbolsOf(alphabet, text)) {
    if (current.size === 0) break;
    const index = alphabet.indexOf(character);
    if (index < 0) next.clear();
    else next.step(table, current, classes.classOf(index));
    [current, next] = [next, current];
    position += character.length;
    steps.push(snapshot());
  }
  return steps;
}
