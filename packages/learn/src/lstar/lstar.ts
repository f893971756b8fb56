import type { Dfa, Mealy, Word } from '@finitary/core';
import { LearningError } from '../errors.js';
import { correct } from '../learner.js';
import type { Machine } from '../machine/machine.js';
import { inputsOf, toDfa, toMealy } from '../machine/models.js';
import type { DfaMembership, MealyMembership } from '../system/membership.js';
import type { LearningStatistics } from '../system/meter.js';
import { type QueryOptions, Teacher } from '../system/teacher.js';
import { LStarLearner, type LStarOptions } from './lstar-learner.js';
import { type ObservationTable, snapshot } from './observation-table.js';

/**
 * L*, driven step by step: `start`, then `hypothesis` and `refine` in turn. A call out of order is
 * a `LearningError`, and reaching a limit is a `LimitError`. A step that fails can be tried again.
 */
export class LStar<I, Model, Answer> {
  private readonly learner: LStarLearner<I>;
  private started = false;
  private busy = false;

  private constructor(
    private readonly teacher: Teacher<I>,
    options: LStarOptions<I>,
    private readonly modelOf: (machine: Machine) => Model,
  ) {
    this.learner = new LStarLearner(teacher, options);
  }

  /** A learner of a DFA. It asks nothing until `start`. */
  static dfa<I>(
    options: QueryOptions<I> & LStarOptions<I> & { readonly membership: DfaMembership<I> },
  ): LStar<I, Dfa<I>, boolean> {
    const teacher = new Teacher('LStar', true, options);
    return new LStar(teacher, options, (machine) => toDfa(machine, teacher.alphabet));
  }

  /** A learner of a Mealy machine. It asks nothing until `start`. */
  static mealy<I, O>(
    options: QueryOptions<I> & LStarOptions<I> & { readonly membership: MealyMembership<I, O> },
  ): LStar<I, Mealy<I, O>, Word<O>> {
    const teacher = new Teacher('LStar', false, options);
    const outputs = teacher.answers.values as O[];
    return new LStar(teacher, options, (machine) => toMealy(machine, teacher.alphabet, outputs));
  }

  /** What the steps so far have cost. */
  get statistics(): LearningStatistics {
    return this.teacher.meter.statistics;
  }

  /** Fills the first table, and makes it closed and consistent. */
  async start(): Promise<void> {
    if (this.started) throw outOfOrder('start has been called already. Go on with refine.');
    await this.exclusively('start', () => this.learner.start());
    this.started = true;
  }

  /** The complete machine that the table describes, with a state for each distinct short row. */
  hypothesis(): Model {
    this.checkStarted('hypothesis');
    return this.modelOf(this.learner.hypothesis());
  }

  /** A copy of the observation table. */
  table(): ObservationTable<I, Answer> {
    this.checkStarted('table');
    return snapshot(this.learner.table, this.teacher);
  }

  /**
   * Extends the table until the hypothesis agrees with the system on a word. Gives `false`, and
   * changes nothing, if it does already.
   */
  async refine(counterexample: Iterable<I> | string): Promise<boolean> {
    this.checkStarted('refine');
    const word = inputsOf(this.teacher.alphabet, counterexample);
    return this.exclusively('refine', async () => {
      this.teacher.meter.countRound();
      await this.teacher.ask(word);
      return correct(this.learner, this.teacher, word);
    });
  }

  /** Adds columns to the table, and tells whether the hypothesis changed. */
  async addGlobalSuffixes(suffixes: Iterable<Iterable<I> | string>): Promise<boolean> {
    this.checkStarted('addGlobalSuffixes');
    return this.exclusively('addGlobalSuffixes', () => this.learner.addSuffixes(suffixes));
  }

  private async exclusively<T>(method: string, step: () => Promise<T>): Promise<T> {
    this.checkIdle(method);
    this.busy = true;
    try {
      return await this.teacher.meter.supervise(step);
    } finally {
      this.busy = false;
    }
  }

  private checkIdle(method: string): void {
    if (this.busy) throw outOfOrder(`${method} was called during another step. Await that first.`);
  }

  private checkStarted(method: string): void {
    this.checkIdle(method);
    if (!this.started) throw outOfOrder(`${method} was called before start. Await start first.`);
  }
}

function outOfOrder(message: string): LearningError {
  return new LearningError(message, 'out-of-order');
}
