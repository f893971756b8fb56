// Tarjan's algorithm for strongly connected components (1972), with an explicit stack.

import { type Budget, type Table, ints } from '@finitary/core/internal';

/** The rank of a state whose component is complete. It is above all others, so lowers none. */
const DONE = 0x7fffffff;

/**
 * Visits each strongly connected component, after all those that it has a transition to.
 * Its states are the entries of `members` from `start` up to `end`.
 */
export function forEachComponent(
  { size, offsets, targets }: Table<unknown>,
  budget: Budget,
  visit: (members: Int32Array, start: number, end: number) => void,
): void {
  // `open` holds the states whose component is not complete. A rank is a position there, plus 1.
  const open = ints(size, budget);
  const lowestRank = ints(size, budget);
  const path = ints(size, budget);
  const nextTransition = ints(size, budget);
  let openCount = 0;
  let depth = 0;
  const enter = (state: number): void => {
    open[openCount++] = state;
    lowestRank[state] = openCount;
    nextTransition[depth] = offsets[state];
    path[depth++] = state;
    budget.tick();
  };

  for (let root = 0; root < size; root++) {
    if (lowestRank[root] === 0) enter(root);
    while (depth > 0) {
      const state = path[depth - 1];
      const at = nextTransition[depth - 1];
      if (at === offsets[state + 1]) {
        depth--;
        const start = lowestRank[state] - 1;
        if (open[start] !== state) continue;
        visit(open, start, openCount);
        while (openCount > start) lowestRank[open[--openCount]] = DONE;
      } else if (lowestRank[targets[at]] === 0) {
        enter(targets[at]);
      } else {
        lowestRank[state] = Math.min(lowestRank[state], lowestRank[targets[at]]);
        nextTransition[depth - 1]++;
      }
    }
  }
}
