// Adapters that put every form of `membership` behind one interface, and check its answers.

import { ArgumentError, FinitaryError, type Word } from '@finitary/core';
import { NONE, describeValue } from '@finitary/core/internal';
import { LearningError, describeWord } from '../errors.js';
import type { Inputs } from '../machine/machine.js';
import { wordOf } from '../machine/models.js';
import type { SteppedSystem } from './membership.js';
import type { Observations } from './query-cache.js';

/** How a query goes on: its next input, and what follows that for each label that it may get. */
export interface Plan {
  readonly input: number;
  /** Without a label, what follows the likeliest one. `undefined` ends the query. */
  after(label?: number): Plan | undefined;
}

/** A word that was asked, and the label of each of its prefixes: `NONE` where none was given. */
export interface Trace {
  readonly word: Inputs;
  readonly labels: readonly number[];
}

/** Runs one query: a fixed word, and then a plan. */
export type BlackBox = (word: Inputs, plan?: Plan) => Promise<Trace>;

/** The black box, and how many queries it can run at once. */
export function blackBoxOf<I>(
  membership: unknown,
  observations: Observations<I>,
): { run: BlackBox; instances: number | undefined } {
  const reader = new AnswerReader(observations);
  if (typeof membership === 'function') {
    const run = wholeWords(membership as (word: Word<I>) => unknown, reader);
    return { run, instances: undefined };
  }
  const systems = new Set<unknown>(Array.isArray(membership) ? membership : [membership]);
  const idle = [...systems].filter((system) => isStepped<I>(system));
  if (idle.length > 0 && idle.length === systems.size) {
    return { run: stepping(idle, reader), instances: idle.length };
  }
  throw new ArgumentError(
    'membership must be a function, an object with reset and step, or an array of such ' +
      `objects, but is ${describeValue(membership)}.`,
    'membership',
  );
}

function isStepped<I>(value: unknown): value is SteppedSystem<I, unknown> {
  const system = value as Partial<SteppedSystem<I, unknown>> | undefined;
  return typeof system?.reset === 'function' && typeof system.step === 'function';
}

/** A function cannot be steered, so it gets the path of the plan that is likeliest. */
function wholeWords<I>(membership: (word: Word<I>) => unknown, reader: AnswerReader<I>): BlackBox {
  return async (start, plan) => {
    const word = [...start];
    for (; plan; plan = plan.after()) word.push(plan.input);
    try {
      return { word, labels: reader.labels(await membership(reader.word(word)), word) };
    } catch (error) {
      throw reader.failure(error, word);
    }
  };
}

/** Each query borrows one of the idle instances. The caller runs no more at once than exist. */
function stepping<I>(idle: SteppedSystem<I, unknown>[], reader: AnswerReader<I>): BlackBox {
  const { alphabet, tree } = reader.observations;
  return async (start, plan) => {
    const [system] = idle.splice(0, 1);
    const word: number[] = [];
    try {
      const initial = await system.reset();
      const labels = [tree.isAcceptor ? reader.label(initial, word) : NONE];
      for (;;) {
        const planned = word.length >= start.length;
        const input = planned ? plan?.input : start[word.length];
        if (input === undefined) return { word, labels };
        word.push(input);
        const label = reader.label(await system.step(alphabet.symbolAt(input)), word);
        labels.push(label);
        if (planned) plan = plan?.after(label);
      }
    } catch (error) {
      throw reader.failure(error, word);
    } finally {
      idle.push(system);
    }
  };
}

/** Turns what the system says into labels, or into an error that shows the word. */
class AnswerReader<I> {
  constructor(readonly observations: Observations<I>) {}

  word(inputs: Inputs): Word<I> {
    return wordOf(this.observations.alphabet, inputs);
  }

  /** The label that one answer stands for. */
  label(answer: unknown, word: Inputs): number {
    const { answers, tree } = this.observations;
    if (!tree.isAcceptor) return answers.add(answer);
    if (typeof answer === 'boolean') return Number(answer);
    throw this.badAnswer(describeValue(answer), word, 'true or false');
  }

  /** The labels that the answer to a whole word gives its prefixes. */
  labels(answer: unknown, word: Inputs): number[] {
    if (this.observations.tree.isAcceptor) {
      return [...word.map(() => NONE), this.label(answer, word)];
    }
    const expected = 'one output for each input';
    if (!(Symbol.iterator in Object(answer))) {
      throw this.badAnswer(describeValue(answer), word, expected);
    }
    const labels = [NONE];
    for (const output of answer as Iterable<unknown>) {
      if (labels.length > word.length) throw this.badAnswer('too many outputs', word, expected);
      labels.push(this.label(output, word));
    }
    if (labels.length <= word.length) throw this.badAnswer('too few outputs', word, expected);
    return labels;
  }

  /** What to throw when the system has thrown. */
  failure(cause: unknown, inputs: Inputs): FinitaryError {
    if (cause instanceof FinitaryError) return cause;
    const word = this.word(inputs);
    const reason = cause instanceof Error ? cause.message : describeValue(cause);
    const message = `The system failed on ${describeWord(word)}: ${reason}`;
    return new LearningError(message, 'system-failed', word, { cause });
  }

  private badAnswer(answer: string, inputs: Inputs, expected: string): LearningError {
    const word = this.word(inputs);
    const message = `The system gave ${answer} for ${describeWord(word)}, but must give ${expected}.`;
    return new LearningError(message, 'bad-answer', word);
  }
}
