import { type Budget, ints } from '@finitary/core/internal';

/** Disjoint sets of the integers below a bound, with union by size and path halving. */
export class UnionFind {
  /** A member's parent; a root holds the size of its set, negated. */
  private readonly parents: Int32Array;

  constructor(size: number, budget?: Budget) {
    this.parents = ints(size, budget).fill(-1);
  }

  /** The member that stands for the set of `member`. */
  find(member: number): number {
    const { parents } = this;
    for (let parent = parents[member]; parent >= 0; parent = parents[member]) {
      const grandparent = parents[parent];
      if (grandparent < 0) return parent;
      member = parents[member] = grandparent;
    }
    return member;
  }

  /** Joins two sets. False if they were one already. */
  union(a: number, b: number): boolean {
    const { parents } = this;
    const rootA = this.find(a);
    const rootB = this.find(b);
    if (rootA === rootB) return false;
    const larger = parents[rootA] <= parents[rootB] ? rootA : rootB;
    const smaller = rootA + rootB - larger;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
    return true;
  }
}
