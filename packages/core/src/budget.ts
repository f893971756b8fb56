import { checkLimit } from './checks.js';
import { describeValue } from './describe.js';
import { ArgumentError, LimitError } from './errors.js';

/** A report from work in progress. */
export interface Progress {
  /** The operation that is running, such as `'determinize'`. */
  readonly operation: string;
  /** The states that it has built or visited so far. */
  readonly states: number;
  /** Milliseconds since the call began. */
  readonly elapsedMs: number;
}

/** Bounds on one call. Going past one is a `LimitError`. `Infinity` lifts a bound. */
export interface Limits {
  /** The most states to build or visit. Default: 2,000,000, or as many as the input has. */
  readonly maxStates?: number;
  /** The most working memory, in bytes. Default: 1 GiB. */
  readonly maxMemory?: number;
  /** The longest time to run, in milliseconds. Default: no limit. */
  readonly timeoutMs?: number;
  /** Called about ten times a second during long work. Throw from it to cancel. */
  readonly onProgress?: (progress: Progress) => void;
}

/** Subset construction reaches this in a second or two, so a blow-up is reported promptly. */
const DEFAULT_MAX_STATES = 2_000_000;
/** Leaves room for the input and the result in a process or a browser tab of usual size. */
const DEFAULT_MAX_MEMORY = 2 ** 30;
/** Steps between two looks at the clock: well under a millisecond of work. */
const STEPS_PER_POLL = 1 << 14;
const PROGRESS_INTERVAL_MS = 100;

/** What a call and the operations nested in it have in common. */
interface Clock {
  readonly start: number;
  lastReport: number;
  steps: number;
}

/**
 * Enforces {@link Limits} while an operation runs.
 *
 * A budget is itself a `Limits`. Passed as the options of a nested operation, it shares its
 * clock and lends what memory it has left; the loan ends with the nested operation.
 */
export class Budget implements Limits {
  readonly maxStates: number;
  readonly maxMemory: number;
  readonly timeoutMs: number;
  readonly onProgress: Limits['onProgress'];
  /** The pooled buffers behind the arrays charged to it, if it came from `withScratch`. */
  loans: ArrayBuffer[] | undefined = undefined;
  private readonly clock: Clock | undefined;
  /** Whether `maxStates` is the default, which gives way to a larger input. */
  private readonly elastic: boolean;
  private memory = 0;
  private states = 0;

  constructor(
    readonly operation: string,
    limits: Limits = {},
    inputStates = 0,
  ) {
    if (typeof limits !== 'object' || limits === null) {
      const message = `The options of ${operation} must be an object, but are ${describeValue(limits)}.`;
      throw new ArgumentError(message, 'options');
    }
    const parent = limits instanceof Budget ? limits : undefined;
    const maxStates = checkLimit(limits.maxStates, 'maxStates') ?? DEFAULT_MAX_STATES;
    this.elastic = parent ? parent.elastic : limits.maxStates === undefined;
    this.maxStates = this.elastic ? Math.max(maxStates, inputStates) : maxStates;
    this.maxMemory = checkLimit(limits.maxMemory, 'maxMemory') ?? DEFAULT_MAX_MEMORY;
    this.timeoutMs = checkLimit(limits.timeoutMs, 'timeoutMs') ?? Infinity;
    this.onProgress = limits.onProgress;
    if (parent) {
      this.clock = parent.clock;
      this.memory = parent.memory;
    } else if (this.timeoutMs < Infinity || this.onProgress) {
      const start = performance.now();
      this.clock = { start, lastReport: start, steps: 0 };
    }
  }

  /** The bytes that can still be reserved. */
  get memoryLeft(): number {
    return this.maxMemory - this.memory;
  }

  /** A budget for a nested operation, whose memory is not counted once it has ended. */
  nested(): Budget {
    return new Budget(this.operation, this);
  }

  /** A nested budget for helper structures, whose entries should not count as states. */
  withoutStateLimit(): Budget {
    return Object.assign(this.nested(), { maxStates: Infinity });
  }

  /** Declares that the operation has, or is about to have, `count` states in all. */
  checkStates(count: number): void {
    if (count > this.maxStates) {
      throw this.exceeded('maxStates', `${this.maxStates.toLocaleString('en-US')} states`);
    }
    this.states = count;
    this.tick();
  }

  /** Claims working memory. Call it before allocating. */
  reserve(bytes: number): void {
    if (bytes > this.memoryLeft) {
      throw this.exceeded('maxMemory', `${this.maxMemory.toLocaleString('en-US')} bytes of memory`);
    }
    this.memory += bytes;
  }

  /** Gives back memory that was reserved. */
  release(bytes: number): void {
    this.memory -= bytes;
  }

  /** Counts small steps of work, and now and then checks the time and reports progress. */
  tick(steps = 1): void {
    const clock = this.clock;
    if (clock !== undefined && (clock.steps += steps) >= STEPS_PER_POLL) this.poll(clock);
  }

  private poll(clock: Clock): void {
    clock.steps = 0;
    const now = performance.now();
    const elapsedMs = now - clock.start;
    if (elapsedMs > this.timeoutMs) throw this.exceeded('timeoutMs', `${this.timeoutMs} ms`);
    if (this.onProgress && now - clock.lastReport >= PROGRESS_INTERVAL_MS) {
      clock.lastReport = now;
      this.onProgress({ operation: this.operation, states: this.states, elapsedMs });
    }
  }

  private exceeded(limit: 'maxStates' | 'maxMemory' | 'timeoutMs', amount: string): LimitError {
    const message = `${this.operation} needs more than ${amount}. Raise ${limit} to allow it.`;
    return new LimitError(message, limit, this[limit]);
  }
}
