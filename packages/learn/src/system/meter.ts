import { LimitError, type Progress } from '@finitary/core';
import { badArgument, checkLimit, checkOptional } from '@finitary/core/internal';

/** What a run has cost. */
export interface LearningStatistics {
  /** The words put to the system, each after one reset. Tests and rechecks are included. */
  readonly queries: number;
  /** The input symbols in those words. */
  readonly symbols: number;
  /** How many of `queries` were the tests of an equivalence oracle. */
  readonly testQueries: number;
  /** The hypotheses put to the equivalence oracle. */
  readonly rounds: number;
  /** Milliseconds since the run began. */
  readonly elapsedMs: number;
}

/** A report from a run in progress. */
export interface LearningProgress extends Progress, LearningStatistics {}

/** Bounds on a run. `Infinity` lifts a bound. */
export interface LearningLimits {
  /** The most queries to put to the system. Default: no limit. */
  readonly maxQueries?: number;
  /** The most hypotheses to put to the equivalence oracle. Default: no limit. */
  readonly maxRounds?: number;
  /** The most states in a hypothesis, a dead state included. Default: 10,000. */
  readonly maxStates?: number;
  /** The most memory for the system's answers, in bytes. Default: 1 GiB. */
  readonly maxMemory?: number;
  /** The longest time to run, in milliseconds. Default: no limit. */
  readonly timeoutMs?: number;
  /** Stops the run when it is aborted. */
  readonly signal?: AbortSignal;
  /** Called with each hypothesis, and about ten times a second in between. */
  readonly onProgress?: (progress: LearningProgress) => void;
}

const DEFAULTS = {
  maxQueries: Infinity,
  maxRounds: Infinity,
  // Larger than the models of real systems, and about what L# reaches in minutes.
  maxStates: 10_000,
  maxMemory: 2 ** 30,
  timeoutMs: Infinity,
};
type NumericLimit = keyof typeof DEFAULTS;

/** The option that stopped a run. */
export type StopReason = Exclude<keyof LearningLimits, 'onProgress'>;

const POLL_INTERVAL_MS = 100;
/** `setTimeout` fires at once when its delay does not fit 31 bits. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** Counts what a run spends, and ends the run with a `LimitError` when that is too much. */
export class Meter {
  queries = 0;
  symbols = 0;
  testQueries = 0;
  rounds = 0;
  /** The error that stopped the run, to tell it from a `LimitError` of the system or an oracle. */
  stop: LimitError | undefined = undefined;
  private states = 0;
  private readonly limits = { ...DEFAULTS };
  private readonly start = performance.now();
  private lastPoll = this.start;

  constructor(
    private readonly operation: string,
    private readonly options: LearningLimits,
  ) {
    for (const name of Object.keys(DEFAULTS) as NumericLimit[]) {
      this.limits[name] = checkLimit(options[name], name) ?? DEFAULTS[name];
    }
    const { signal, onProgress } = options;
    if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
      throw badArgument('signal', 'an AbortSignal', signal);
    }
    checkOptional(onProgress, 'function', 'onProgress');
  }

  get statistics(): LearningStatistics {
    const { queries, symbols, testQueries, rounds } = this;
    return { queries, symbols, testQueries, rounds, elapsedMs: performance.now() - this.start };
  }

  /** Counts a query that is about to be asked, while the answers so far take `bytes`. */
  countQuery(bytes: number): void {
    this.check('maxMemory', bytes);
    this.check('maxQueries', this.queries + 1);
    this.queries++;
  }

  /** Counts a hypothesis that is about to be put to the oracle. */
  countRound(): void {
    this.check('maxRounds', this.rounds + 1);
    this.rounds++;
    this.report();
  }

  /** Declares that the hypothesis is about to have this many states. */
  checkStates(count: number): void {
    this.check('maxStates', count);
    this.states = count;
  }

  /**
   * Looks at the signal and the clock. Now and then it reports progress and lets other tasks run,
   * since a system that answers at once would otherwise keep timers and events waiting.
   */
  async poll(): Promise<void> {
    if (performance.now() - this.lastPoll >= POLL_INTERVAL_MS) {
      this.lastPoll = performance.now();
      this.report();
      await new Promise((resolve) => setTimeout(resolve));
    }
    if (this.stop) throw this.stop;
    if (this.options.signal?.aborted) throw this.halt('signal');
    this.check('timeoutMs', performance.now() - this.start);
  }

  /** Runs a task, but gives up at the signal or the deadline even if a query hangs. */
  async supervise<T>(task: () => Promise<T>): Promise<T> {
    const { signal } = this.options;
    const delay = this.limits.timeoutMs - (performance.now() - this.start);
    let timer: ReturnType<typeof setTimeout> | undefined;
    let onAbort = (): void => undefined;
    const interrupted = new Promise<never>((_, reject) => {
      onAbort = () => reject(this.halt('signal'));
      signal?.addEventListener('abort', onAbort);
      if (delay <= MAX_DELAY_MS) timer = setTimeout(() => reject(this.halt('timeoutMs')), delay);
    });
    try {
      return await Promise.race([task(), interrupted]);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', onAbort);
    }
  }

  private report(): void {
    const { operation, states } = this;
    this.options.onProgress?.({ operation, states, ...this.statistics });
  }

  private check(limit: NumericLimit, amount: number): void {
    if (amount > this.limits[limit]) throw this.halt(limit);
  }

  private halt(reason: StopReason): LimitError {
    const value = reason === 'signal' ? 0 : this.limits[reason];
    const message =
      reason === 'signal'
        ? `${this.operation} was stopped by its signal.`
        : `${this.operation} reached its ${reason} of ${value}. Raise ${reason} to go further.`;
    return (this.stop ??= new LimitError(message, reason, value));
  }
}
