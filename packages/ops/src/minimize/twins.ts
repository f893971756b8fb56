import { type Budget, Table, bytes } from '@finitary/core/internal';
import { HIGHS, LOWS } from '../align/strings.js';
import { breadthFirst } from './quotient.js';

/**
 * Makes the minimal DFA of a set of strings, over code points, as small as it can be.
 *
 * No string has a low surrogate after a high one. So a state that is entered only on high
 * surrogates may give way to a twin: a state that differs from it only on low ones. Taking the
 * first twin keeps the result canonical. The classes must keep both kinds of surrogate apart.
 */
export function mergeTwins<I>(table: Table<I>, budget?: Budget): Table<I> {
  const { classes, offsets, labels, targets, size } = table;
  const highs = new Set(classes.classesIn(HIGHS));
  const lows = new Set(classes.classesIn(LOWS));
  const ordinary = bytes(size, budget);
  ordinary[table.initials[0]] = 1;
  labels.forEach((label, at) => highs.has(label) || (ordinary[targets[at]] = 1));
  if (!ordinary.includes(0)) return table;

  const signature = (state: number): string => {
    const parts = [table.accepting[state]];
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      if (!lows.has(labels[at])) parts.push(labels[at], targets[at]);
    }
    budget?.tick(parts.length);
    return parts.join();
  };
  const twins = new Map<string, number>();
  for (let state = size - 1; state >= 0; state--) {
    if (ordinary[state] === 1) twins.set(signature(state), state);
  }
  const replacements = Int32Array.from(ordinary, (flag, state) =>
    flag === 1 ? state : (twins.get(signature(state)) ?? state),
  );
  const redirected = targets.map((target) => replacements[target]);
  return breadthFirst(new Table({ ...table.parts(), targets: redirected }, true), budget);
}
