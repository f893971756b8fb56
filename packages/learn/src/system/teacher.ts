import { Alphabet, LimitError } from '@finitary/core';
import {
  NONE,
  badArgument,
  checkIterable,
  checkObject,
  describeValue,
} from '@finitary/core/internal';
import { LearningError, describeWord } from '../errors.js';
import type { Inputs, Machine } from '../machine/machine.js';
import { wordOf } from '../machine/models.js';
import { type BlackBox, type Plan, type Trace, blackBoxOf } from './black-box.js';
import { type LearningLimits, Meter } from './meter.js';
import type { ObservationTree } from './observation-tree.js';
import { type Observations, QueryCache } from './query-cache.js';

/** How a learner talks to its system. */
export interface QueryOptions<I> extends LearningLimits {
  /** The inputs: an `Alphabet`, a string of characters, or any iterable of symbols. */
  readonly alphabet: Iterable<I>;
  /** The most queries to run at once. Default: 1, or the number of instances of the system. */
  readonly concurrency?: number;
  /** Answers from earlier runs on the same system. Each run has a cache of its own by default. */
  readonly cache?: QueryCache;
  /**
   * Whether to ask a few words twice, to notice a system that is not deterministic: each
   * counterexample that is already cached, and one query in 256. Default: `true`.
   */
  readonly recheck?: boolean;
}

/** Every state costs a query for each symbol, so a larger alphabet is a mistake. */
const MAX_SYMBOLS = 10_000;
/** Costs 0.4% of the queries, and soon catches a system that answers at random. */
const RECHECK_INTERVAL = 256;

/** The one way to the system: it caches, counts, keeps to the limits and checks for conflicts. */
export class Teacher<I = unknown> implements Observations<I> {
  readonly alphabet: Alphabet<I>;
  readonly answers: Observations<I>['answers'];
  readonly tree: ObservationTree;
  readonly meter: Meter;
  readonly concurrency: number;
  /** Whether a query labels every prefix of its word, and not only the whole. */
  readonly labelsPrefixes: boolean;
  /** Whether a query follows a plan by the labels that it gets. */
  readonly isAdaptive: boolean;
  private readonly blackBox: BlackBox;
  private readonly rechecks: boolean;

  constructor(
    operation: string,
    isAcceptor: boolean,
    options: QueryOptions<I> & { readonly membership: unknown },
  ) {
    const { cache = new QueryCache(), concurrency, recheck = true } = checkObject(options);
    if (!(cache instanceof QueryCache)) throw badArgument('cache', 'a QueryCache', cache);
    if (concurrency !== undefined && !(Number.isSafeInteger(concurrency) && concurrency >= 1)) {
      throw badArgument('concurrency', 'a whole number, 1 or more', concurrency);
    }
    this.alphabet = alphabetOf(options.alphabet);
    ({ answers: this.answers, tree: this.tree } = cache.open(this.alphabet, isAcceptor));
    const { run, instances } = blackBoxOf(options.membership, this);
    this.blackBox = run;
    this.isAdaptive = instances !== undefined;
    this.labelsPrefixes = this.isAdaptive || !isAcceptor;
    this.concurrency = Math.min(concurrency ?? instances ?? 1, instances ?? Infinity);
    this.rechecks = recheck;
    this.meter = new Meter(operation, options);
  }

  /** Whether the cache has the answer to a word. */
  knows(word: Inputs): boolean {
    return this.tree.labelOf(word) !== NONE || (word.length === 0 && !this.tree.isAcceptor);
  }

  /** The label of a word, from the cache or else from the system. */
  async ask(word: Inputs): Promise<number> {
    if (!this.knows(word)) await this.query(word);
    return this.tree.labelOf(word);
  }

  /** Brings the answers to many words into the cache. */
  async askAll(words: Iterable<Inputs>): Promise<void> {
    const unknown = new Map<string, Inputs>();
    for (const word of words) if (!this.knows(word)) unknown.set(word.join(), word);
    const queue = [...unknown.values()];
    // The answer to a long word then covers the short ones that it starts with.
    if (this.labelsPrefixes) queue.sort((a, b) => b.length - a.length);
    await this.inParallel(queue, (word) => this.ask(word));
  }

  /** Asks a word on which much depends, even if the cache has its answer. */
  async confirm(word: Inputs): Promise<void> {
    const isAskable = word.length > 0 || this.tree.isAcceptor;
    if (this.rechecks && isAskable) await this.query(word);
    else await this.ask(word);
  }

  /** Puts a word to the system, goes on by the plan if there is one, and records the answers. */
  async query(start: Inputs, plan?: Plan): Promise<void> {
    await this.meter.poll();
    this.meter.countQuery(this.tree.bytes);
    // Where prefixes are labelled, each query already rechecks those that it shares with others.
    const repeat =
      this.rechecks && !this.labelsPrefixes && this.meter.queries % RECHECK_INTERVAL === 0;
    const trace = await this.blackBox(start, plan);
    this.meter.symbols += trace.word.length;
    this.record(trace);
    if (repeat) await this.query(trace.word);
  }

  /** The shortest prefix of a word that is known to refute a machine, or `undefined`. */
  refutation(machine: Machine, word: Inputs): Inputs | undefined {
    const length = this.tree.firstConflict(word, machine.run(word));
    return length === NONE ? undefined : word.slice(0, length);
  }

  /**
   * Does a job of one query at a time for each item, `concurrency` jobs at once, for as long as
   * `goOn` holds. After a failure it waits for the jobs under way, so that their answers are kept.
   */
  async inParallel<T>(
    items: readonly T[],
    job: (item: T) => Promise<unknown>,
    goOn = (): boolean => true,
  ): Promise<void> {
    let next = 0;
    const failures: unknown[] = [];
    const work = async (): Promise<void> => {
      try {
        while (next < items.length && failures.length === 0 && goOn()) await job(items[next++]);
      } catch (error) {
        failures.push(error);
      }
    };
    await Promise.all(Array.from({ length: Math.min(this.concurrency, items.length) }, work));
    if (failures.length > 0) throw failures[0];
  }

  private record({ word, labels }: Trace): void {
    const length = this.tree.firstConflict(word, labels);
    if (length === NONE) return this.tree.record(word, labels);
    const prefix = word.slice(0, length);
    const [first, second] = [this.tree.labelOf(prefix), labels[length]].map((label) =>
      describeValue(this.answers.values[label]),
    );
    const shown = wordOf(this.alphabet, prefix);
    throw new LearningError(
      `The system answered ${describeWord(shown)} in two ways: first ${first}, then ${second}. ` +
        (first === second
          ? 'Outputs are compared as symbols are, so turn objects into strings.'
          : 'It must be deterministic, and start each query in the same state.'),
      'nondeterministic',
      shown,
    );
  }
}

function alphabetOf<I>(symbols: Iterable<I>): Alphabet<I> {
  const alphabet = Alphabet.from(checkIterable(symbols, 'alphabet'));
  if (alphabet.size <= MAX_SYMBOLS) return alphabet;
  throw new LimitError(
    `Learning tries every symbol in every state, so it takes at most ${MAX_SYMBOLS} symbols, ` +
      `not ${alphabet.size}. List one symbol for each group that the system treats alike.`,
    'alphabetSize',
    MAX_SYMBOLS,
  );
}
