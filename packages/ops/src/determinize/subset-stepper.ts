import { type Budget, EPSILON, IntList, NONE, type Table, ints } from '@finitary/core/internal';
import { LabelBuckets } from '../tables/label-buckets.js';
import { MarkedSet } from '../tables/marked-set.js';
import { SubsetTable } from '../tables/subset-table.js';
import { ABSORBING, PASSING, type Roles, rolesOf } from './roles.js';

/** From this mean length of the runs, looking up their result is cheaper than following them. */
const MEMO_RUN_LENGTH = 3;
/** A memo with this many entries for each subset has too few hits to be worth its memory. */
const MEMO_SLACK = 4;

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
  private readonly runs: Int32Array;
  /** The results for lists of runs that are dear to follow. It is dropped if it does not pay. */
  private memo: { runLists: SubsetTable; results: IntList } | undefined;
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
    this.runs = ints(nfa.size, budget);
    this.memo = { runLists: new SubsetTable(budget, false), results: new IntList(budget) };
    this.buckets = new LabelBuckets(nfa.classes.count, budget);
    this.reached = new MarkedSet(nfa.size, budget);
    this.roles = rolesOf(nfa, budget);
    this.hasEpsilon = nfa.hasEpsilon;
    this.needsFilter = this.roles.absorbing !== NONE || this.roles.roles.includes(PASSING);
    this.reached.addAll(nfa.initials, 0, nfa.initials.length);
    this.normalize();
    this.subsets.internSet(this.reached);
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
    const { buckets } = this;
    this.collectRuns(subset);
    for (let i = 0; i < buckets.count; i++) {
      const target = this.successor(buckets.labels[i]);
      if (target !== NONE) row.add(buckets.labels[i], target);
    }
  }

  /** The subset that the collected runs of a label lead to, or `NONE`. */
  private successor(label: number): number {
    const { runs, runEnds, memo } = this;
    const entries = this.buckets.entries.data;
    let count = 0;
    let targetCount = 0;
    for (let e = this.buckets.first[label]; e !== NONE; e = entries[e + 1]) {
      runs[count++] = entries[e];
      targetCount += runEnds[entries[e]] - entries[e];
    }
    this.budget.tick(count);
    const isDear = this.hasEpsilon || targetCount >= MEMO_RUN_LENGTH * count;
    if (!isDear || memo === undefined) return this.follow(count);
    const known = memo.runLists.intern(runs, count);
    if (known === memo.results.length) memo.results.push(this.follow(count));
    if (known > MEMO_SLACK * this.subsets.size) this.memo = undefined;
    return memo.results.data[known];
  }

  /** The subset that the first `count` of `runs` lead to, or `NONE`. */
  private follow(count: number): number {
    const { reached, runs, runEnds } = this;
    reached.clear();
    for (let i = 0; i < count; i++) reached.addAll(this.nfa.targets, runs[i], runEnds[runs[i]]);
    this.normalize();
    this.budget.tick(reached.size);
    return reached.size > 0 ? this.subsets.internSet(reached) : NONE;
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
