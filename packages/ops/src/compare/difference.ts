import { type Budget, EPSILON, NONE, type Table, withScratch } from '@finitary/core/internal';
import { LazyDfa } from '../determinize/lazy-dfa.js';
import { coaccessible } from '../structure/reachability.js';
import { Antichains } from './antichains.js';
import { Trail } from './trail.js';

/** Ways to make a search for a difference quicker. */
export interface SearchOptions {
  /** Accept a word that is not a shortest one. */
  readonly anyLength?: boolean;
  /** Give up at words of this length. */
  readonly shorterThan?: number;
}

/**
 * The labels of a shortest word that `a` accepts and `b` rejects, or `undefined`.
 * Both are over one class map.
 */
export function findDifference(
  a: Table<unknown>,
  b: Table<unknown>,
  budget: Budget,
  { anyLength = false, shorterThan = Infinity }: SearchOptions = {},
): number[] | undefined {
  return withScratch(budget, (scratch) =>
    new DifferenceSearch(a, b, scratch, anyLength).run(shorterThan),
  );
}

/**
 * A breadth-first search over pairs of a state of `a` and a state of the lazy DFA of `b`.
 * If `b` is an NFA, antichains prune it.
 */
class DifferenceSearch {
  private readonly right: LazyDfa;
  private readonly trail: Trail;
  private readonly live: Uint8Array;
  private readonly antichains: Antichains | undefined;
  private readonly skipped = new Set<number>();
  /** The first pair of the level that is being found. */
  private levelStart = 0;

  constructor(
    private readonly left: Table<unknown>,
    right: Table<unknown>,
    private readonly budget: Budget,
    anyLength: boolean,
  ) {
    this.right = new LazyDfa(right, budget);
    this.trail = new Trail(budget, left.size, this.right.bound);
    this.live = coaccessible(left, budget);
    // Skipping a pair for the sake of a deeper one could lose the shortest word.
    const skip = (pair: number): void => {
      if (anyLength || pair >= this.levelStart) this.skipped.add(pair);
    };
    const { subsets } = this.right;
    this.antichains = subsets && new Antichains(subsets, right.size, budget, skip);
  }

  run(shorterThan: number): number[] | undefined {
    if (shorterThan === 0) return undefined;
    const { pairs } = this.trail;
    for (const state of this.left.initials) {
      const found = this.reach(state, this.right.initial, NONE, EPSILON);
      if (found !== NONE) return this.trail.pathTo(found);
    }
    for (let pair = 0, length = 0; pair < pairs.size; pair++) {
      if (pair === this.levelStart) {
        if (++length === shorterThan) break;
        this.levelStart = pairs.size;
      }
      const found = this.skipped.delete(pair) ? NONE : this.expand(pair);
      if (found !== NONE) return this.trail.pathTo(found);
    }
    return undefined;
  }

  /** Reaches the successors of a pair. Returns a pair that shows a difference, or `NONE`. */
  private expand(pair: number): number {
    const { left, right } = this;
    const state = this.trail.pairs.lefts[pair];
    const end = left.offsets[state + 1];
    let at = left.lowerBound(state, 0);
    if (at === end) return NONE;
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

  /** Adds a pair and its epsilon closure. Returns one that shows a difference, or `NONE`. */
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
