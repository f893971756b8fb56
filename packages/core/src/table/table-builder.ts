import type { ClassMap } from '../alphabet/class-map.js';
import type { Budget } from '../budget.js';
import { IntList, bytes, ints, intsOf } from './memory.js';
import { EPSILON, Table } from './table.js';

/** Collects states and transitions in any order, repeats included, and sorts them into a table. */
export class TableBuilder {
  protected readonly sources: IntList;
  protected readonly labels: IntList;
  protected readonly targets: IntList;
  protected readonly accepting: IntList;
  protected readonly initials = new Set<number>();

  constructor(protected readonly budget?: Budget) {
    this.sources = new IntList(budget);
    this.labels = new IntList(budget);
    this.targets = new IntList(budget);
    this.accepting = new IntList(budget);
  }

  /** The number of states so far. */
  get size(): number {
    return this.accepting.length;
  }

  /** Adds a state and returns it. */
  addState(accepting = false): number {
    this.budget?.checkStates(this.size + 1);
    this.accepting.push(accepting ? 1 : 0);
    return this.size - 1;
  }

  setAccepting(state: number, accepting = true): void {
    this.accepting.data[state] = accepting ? 1 : 0;
  }

  addInitial(state: number): void {
    this.initials.add(state);
  }

  /** Adds a transition. Its states need to exist only by the time of `build`. */
  add(from: number, label: number, to: number): void {
    this.sources.push(from);
    this.labels.push(label);
    this.targets.push(to);
  }

  addEpsilon(from: number, to: number): void {
    this.add(from, EPSILON, to);
  }

  /** The table, whose labels are classes of `classes`. */
  build<I>(classes: ClassMap<I>): Table<I> {
    return this.assemble(classes, this.sources.view(), this.labels.view(), this.targets.view());
  }

  /** A counting sort by source, and then a sort of each row that needs one. */
  protected assemble<I>(
    classes: ClassMap<I>,
    sources: Int32Array,
    edgeLabels: Int32Array,
    edgeTargets: Int32Array,
  ): Table<I> {
    const { size, budget } = this;
    const offsets = ints(size + 1, budget);
    const labels = ints(sources.length, budget);
    const targets = ints(sources.length, budget);
    for (let e = 0; e < sources.length; e++) offsets[sources[e]]++;
    for (let state = 0; state < size; state++) offsets[state + 1] += offsets[state];
    for (let e = sources.length - 1; e >= 0; e--) {
      const at = --offsets[sources[e]];
      labels[at] = edgeLabels[e];
      targets[at] = edgeTargets[e];
    }
    const length = sortRows(offsets, labels, targets);
    const accepting = bytes(size, budget);
    accepting.set(this.accepting.view());
    return new Table({
      classes,
      offsets,
      labels: labels.subarray(0, length),
      targets: targets.subarray(0, length),
      accepting,
      initials: intsOf([...this.initials]).sort(),
    });
  }
}

/** Sorts each row in place and closes up its repeats. Returns how many transitions are left. */
export function sortRows(offsets: Int32Array, labels: Int32Array, targets: Int32Array): number {
  let kept = 0;
  for (let state = 0, start = 0; state + 1 < offsets.length; state++) {
    const end = offsets[state + 1];
    if (end - start <= SHORT_ROW) sortShortRow(labels, targets, start, end);
    else sortLongRow(labels, targets, start, end);
    for (let at = start; at < end; at++) {
      if (at > start && labels[at] === labels[kept - 1] && targets[at] === targets[kept - 1]) {
        continue;
      }
      labels[kept] = labels[at];
      targets[kept++] = targets[at];
    }
    offsets[state + 1] = kept;
    start = end;
  }
  return kept;
}

/** Up to this length, insertion sort beats a call to the built-in sort. */
const SHORT_ROW = 48;

function sortShortRow(labels: Int32Array, targets: Int32Array, start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const label = labels[next];
    const target = targets[next];
    let at = next;
    for (; at > start && (labels[at - 1] - label || targets[at - 1] - target) > 0; at--) {
      labels[at] = labels[at - 1];
      targets[at] = targets[at - 1];
    }
    labels[at] = label;
    targets[at] = target;
  }
}

/** Sorts 53-bit keys: fewer than 2^24 labels above, and 2^29 states below. */
function sortLongRow(labels: Int32Array, targets: Int32Array, start: number, end: number): void {
  const STATES = 2 ** 29;
  let sorted = start + 1;
  while (
    sorted < end &&
    (labels[sorted - 1] - labels[sorted] || targets[sorted - 1] - targets[sorted]) <= 0
  ) {
    sorted++;
  }
  if (sorted === end) return;
  const keys = new Float64Array(end - start);
  for (let at = start; at < end; at++) keys[at - start] = labels[at] * STATES + targets[at];
  keys.sort();
  for (let at = start; at < end; at++) {
    labels[at] = Math.floor(keys[at - start] / STATES);
    targets[at] = keys[at - start] - labels[at] * STATES;
  }
}
