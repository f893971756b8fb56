import { type Budget, EPSILON, NONE, StateSet, type Table } from '@finitary/core/internal';
import { LabelBuckets } from '../tables/label-buckets.js';
import { SubsetTable } from '../tables/subset-table.js';
import { ABSORBING, PASSING, type Roles, rolesOf } from './roles.js';

/** Takes the transitions of one state, in the order of their labels. */
export interface RowSink {
  add(label: number, target: number): void;
}

/**
 * The step of the subset construction (Rabin and Scott, 1959), shared by eager and lazy
 * determinization. Subsets are closed under epsilon moves and numbered as they are found.
 * The start is number 0; no other subset is empty.
 */
export class SubsetStepper {
  readonly subsets: SubsetTable;
  private readonly buckets: LabelBuckets;
  private readonly reached: StateSet;
  private readonly kept: StateSet;
  private readonly roles: Roles;
  /** Whether every set of targets is a subset as it stands, with nothing to add or drop. */
  private readonly plain: boolean;

  constructor(
    private readonly nfa: Table<unknown>,
    private readonly budget: Budget,
  ) {
    this.subsets = new SubsetTable(budget);
    this.buckets = new LabelBuckets(nfa.classes.count, budget);
    this.reached = new StateSet(nfa.size, budget);
    this.kept = new StateSet(nfa.size, budget);
    this.roles = rolesOf(nfa, budget);
    this.plain =
      !nfa.hasEpsilon && this.roles.absorbing === NONE && !this.roles.roles.includes(PASSING);
    for (const state of nfa.initials) this.reached.add(state);
    this.subsets.internSet(this.normalized());
  }

  /** Whether a subset holds an accepting state. */
  accepts(subset: number): boolean {
    const members = this.subsets.pool.data;
    const bounds = this.subsets.offsets.data;
    for (let i = bounds[subset]; i < bounds[subset + 1]; i++) {
      if (this.nfa.accepting[members[i]] === 1) return true;
    }
    return false;
  }

  /** Finds the successors of a subset, numbering the new ones. */
  step(subset: number, row: RowSink): void {
    const { buckets, reached } = this;
    this.collect(subset);
    const entries = buckets.entries.data;
    for (let i = 0; i < buckets.count; i++) {
      const label = buckets.labels[i];
      reached.clear();
      for (let e = buckets.first[label]; e !== NONE; e = entries[e + 1]) reached.add(entries[e]);
      const next = this.normalized();
      if (next.size > 0) row.add(label, this.subsets.internSet(next));
      this.budget.tick(reached.size);
    }
  }

  /** Groups the targets of a subset's transitions by label. */
  private collect(subset: number): void {
    const { buckets } = this;
    const { offsets, labels, targets } = this.nfa;
    const members = this.subsets.pool.data;
    const bounds = this.subsets.offsets.data;
    buckets.clear();
    for (let i = bounds[subset]; i < bounds[subset + 1]; i++) {
      const end = offsets[members[i] + 1];
      let start = offsets[members[i]];
      while (start < end && labels[start] === EPSILON) start++;
      buckets.addAll(labels, targets, start, end);
    }
    buckets.sortLabels();
  }

  /** The closure of `reached`, reduced to the states that matter. */
  private normalized(): StateSet {
    const { reached, kept } = this;
    if (this.plain) return reached;
    const { roles, absorbing } = this.roles;
    reached.close(this.nfa);
    kept.clear();
    for (let i = 0; i < reached.size; i++) {
      const state = reached.members[i];
      if (roles[state] === ABSORBING) {
        kept.clear();
        kept.add(absorbing);
        break;
      }
      if (roles[state] !== PASSING) kept.add(state);
    }
    return kept;
  }
}
