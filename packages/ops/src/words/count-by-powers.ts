// Counting long words of a small DFA by repeated squaring of its transition matrix. An extra
// state, which every accepting state feeds, adds up the counts of the lengths asked for.

import type { Budget } from '@finitary/core/internal';
import type { Slice } from './slice.js';
import { checkBits, classSizes, logOfSum } from './tally.js';

/** A way to represent counts. */
interface Arithmetic<T> {
  of(count: number): T;
  plus(x: T, y: T): T;
  times(x: T, y: T): T;
}

/** The number of words in a slice of a deterministic table. */
export function countByPowers(slice: Slice<unknown>, budget: Budget): bigint {
  // A rehearsal with logarithms finds how large the numbers get, before any is computed.
  let bits = 0;
  evaluate(slice, {
    of: Math.log2,
    plus: logOfSum,
    times(x, y) {
      bits = Math.max(bits, x + y);
      budget.tick();
      return x + y;
    },
  });
  checkBits(bits);
  budget.reserve(Math.ceil((slice.table.size + 1) ** 2 * (16 + bits / 4)));
  return evaluate<bigint>(slice, {
    of: BigInt,
    plus: (x, y) => x + y,
    times(x, y) {
      budget.tick(1 + (bits >> 8));
      return x * y;
    },
  });
}

function evaluate<T>({ table, min, max }: Slice<unknown>, { of, plus, times }: Arithmetic<T>): T {
  const { size: total, offsets, labels, targets } = table;
  const sizes = classSizes(table);
  const zeros = (): T[] => new Array<T>(total + 1).fill(of(0));
  const step = Array.from({ length: total + 1 }, zeros);
  for (let state = 0; state < total; state++) {
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      step[state][targets[at]] = plus(step[state][targets[at]], of(sizes[labels[at]]));
    }
    step[state][total] = of(table.accepting[state]);
  }
  step[total][total] = of(1);

  const apply = (counts: T[], matrix: T[][]): T[] =>
    counts.map((_, to) => counts.reduce((sum, n, q) => plus(sum, times(n, matrix[q][to])), of(0)));
  const advance = (counts: T[], steps: number): T[] => {
    for (let power = step; steps > 0; steps = Math.floor(steps / 2)) {
      if (steps % 2 === 1) counts = apply(counts, power);
      if (steps > 1) power = power.map((row, _, matrix) => apply(row, matrix));
    }
    return counts;
  };

  const atMin = advance(zeros().with(table.initials[0], of(1)), min);
  return advance(atMin.with(total, of(0)), max - min + 1)[total];
}
