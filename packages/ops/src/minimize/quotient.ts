import {
  type Budget,
  NONE,
  Table,
  bytes,
  ints,
  prefix,
  withScratch,
} from '@finitary/core/internal';

/**
 * The table whose states are the reachable blocks of a deterministic table, numbered
 * breadth-first in label order. `leaders` names each state's block by one of its states.
 * Transitions into the block `dead` are left out.
 */
export function quotient<I>(
  table: Table<I>,
  leaders: Int32Array,
  dead: number,
  budget?: Budget,
): Table<I> {
  const counts = { states: 0, transitions: 0 };
  countLeaders(table, leaders, counts);
  const rows = new QuotientRows(table, leaders, dead, counts.states, counts.transitions, budget);
  const size = withScratch(budget, (scratch) => {
    const queue = ints(counts.states + 1, scratch);
    const ids = ints(table.size, scratch).fill(NONE);
    ids[(queue[0] = leaders[table.initials[0]])] = 0;
    return walk(rows, queue, ids);
  });
  return rows.finish(size);
}

function countLeaders(
  { offsets, size }: Table<unknown>,
  leaders: Int32Array,
  counts: { states: number; transitions: number },
): void {
  for (let state = 0; state < size; state++) {
    if (leaders[state] !== state) continue;
    counts.states++;
    counts.transitions += offsets[state + 1] - offsets[state];
  }
}

/**
 * Writes the rows level by level, and returns their number. A level is copied and then renumbered.
 * Neither loop waits on a branch, so on a large table the processor overlaps their cache misses.
 */
function walk(rows: QuotientRows<unknown>, queue: Int32Array, ids: Int32Array): number {
  let found = 1;
  for (let done = 0; done < found;) {
    const start = rows.length;
    rows.copy(queue, done, found);
    done = found;
    found = renumber(rows.targets, start, rows.length, ids, queue, found);
  }
  return found;
}

/** The reachable part of a deterministic table, numbered breadth-first in label order. */
export function breadthFirst<I>(table: Table<I>, budget?: Budget): Table<I> {
  const leaders = ints(table.size, budget);
  for (let state = 0; state < table.size; state++) leaders[state] = state;
  return quotient(table, leaders, NONE, budget);
}

/** Replaces some targets by their numbers, queueing the new ones. Returns the queue's length. */
function renumber(
  targets: Int32Array,
  start: number,
  end: number,
  ids: Int32Array,
  queue: Int32Array,
  found: number,
): number {
  for (let at = start; at < end; at++) {
    const leader = (queue[found] = targets[at]);
    const known = ids[leader];
    // All ones if the target is new, and zero otherwise.
    const fresh = known >> 31;
    targets[at] = ids[leader] = known + (fresh & (found + 1));
    found -= fresh;
  }
  return found;
}

/** The rows of a quotient. A complete one of about the same size shares the labels and offsets. */
class QuotientRows<I> {
  readonly targets: Int32Array;
  length = 0;
  private readonly shared: boolean;
  private readonly offsets: Int32Array;
  private readonly labels: Int32Array;
  private readonly accepting: Uint8Array;

  constructor(
    private readonly table: Table<I>,
    private readonly leaders: Int32Array,
    private readonly dead: number,
    states: number,
    transitions: number,
    budget?: Budget,
  ) {
    this.shared = table.isDense && dead === NONE && 2 * states > table.size;
    this.offsets = this.shared ? table.offsets : ints(states + 1, budget);
    this.labels = this.shared ? table.labels : ints(transitions, budget);
    this.targets = ints(transitions, budget);
    this.accepting = bytes(states, budget);
  }

  /** Appends the rows of some queued leaders, with leaders as their targets. */
  copy(queue: Int32Array, first: number, end: number): void {
    const { table, leaders, dead, targets, labels, shared } = this;
    const { count } = table.classes;
    let { length } = this;
    for (let id = first; id < end; id++) {
      const state = queue[id];
      this.accepting[id] = table.accepting[state];
      if (shared) {
        for (let at = state * count; at < (state + 1) * count; at++) {
          targets[length++] = leaders[table.targets[at]];
        }
        continue;
      }
      for (let at = table.offsets[state]; at < table.offsets[state + 1]; at++) {
        labels[length] = table.labels[at];
        targets[length] = leaders[table.targets[at]];
        if (targets[length] !== dead) length++;
      }
      this.offsets[id + 1] = length;
    }
    this.length = length;
  }

  finish(size: number): Table<I> {
    const parts = {
      classes: this.table.classes,
      offsets: prefix(this.offsets, size + 1),
      labels: prefix(this.labels, this.length),
      targets: prefix(this.targets, this.length),
      accepting: prefix(this.accepting, size),
      initials: ints(1),
    };
    return new Table(parts, true);
  }
}
