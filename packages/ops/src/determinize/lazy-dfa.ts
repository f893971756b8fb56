import { type Budget, IntList, NONE, type Table } from '@finitary/core/internal';
import { SubsetStepper } from './subset-stepper.js';
import type { SubsetTable } from '../tables/subset-table.js';

/**
 * The DFA of any table, built only as far as it is visited. A deterministic table is used as it
 * is. After `expand(q)`, the sorted row of `q` is `labels` and `targets` from `start` up to `end`.
 * All four fields change with the next call of `expand`.
 */
export class LazyDfa {
  readonly initial: number;
  labels: Int32Array;
  targets: Int32Array;
  start = 0;
  end = 0;
  private readonly cache: RowCache | undefined;

  constructor(
    private readonly table: Table<unknown>,
    budget: Budget,
  ) {
    this.cache = table.isDeterministic ? undefined : new RowCache(table, budget);
    this.initial = this.cache ? 0 : table.initials[0];
    this.labels = table.labels;
    this.targets = table.targets;
  }

  /** A bound on the states, if one is known, and otherwise `Infinity`. */
  get bound(): number {
    return this.cache ? Infinity : this.table.size;
  }

  /** The states of the NFA that each state stands for; `undefined` for a deterministic table. */
  get subsets(): SubsetTable | undefined {
    return this.cache?.stepper.subsets;
  }

  /** Whether a state accepts. `NONE`, the dead state, does not. */
  accepts(state: number): boolean {
    if (state === NONE) return false;
    return this.cache ? this.cache.accepts(state) : this.table.accepting[state] === 1;
  }

  /** Makes the row of a state the current one. The row of `NONE` is empty. */
  expand(state: number): void {
    const { cache } = this;
    if (state === NONE) {
      this.start = this.end = 0;
    } else if (cache === undefined) {
      this.start = this.table.offsets[state];
      this.end = this.table.offsets[state + 1];
    } else {
      cache.ensureRow(state);
      this.labels = cache.labels.data;
      this.targets = cache.targets.data;
      this.start = cache.starts.data[state];
      this.end = cache.ends.data[state];
    }
  }

  /** The successor of a state, or `NONE`. */
  step(state: number, label: number): number {
    this.expand(state);
    let low = this.start;
    for (let high = this.end; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.labels[middle] < label) low = middle + 1;
      else high = middle;
    }
    return low < this.end && this.labels[low] === label ? this.targets[low] : NONE;
  }
}

/** The rows of the subsets that were expanded. `starts` holds `NONE` for the others. */
class RowCache {
  readonly stepper: SubsetStepper;
  readonly labels: IntList;
  readonly targets: IntList;
  readonly starts: IntList;
  readonly ends: IntList;
  private readonly accepting: IntList;

  constructor(nfa: Table<unknown>, budget: Budget) {
    this.stepper = new SubsetStepper(nfa, budget);
    this.labels = new IntList(budget);
    this.targets = new IntList(budget);
    this.starts = new IntList(budget);
    this.ends = new IntList(budget);
    this.accepting = new IntList(budget);
    this.admitNewSubsets();
  }

  accepts(state: number): boolean {
    return this.accepting.data[state] === 1;
  }

  ensureRow(state: number): void {
    if (this.starts.data[state] !== NONE) return;
    this.starts.data[state] = this.labels.length;
    this.stepper.step(state, this);
    this.ends.data[state] = this.labels.length;
    this.admitNewSubsets();
  }

  add(label: number, target: number): void {
    this.labels.push(label);
    this.targets.push(target);
  }

  private admitNewSubsets(): void {
    for (let state = this.starts.length; state < this.stepper.subsets.size; state++) {
      this.starts.push(NONE);
      this.ends.push(NONE);
      this.accepting.push(this.stepper.accepts(state) ? 1 : 0);
    }
  }
}
