// L* (Angluin, "Learning Regular Sets from Queries and Counterexamples", 1987), and its variant
// for Mealy machines, whose table starts with a column for each input.

import type { Word } from '@finitary/core';
import { badArgument, checkIterable } from '@finitary/core/internal';
import { type Learner, separatingSuffix } from '../learner.js';
import { type Inputs, Machine } from '../machine/machine.js';
import { inputsOf, wordOf } from '../machine/models.js';
import type { Teacher } from '../system/teacher.js';
import { PrefixTable, type Row } from './table.js';

/** The choices that L* leaves open. */
export interface LStarOptions<I> {
  /** Short rows to start with, beside the empty word. Their prefixes are added too. */
  readonly initialPrefixes?: Iterable<Iterable<I> | string>;
  /** Columns to start with, beside the empty word (DFA) or the single inputs (Mealy machine). */
  readonly initialSuffixes?: Iterable<Iterable<I> | string>;
  /**
   * What a counterexample adds: with `'rivest-schapire'`, the default, one suffix found by binary
   * search; with `'classic'`, all of its prefixes.
   */
  readonly counterexamples?: 'rivest-schapire' | 'classic';
  /**
   * Which of some equal, unclosed rows becomes short: the oldest (`'first'`, the default), the
   * least by length and then symbol order (`'shortest'`), or the one that a function returns.
   */
  readonly closing?: 'first' | 'shortest' | ((prefixes: readonly Word<I>[]) => Word<I>);
}

/** Keeps an observation table closed and consistent, and reads hypotheses from it. */
export class LStarLearner<I> implements Learner {
  readonly table: PrefixTable;
  private machine: Machine;
  /** The short prefix of each state of `machine`. */
  private accessWords: Inputs[] = [];
  /** Until the table is first closed, `machine` is a draft, for a run that is stopped early. */
  private isDraft = true;

  constructor(
    private readonly teacher: Teacher<I>,
    private readonly options: LStarOptions<I>,
  ) {
    const { initialPrefixes = [], initialSuffixes = [], counterexamples, closing } = options;
    if (![undefined, 'rivest-schapire', 'classic'].includes(counterexamples)) {
      throw badArgument('counterexamples', "'rivest-schapire' or 'classic'", counterexamples);
    }
    if (typeof closing !== 'function' && ![undefined, 'first', 'shortest'].includes(closing)) {
      throw badArgument('closing', "'first', 'shortest' or a function", closing);
    }
    const { inputs, isAcceptor } = teacher.tree;
    const table = (this.table = new PrefixTable(teacher));
    this.machine = new Machine(1, inputs, isAcceptor);
    table.addPrefix([]);
    table.addSuffix([]);
    if (!isAcceptor) for (let input = 0; input < inputs; input++) table.addSuffix([input]);
    for (const word of this.encode(initialPrefixes, 'initialPrefixes')) table.addPrefix(word);
    for (const word of this.encode(initialSuffixes, 'initialSuffixes')) table.addSuffix(word);
  }

  start(): Promise<void> {
    this.teacher.meter.checkStates(1);
    return this.complete();
  }

  async refine(counterexample: Inputs): Promise<void> {
    if (this.options.counterexamples === 'classic') {
      this.table.addPrefix(counterexample);
    } else {
      const access = (state: number): Inputs => this.accessWords[state];
      this.table.addSuffix(
        await separatingSuffix(this.teacher, this.machine, access, counterexample),
      );
    }
    await this.complete();
  }

  /** Adds columns, and tells whether the hypothesis gained states by them. */
  async addSuffixes(suffixes: Iterable<Iterable<I> | string>): Promise<boolean> {
    const { size } = this.machine;
    for (const suffix of this.encode(suffixes, 'suffixes')) this.table.addSuffix(suffix);
    await this.complete();
    return this.machine.size > size;
  }

  hypothesis(): Machine {
    return this.machine;
  }

  /** Fills the table, and extends it until it is closed and consistent. */
  private async complete(): Promise<void> {
    const { table } = this;
    for (;;) {
      await this.teacher.meter.poll();
      await table.fill();
      if (this.isDraft) this.readHypothesis();
      const unclosed = table.unclosedRows();
      this.teacher.meter.checkStates(table.representatives().size + unclosed.length);
      for (const rows of unclosed) table.promote(this.closingRow(rows));
      if (unclosed.length > 0) continue;
      const suffix = table.inconsistency();
      if (!suffix) break;
      table.addSuffix(suffix);
    }
    this.isDraft = false;
    this.readHypothesis();
  }

  private closingRow(rows: Row[]): Row {
    const { closing = 'first' } = this.options;
    if (closing === 'first') return rows[0];
    if (closing === 'shortest')
      return rows.reduce((a, b) => (precedes(b.prefix, a.prefix) ? b : a));
    const prefixes = rows.map((row) => wordOf(this.teacher.alphabet, row.prefix));
    const chosen = closing([...prefixes]);
    const row = rows.find((_, i) => prefixes[i].equals(chosen));
    if (row === undefined)
      throw badArgument('closing', 'a function that returns one of its words', chosen);
    return row;
  }

  /** A transition to an unclosed row, which only a draft has, becomes a loop. */
  private readHypothesis(): void {
    const { inputs, isAcceptor } = this.teacher.tree;
    const rows = [...this.table.representatives().values()];
    const states = new Map(rows.map((row, state) => [row.key, state]));
    const machine = new Machine(rows.length, inputs, isAcceptor);
    rows.forEach(({ cells, successors = [] }, state) => {
      const targets = successors.map((row) => states.get(row.key) ?? state);
      machine.targets.set(targets, state * inputs);
      // The first columns are the empty word, or the single inputs.
      if (isAcceptor) machine.labels[state] = cells[0][0];
      else machine.labels.set(cells.slice(0, inputs).flat(), state * inputs);
    });
    this.machine = machine;
    this.accessWords = rows.map((row) => row.prefix);
  }

  private encode(words: Iterable<Iterable<I> | string>, argument: string): Inputs[] {
    if (typeof words === 'string') throw badArgument(argument, 'a list of words', words);
    const { alphabet } = this.teacher;
    return Array.from(checkIterable(words, argument), (word) => inputsOf(alphabet, word));
  }
}

/** Whether one word comes before another, by length and then by symbol order. */
function precedes(left: Inputs, right: Inputs): boolean {
  if (left.length !== right.length) return left.length < right.length;
  const at = left.findIndex((input, i) => input !== right[i]);
  return left[at] < right[at];
}
