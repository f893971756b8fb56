import { type Budget, EPSILON, NONE, type Table, withScratch } from '@finitary/core/internal';
import { LazyDfa } from '../determinize/lazy-dfa.js';
import { coaccessible } from '../structure/reachability.js';
import { BucketQueue } from '../tables/bucket-queue.js';
import { Antichains } from './antichains.js';
import { Trail } from './trail.js';

/**
 * The labels of a shortest word that `a` accepts and `b` rejects, or `undefined` if there is
 * none shorter than `shorterThan`. Both tables are over one class map.
 */
export function findDifference(
  a: Table<unknown>,
  b: Table<unknown>,
  budget: Budget,
  shorterThan = Infinity,
): number[] | undefined {
  return withScratch(budget, (scratch) => new Search(a, b, scratch).breadthFirst(shorterThan));
}

/** Whether `b` accepts all that `a` does. It is quicker than asking for a shortest difference. */
export function isIncluded(a: Table<unknown>, b: Table<unknown>, budget: Budget): boolean {
  if (b.isDeterministic) return findDifference(a, b, budget) === undefined;
  return !withScratch(budget, (scratch) => new Search(a, b, scratch).smallestFirst(b.size));
}

/**
 * A search over pairs of a state of the left table and a state of the right one's lazy DFA, for
 * one in which only the left accepts. If the right table is an NFA, antichains prune it.
 */
class Search {
  private readonly right: LazyDfa;
  private readonly trail: Trail;
  private readonly live: Uint8Array;
  private readonly antichains: Antichains | undefined;
  private readonly skipped = new Set<number>();
  /** Earlier pairs are never skipped: to skip one for a deeper one could lose the shortest word. */
  private levelStart = 0;

  constructor(
    private readonly left: Table<unknown>,
    right: Table<unknown>,
    private readonly budget: Budget,
  ) {
    this.right = new LazyDfa(right, budget);
    this.trail = new Trail(budget, left.size, this.right.bound);
    this.live = coaccessible(left, budget);
    const skip = (pair: number): void => {
      if (pair >= this.levelStart) this.skipped.add(pair);
    };
    const { subsets } = this.right;
    this.antichains = subsets && new Antichains(subsets, left.size, right.size, budget, skip);
  }

  /** The labels of a shortest difference. */
  breadthFirst(shorterThan: number): number[] | undefined {
    const { pairs } = this.trail;
    let found = shorterThan > 0 ? this.start() : NONE;
    for (let pair = 0, length = 0; found === NONE && pair < pairs.size; pair++) {
      if (pair === this.levelStart) {
        if (++length === shorterThan) break;
        this.levelStart = pairs.size;
      }
      found = this.expand(pair);
    }
    return found === NONE ? undefined : this.trail.pathTo(found);
  }

  /** Whether there is a difference. Small subsets go first, since they subsume the most. */
  smallestFirst(maxSize: number): boolean {
    const { pairs } = this.trail;
    const queue = new BucketQueue(maxSize, this.budget);
    for (let queued = 0, found = this.start(); found === NONE;) {
      for (; queued < pairs.size; queued++) {
        queue.push(this.antichains?.sizeOf(pairs.rights[queued]) ?? 0);
      }
      const pair = queue.pop();
      if (pair === NONE) return false;
      found = this.expand(pair);
    }
    return true;
  }

  /** Reaches the first pairs. Like the next two, it returns one that differs, or `NONE`. */
  private start(): number {
    for (const state of this.left.initials) {
      const found = this.reach(state, this.right.initial, NONE, EPSILON);
      if (found !== NONE) return found;
    }
    return NONE;
  }

  /** Reaches the successors of a pair. */
  private expand(pair: number): number {
    const { left, right } = this;
    const state = this.trail.pairs.lefts[pair];
    const end = left.offsets[state + 1];
    let at = left.lowerBound(state, 0);
    if (this.skipped.delete(pair) || at === end) return NONE;
    right.expand(this.trail.pairs.rights[pair]);
    this.budget.tick(end - at);
    for (let j = right.start; at < end; at++) {
      const label = left.labels[at];
      while (j < right.end && right.labels[j] < label) j++;
      const next = j < right.end && right.labels[j] === label ? right.targets[j] : NONE;
      const found = this.reach(left.targets[at], next, pair, label);
      if (found !== NONE) return found;
    }
    return NONE;
  }

  /** Adds a pair and its epsilon closure. */
  private reach(state: number, subset: number, parent: number, label: number): number {
    const { offsets, labels, targets, accepting } = this.left;
    const { pairs } = this.trail;
    let pair = pairs.size;
    for (this.offer(state, subset, parent, label); pair < pairs.size; pair++) {
      const reached = pairs.lefts[pair];
      if (accepting[reached] === 1 && !this.right.accepts(subset)) return pair;
      for (let at = offsets[reached]; at < offsets[reached + 1] && labels[at] === EPSILON; at++) {
        this.offer(targets[at], subset, pair, EPSILON);
      }
    }
    return NONE;
  }

  private offer(state: number, subset: number, parent: number, label: number): void {
    const { antichains, trail } = this;
    if (this.live[state] === 0) return;
    if (antichains) {
      if (trail.pairs.has(state, subset)) return;
      if (!antichains.admit(state, subset, trail.pairs.size)) return;
    }
    trail.add(state, subset, parent, label);
  }
}
