import { type Budget, type Table, ints } from '@finitary/core/internal';
import { UnionFind } from '../tables/union-find.js';

/**
 * Whether two deterministic tables over one class map accept the same words (Hopcroft and Karp,
 * 1971). It assumes the initial states equivalent and merges what follows from that, until an
 * accepting state meets a rejecting one. There are fewer merges than states: near-linear time.
 */
export function dfasEquivalent(a: Table<unknown>, b: Table<unknown>, budget: Budget): boolean {
  // In the union-find, the states of `b` follow those of `a`, and one dead state follows both.
  const shift = a.size;
  const dead = a.size + b.size;
  const { count } = a.classes;
  const merged = new UnionFind(dead + 1, budget);
  const queue = ints(2 * dead + 2, budget);
  let length = 0;
  merged.union((queue[length++] = a.initials[0]), (queue[length++] = shift + b.initials[0]));
  for (let head = 0; head < length; head += 2) {
    const p = queue[head];
    const q = queue[head + 1];
    const leftAccepts = p === dead ? 0 : a.accepting[p];
    if (leftAccepts !== (q === dead ? 0 : b.accepting[q - shift])) return false;
    let i = p === dead ? 0 : a.offsets[p];
    let j = q === dead ? 0 : b.offsets[q - shift];
    const leftEnd = p === dead ? 0 : a.offsets[p + 1];
    const rightEnd = q === dead ? 0 : b.offsets[q - shift + 1];
    budget.tick(leftEnd - i);
    while (i < leftEnd || j < rightEnd) {
      const leftLabel = i < leftEnd ? a.labels[i] : count;
      const rightLabel = j < rightEnd ? b.labels[j] : count;
      const nextP = leftLabel <= rightLabel ? a.targets[i++] : dead;
      const nextQ = rightLabel <= leftLabel ? shift + b.targets[j++] : dead;
      if (!merged.union(nextP, nextQ)) continue;
      queue[length++] = nextP;
      queue[length++] = nextQ;
    }
  }
  return true;
}
