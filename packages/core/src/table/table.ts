import type { Alphabet } from '../alphabet/alphabet.js';
import type { ClassMap } from '../alphabet/class-map.js';
import { RangeSet } from '../alphabet/range-set.js';

/** The label of an epsilon move. It sorts before every class. */
export const EPSILON = -1;
/** Stands for a missing state or transition. */
export const NONE = -1;

/** The fields of a {@link Table}. */
export interface TableParts<I> {
  readonly classes: ClassMap<I>;
  readonly offsets: Int32Array;
  readonly labels: Int32Array;
  readonly targets: Int32Array;
  readonly accepting: Uint8Array;
  readonly initials: Int32Array;
}

/**
 * The storage of every frozen automaton, and what every algorithm reads and writes.
 *
 * The transitions of state `q` are the positions from `offsets[q]` up to `offsets[q + 1]` of
 * `labels` and `targets`. A label is a class of `classes`, or `EPSILON`. Each row is sorted by
 * label and then by target, with no repeats. `accepting[q]` is 0 or 1, and `initials` is sorted.
 * Arrays have their exact lengths. They are never changed, so tables may share them.
 */
export class Table<I> implements TableParts<I> {
  readonly classes: ClassMap<I>;
  readonly offsets: Int32Array;
  readonly labels: Int32Array;
  readonly targets: Int32Array;
  readonly accepting: Uint8Array;
  readonly initials: Int32Array;
  /** The number of states. */
  readonly size: number;

  constructor(
    parts: TableParts<I>,
    /** Pass it when it is known, to save the scan that finds it out. */
    private deterministic?: boolean,
  ) {
    this.classes = parts.classes;
    this.offsets = parts.offsets;
    this.labels = parts.labels;
    this.targets = parts.targets;
    this.accepting = parts.accepting;
    this.initials = parts.initials;
    this.size = parts.accepting.length;
  }

  get alphabet(): Alphabet<I> {
    return this.classes.alphabet;
  }

  /** Whether there is one initial state, no epsilon move, and no label twice in a row. */
  get isDeterministic(): boolean {
    return (this.deterministic ??= this.initials.length === 1 && hasDistinctLabels(this));
  }

  /** Whether it is a complete DFA. Then `targets[q * classes.count + label]` is a successor. */
  get isDense(): boolean {
    return this.targets.length === this.size * this.classes.count && this.isDeterministic;
  }

  get hasEpsilon(): boolean {
    return this.deterministic !== true && this.labels.includes(EPSILON);
  }

  /** The same transitions with other accepting states. */
  withAccepting(accepting: Uint8Array): Table<I> {
    return new Table({ ...this.parts(), accepting }, this.deterministic);
  }

  /** The same transitions with other initial states. */
  withInitials(initials: Int32Array): Table<I> {
    const known = this.deterministic === true ? initials.length === 1 : undefined;
    return new Table({ ...this.parts(), initials }, known);
  }

  /** The fields, to build a variant from. */
  parts(): TableParts<I> {
    const { classes, offsets, labels, targets, accepting, initials } = this;
    return { classes, offsets, labels, targets, accepting, initials };
  }

  /** The first position in the row of `state` with at least this label, or the row's end. */
  lowerBound(state: number, label: number): number {
    let low = this.offsets[state];
    let high = this.offsets[state + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.labels[middle] < label) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** In a deterministic table, the position of a transition, or `NONE`. */
  find(state: number, label: number): number {
    const start = this.offsets[state];
    const end = this.offsets[state + 1];
    if (end - start === this.classes.count) return start + label;
    const at = this.lowerBound(state, label);
    return at < end && this.labels[at] === label ? at : NONE;
  }

  /** In a deterministic table, the successor of a state, or `NONE`. */
  step(state: number, label: number): number {
    const at = this.find(state, label);
    return at === NONE ? NONE : this.targets[at];
  }

  /**
   * The symbol indices that lead from `state` to each of its targets, in the order of their
   * first symbols. Epsilon moves are left out. The result does not depend on the classes.
   */
  edgesFrom(state: number): [target: number, indices: RangeSet][] {
    const { sets } = this.classes;
    const byTarget = new Map<number, RangeSet[]>();
    for (let at = this.lowerBound(state, 0); at < this.offsets[state + 1]; at++) {
      const known = byTarget.get(this.targets[at]);
      if (known) known.push(sets[this.labels[at]]);
      else byTarget.set(this.targets[at], [sets[this.labels[at]]]);
    }
    return Array.from(byTarget, ([target, parts]) => [target, RangeSet.unionOf(parts)]);
  }

  /** The targets of the epsilon moves of `state`, as a view. */
  epsilonTargets(state: number): Int32Array {
    return this.targets.subarray(this.offsets[state], this.lowerBound(state, 0));
  }
}

function hasDistinctLabels({ offsets, labels, size }: Table<unknown>): boolean {
  for (let state = 0; state < size; state++) {
    let previous = EPSILON;
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      if (labels[at] === previous) return false;
      previous = labels[at];
    }
  }
  return true;
}
