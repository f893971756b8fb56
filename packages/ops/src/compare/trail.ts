import { type Budget, EPSILON, IntList, NONE } from '@finitary/core/internal';
import { PairTable } from '../tables/pair-table.js';

/** The pairs that a breadth-first search has reached, and the way by which it reached each. */
export class Trail {
  readonly pairs: PairTable;
  private readonly parents: IntList;
  private readonly labels: IntList;

  constructor(budget: Budget, leftBound: number, rightBound: number) {
    this.pairs = new PairTable(budget, leftBound, rightBound);
    this.parents = new IntList(budget);
    this.labels = new IntList(budget);
  }

  /** Adds a pair, unless it is known. A first pair has the parent `NONE` and the label `EPSILON`. */
  add(left: number, right: number, parent: number, label: number): void {
    if (this.pairs.intern(left, right) < this.parents.length) return;
    this.parents.push(parent);
    this.labels.push(label);
  }

  /** The labels on the way to a pair. */
  pathTo(pair: number): number[] {
    const path: number[] = [];
    for (; pair !== NONE; pair = this.parents.data[pair]) {
      if (this.labels.data[pair] !== EPSILON) path.push(this.labels.data[pair]);
    }
    return path.reverse();
  }
}
