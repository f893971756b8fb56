import { type Budget, EPSILON, NONE, type Table, ints } from '@finitary/core/internal';
import { LabelBuckets } from '../tables/label-buckets.js';
import { MarkedSet } from '../tables/marked-set.js';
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
 *
 * A run is the transitions of one state on one label, and is named by its first position.
 */
export class SubsetStepper {
  readonly subsets: SubsetTable;
  /** For the first position of each run, the position just past the run. */
  private readonly runEnds: Int32Array;
  private readonly buckets: LabelBuckets;
  private readonly reached: MarkedSet;
  private readonly roles: Roles;
  private readonly hasEpsilon: boolean;
  /** Whether a closed set may hold states that a subset leaves out. */
  private readonly needsFilter: boolean;

  constructor(
    private readonly nfa: Table<unknown>,
    private readonly budget: Budget,
    /** May remove members of each new subset whose words the other members accept anyway. */
    private readonly prune?: (subset: MarkedSet) => void,
  ) {
    this.subsets = new SubsetTable(budget);
    this.runEnds = runEndsOf(nfa, budget);
    this.buckets = new LabelBuckets(nfa.classes.count, budget);
    this.reached = new MarkedSet(nfa.size, budget);
    this.roles = rolesOf(nfa, budget);
    this.hasEpsilon = nfa.hasEpsilon;
    this.needsFilter = this.roles.absorbing !== NONE || this.roles.roles.includes(PASSING);
    this.reached.addAll(nfa.initials, 0, nfa.initials.length);
    this.normalize();
    this.subsets.internMarked(this.reached);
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
    const { buckets, reached, runEnds } = this;
    const { targets } = this.nfa;
    this.collectRuns(subset);
    const entries = buckets.entries.data;
    for (let i = 0; i < buckets.count; i++) {
      const label = buckets.labels[i];
      reached.clear();
      for (let e = buckets.first[label]; e !== NONE; e = entries[e + 1]) {
        reached.addAll(targets, entries[e], runEnds[entries[e]]);
      }
      this.normalize();
      if (reached.size > 0) row.add(label, this.subsets.internMarked(reached));
      this.budget.tick(reached.size);
    }
  }

  /** Groups the runs of a subset's states by label. */
  private collectRuns(subset: number): void {
    const { buckets, runEnds } = this;
    const { offsets, labels } = this.nfa;
    const members = this.subsets.pool.data;
    const bounds = this.subsets.offsets.data;
    buckets.clear();
    for (let i = bounds[subset]; i < bounds[subset + 1]; i++) {
      const end = offsets[members[i] + 1];
      for (let run = offsets[members[i]]; run < end; run = runEnds[run]) {
        if (labels[run] !== EPSILON) buckets.add(labels[run], run);
      }
    }
    buckets.sortLabels();
  }

  /** Closes `reached` under epsilon moves, and reduces it to the states that matter. */
  private normalize(): void {
    const { reached, runEnds } = this;
    const { offsets, labels, targets } = this.nfa;
    for (let i = 0; this.hasEpsilon && i < reached.size; i++) {
      const run = offsets[reached.members[i]];
      if (run < offsets[reached.members[i] + 1] && labels[run] === EPSILON) {
        reached.addAll(targets, run, runEnds[run]);
      }
    }
    const { roles, absorbing } = this.roles;
    for (let i = reached.size - 1; this.needsFilter && i >= 0; i--) {
      const role = roles[reached.members[i]];
      if (role === PASSING) reached.removeAt(i);
      if (role === ABSORBING) return reached.become(absorbing);
    }
    this.prune?.(reached);
  }
}

function runEndsOf({ offsets, labels, size }: Table<unknown>, budget: Budget): Int32Array {
  const ends = ints(labels.length, budget);
  for (let state = 0; state < size; state++) {
    const end = offsets[state + 1];
    for (let at = end - 1; at >= offsets[state]; at--) {
      ends[at] = at + 1 < end && labels[at + 1] === labels[at] ? ends[at + 1] : at + 1;
    }
  }
  return ends;
}
