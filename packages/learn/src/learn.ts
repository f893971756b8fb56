// The learning loop: put a hypothesis to the oracle, learn from the counterexample, and repeat.

import type { Dfa, Mealy } from '@finitary/core';
import { badArgument, describeValue } from '@finitary/core/internal';
import { minimize } from '@finitary/ops';
import { LearningError, describeWord } from './errors.js';
import { type Learner, correct } from './learner.js';
import { LSharp } from './lsharp/lsharp.js';
import { LStarLearner, type LStarOptions } from './lstar/lstar-learner.js';
import type { Inputs, Machine } from './machine/machine.js';
import { inputsOf, toDfa, toMealy, wordOf } from './machine/models.js';
import { type Equivalence, oracleOf } from './oracles/oracle.js';
import { testerOf } from './oracles/tester.js';
import { defaultOracle } from './oracles/wp.js';
import type { DfaMembership, MealyMembership } from './system/membership.js';
import type { LearningStatistics, StopReason } from './system/meter.js';
import { type QueryOptions, Teacher } from './system/teacher.js';

/** What {@link learnDfa} and {@link learnMealy} take, beside `membership`. */
export interface LearningOptions<I, Model> extends QueryOptions<I> {
  /** Finds counterexamples. Default: tests by the Wp-method, exhaustive and then random. */
  readonly equivalence?: Equivalence<I, Model>;
  /** `'lsharp'`, the default, needs far fewer queries than `'lstar'`. An object sets up L*. */
  readonly algorithm?: 'lsharp' | 'lstar' | ({ readonly name: 'lstar' } & LStarOptions<I>);
  /** The seed of the default oracle's random tests. Default: 0. */
  readonly seed?: number;
}

/** A learned model, how far it can be trusted, and what it cost. */
export interface LearningResult<Model> {
  readonly model: Model;
  /**
   * `'proved'` if an exact oracle found no counterexample, and `'tested'` if another oracle found
   * none. `'unfinished'` if the run was stopped: the model is then the best hypothesis so far.
   */
  readonly verdict: 'proved' | 'tested' | 'unfinished';
  /** The option that stopped an unfinished run. */
  readonly stoppedBy: StopReason | undefined;
  readonly statistics: LearningStatistics;
}

/** Learns the minimal DFA of the words that a black box accepts. */
export async function learnDfa<I>(
  options: LearningOptions<I, Dfa<I>> & { readonly membership: DfaMembership<I> },
): Promise<LearningResult<Dfa<I>>> {
  const teacher = new Teacher('learnDfa', true, options);
  const result = await learn(teacher, options, (machine) => toDfa(machine, teacher.alphabet));
  return { ...result, model: minimize(result.model) };
}

/** Learns the minimal Mealy machine of a black box that gives an output for each input. */
export async function learnMealy<I, O>(
  options: LearningOptions<I, Mealy<I, O>> & { readonly membership: MealyMembership<I, O> },
): Promise<LearningResult<Mealy<I, O>>> {
  const teacher = new Teacher('learnMealy', false, options);
  const outputs = teacher.answers.values as O[];
  return learn(teacher, options, (machine) => toMealy(machine, teacher.alphabet, outputs));
}

async function learn<I, Model extends Dfa<I> | Mealy<I, unknown>>(
  teacher: Teacher<I>,
  { algorithm = 'lsharp', equivalence, seed }: LearningOptions<I, Model>,
  modelOf: (machine: Machine) => Model,
): Promise<LearningResult<Model>> {
  const { meter } = teacher;
  const learner = learnerOf(teacher, algorithm);
  const oracle = oracleOf<I, Model>(equivalence ?? defaultOracle(seed));
  try {
    await meter.supervise(async () => {
      await learner.start();
      for (;;) {
        await meter.poll();
        meter.countRound();
        const machine = learner.hypothesis();
        const found = await oracle.findCounterexample(modelOf(machine), testerOf(teacher, machine));
        if (found === undefined || found === null) return;
        await correct(learner, teacher, await counterexampleOf(teacher, machine, found));
      }
    });
  } catch (error) {
    if (!meter.stop || error !== meter.stop) throw error;
  }
  const stoppedBy = meter.stop?.limit as StopReason | undefined;
  const verdict = stoppedBy ? 'unfinished' : oracle.exact ? 'proved' : 'tested';
  return { model: modelOf(learner.hypothesis()), verdict, stoppedBy, statistics: meter.statistics };
}

function learnerOf<I>(
  teacher: Teacher<I>,
  algorithm: LearningOptions<I, never>['algorithm'],
): Learner {
  if (algorithm === 'lsharp') return new LSharp(teacher);
  if (algorithm === 'lstar') return new LStarLearner(teacher, {});
  if (algorithm?.name === 'lstar') return new LStarLearner(teacher, algorithm);
  throw badArgument('algorithm', "'lsharp', 'lstar' or { name: 'lstar', … }", algorithm);
}

/** Checks what an oracle returned against the system. */
async function counterexampleOf<I>(
  teacher: Teacher<I>,
  hypothesis: Machine,
  found: Iterable<I> | string,
): Promise<Inputs> {
  if (!(Symbol.iterator in Object(found))) {
    const message = `The oracle must return a word or undefined, but gave ${describeValue(found)}.`;
    throw new LearningError(message, 'not-a-counterexample');
  }
  const inputs = inputsOf(teacher.alphabet, found);
  await teacher.confirm(inputs);
  if (teacher.refutation(hypothesis, inputs)) return inputs;
  const word = wordOf(teacher.alphabet, inputs);
  throw new LearningError(
    `The oracle returned ${describeWord(word)}, which is no counterexample: the system and the ` +
      'hypothesis agree on it. The oracle and membership must describe the same system.',
    'not-a-counterexample',
    word,
  );
}
