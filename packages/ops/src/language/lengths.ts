// How long the words that start or end in each state can be. An epsilon move has length 0.

import { type Budget, EPSILON, NONE, type Table, ints } from '@finitary/core/internal';
import { reverseTable } from '../structure/reverse.js';
import { forEachComponent } from './components.js';

/** For each state, the length of a shortest word that leads to it, or `NONE`. */
export function depths(table: Table<unknown>, budget: Budget): Int32Array {
  const { offsets, labels, targets } = table;
  const depth = ints(table.size, budget).fill(NONE);
  const queue = ints(table.size, budget);
  let end = 0;
  const reach = (state: number, length: number): void => {
    if (depth[state] !== NONE) return;
    depth[state] = length;
    queue[end++] = state;
  };
  for (const state of table.initials) reach(state, 0);
  for (let start = 0, length = 0; start < end; length++) {
    for (let i = start; i < end; i++) {
      const rowEnd = offsets[queue[i] + 1];
      for (let at = offsets[queue[i]]; at < rowEnd && labels[at] === EPSILON; at++) {
        reach(targets[at], length);
      }
    }
    for (const levelEnd = end; start < levelEnd; start++) {
      const state = queue[start];
      for (let at = offsets[state]; at < offsets[state + 1]; at++) reach(targets[at], length + 1);
      budget.tick();
    }
  }
  return depth;
}

/** For each state, the length of a shortest word that it accepts, or `NONE`. */
export function shortestLengths(table: Table<unknown>, budget: Budget): Int32Array {
  return depths(reverseTable(table, budget), budget);
}

/** The length of the longest word of a state whose words have no bound. */
export const UNBOUNDED = 0x7fffffff;

/** For each state of a trim table, the length of a longest word that it accepts. */
export function longestLengths(table: Table<unknown>, budget: Budget): Int32Array {
  const { offsets, labels, targets } = table;
  const longest = ints(table.size, budget).fill(NONE);
  forEachComponent(table, budget, (members, start, end) => {
    let length = 0;
    for (let i = start; i < end; i++) {
      for (let at = offsets[members[i]]; at < offsets[members[i] + 1]; at++) {
        const step = labels[at] === EPSILON ? 0 : 1;
        const rest = longest[targets[at]];
        // Only this component has no length yet, so a symbol that stays in it is on a cycle.
        if (rest === UNBOUNDED || (rest === NONE && step === 1)) length = UNBOUNDED;
        else length = Math.max(length, rest + step);
      }
    }
    for (let i = start; i < end; i++) longest[members[i]] = length;
  });
  return longest;
}

/** The length of a longest word of a trim table: `Infinity` if none is longest, 0 if none exists. */
export function longestLength(table: Table<unknown>, longest: Int32Array): number {
  const length = table.initials.reduce((most, state) => Math.max(most, longest[state]), 0);
  return length === UNBOUNDED ? Infinity : length;
}
