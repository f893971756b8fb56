// Assertions, intersections and complements cannot be matched by looking at their own stretch of
// text alone, but each is a regular set of *marked words* `before # stretch # after`. `(?=r)` is
// `Σ* # # r Σ*`, `(?<=r)` is `Σ* r # # Σ*`, and `^` is `# # Σ*`. Negation and intersection are then
// plain operations on DFAs, however the assertions nest.
//
// The minimal DFA of such a set has three parts. Before the first mark it *tracks* what the span
// needs to know of the text so far. Between the marks it matches the stretch. After the second it
// is a *duty*: a condition on the rest of the text.

import { type Budget, NONE, type Table } from '@finitary/core/internal';
import { type Simulation, simulationOf } from './simulation.js';

/** The minimal DFA of the marked words of one span. Its labels are the pattern's classes. */
export class SpanAutomaton {
  readonly initial: number;
  /** Whether what stands before the span matters to it. */
  readonly looksBack: boolean;
  /** The table's own label for each of the pattern's classes, and last for the mark. */
  private readonly labels: Int32Array;
  /** The duty that every text meets, or `NONE`. */
  readonly met: number = NONE;
  private inclusion: Simulation | null | undefined = undefined;

  /** States are numbered from `base`, so that no two automata of a pattern share a number. */
  constructor(
    private readonly table: Table<number>,
    readonly base: number,
    /** The bit of its expression in `Expressions.spanBits`. */
    readonly bit: number,
  ) {
    const { classes } = table;
    this.labels = new Int32Array(classes.alphabet.size).map((_, label) => classes.classOf(label));
    this.initial = base + table.initials[0];
    this.looksBack = !this.ignoresText(this.initial);
    for (let state = base; state < base + table.size; state++) {
      if (this.accepts(state) && this.ignoresText(state)) this.met = state;
    }
  }

  accepts(state: number): boolean {
    return this.table.accepting[state - this.base] === 1;
  }

  /** The successor of a state, or `NONE`. */
  step(state: number, label: number): number {
    const target = this.table.step(state - this.base, this.labels[label]);
    return target === NONE ? NONE : this.base + target;
  }

  /** The state after a mark, or `NONE`. */
  cross(state: number): number {
    return this.step(state, this.labels.length - 1);
  }

  /** Whether every text that meets the duty `strong` is known to meet the duty `weak`. */
  implies(strong: number, weak: number, budget: Budget): boolean {
    if (this.inclusion === undefined) this.inclusion = simulationOf(this.table, budget) ?? null;
    return this.inclusion?.covers(weak - this.base, strong - this.base) ?? false;
  }

  private ignoresText(state: number): boolean {
    for (let label = 0; label < this.labels.length - 1; label++) {
      if (this.step(state, label) !== state) return false;
    }
    return true;
  }
}
