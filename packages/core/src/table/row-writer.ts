import type { ClassMap } from '../alphabet/class-map.js';
import type { Budget } from '../budget.js';
import { IntList, bytes, grown, ints, intsOf, prefix } from './memory.js';
import { Table } from './table.js';

/**
 * Writes a table one state after another, as a breadth-first construction finds them. The caller
 * adds each row's transitions in sorted order. For any other order, use a `TableBuilder`.
 */
export class RowWriter {
  private readonly offsets: IntList;
  private readonly accepting: IntList;
  private labels: Int32Array;
  private targets: Int32Array;
  private length = 0;

  /** The counts are first guesses; the arrays grow as needed. */
  constructor(
    private readonly budget?: Budget,
    states = 15,
    transitions = 32,
  ) {
    this.offsets = new IntList(budget, states + 1);
    this.offsets.push(0);
    this.accepting = new IntList(budget, states);
    this.labels = ints(transitions, budget);
    this.targets = ints(transitions, budget);
  }

  /** Adds a transition to the current row. */
  add(label: number, target: number): void {
    if (this.length === this.labels.length) {
      this.labels = grown(this.labels, 2 * this.length + 8, this.budget);
      this.targets = grown(this.targets, 2 * this.length + 8, this.budget);
    }
    this.labels[this.length] = label;
    this.targets[this.length++] = target;
  }

  /** Ends the current row, which makes it a state. */
  endRow(accepting: boolean): void {
    this.offsets.push(this.length);
    this.accepting.push(accepting ? 1 : 0);
  }

  /** The table. `deterministic` may be left out when it is not known. */
  finish<I>(classes: ClassMap<I>, initials: ArrayLike<number>, deterministic?: boolean): Table<I> {
    const { budget, length } = this;
    // Arrays on loan are copied. The result then also takes no more memory than it needs.
    const keep = (array: Int32Array, used: number): Int32Array =>
      budget?.loans?.some((buffer) => buffer === array.buffer)
        ? array.slice(0, used)
        : prefix(array, used);
    const accepting = bytes(this.accepting.length);
    accepting.set(this.accepting.view());
    const parts = {
      classes,
      offsets: keep(this.offsets.data, this.offsets.length),
      labels: keep(this.labels, length),
      targets: keep(this.targets, length),
      accepting,
      initials: intsOf(initials),
    };
    return new Table(parts, deterministic);
  }
}
