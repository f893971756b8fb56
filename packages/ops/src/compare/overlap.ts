import { type Budget, EPSILON, NONE, type Table } from '@finitary/core/internal';
import { Trail } from './trail.js';

/**
 * The labels of a shortest word that two tables over one class map both accept, or `undefined`.
 * It is a breadth-first search over pairs of their states, so nothing is determinized.
 */
export function findOverlap(
  a: Table<unknown>,
  b: Table<unknown>,
  budget: Budget,
): number[] | undefined {
  const trail = new Trail(budget, a.size, b.size);
  const { pairs } = trail;
  let closed = 0;

  /** Follows the epsilon moves of the newest pairs. Returns one in which both accept, or `NONE`. */
  const close = (): number => {
    for (; closed < pairs.size; closed++) {
      const p = pairs.lefts[closed];
      const q = pairs.rights[closed];
      if (a.accepting[p] === 1 && b.accepting[q] === 1) return closed;
      for (let i = a.offsets[p]; i < a.offsets[p + 1] && a.labels[i] === EPSILON; i++) {
        trail.add(a.targets[i], q, closed, EPSILON);
      }
      for (let j = b.offsets[q]; j < b.offsets[q + 1] && b.labels[j] === EPSILON; j++) {
        trail.add(p, b.targets[j], closed, EPSILON);
      }
    }
    return NONE;
  };

  for (const p of a.initials) for (const q of b.initials) trail.add(p, q, NONE, EPSILON);
  let found = close();
  for (let pair = 0; found === NONE && pair < pairs.size; pair++) {
    const p = pairs.lefts[pair];
    const q = pairs.rights[pair];
    const end = b.offsets[q + 1];
    let first = b.offsets[q];
    for (let i = a.lowerBound(p, 0); found === NONE && i < a.offsets[p + 1]; i++) {
      const label = a.labels[i];
      while (first < end && b.labels[first] < label) first++;
      let j = first;
      for (; j < end && b.labels[j] === label; j++)
        trail.add(a.targets[i], b.targets[j], pair, label);
      budget.tick(1 + j - first);
      found = close();
    }
  }
  return found === NONE ? undefined : trail.pathTo(found);
}
