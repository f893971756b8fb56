// Runs one job at a time in a worker. Neither the library nor Graphviz can be interrupted, so a
// job is cancelled by ending its worker and starting another.

import type { Answers, Inputs, Job, Outcome, Problem, Reply, Request } from './protocol.js';

/** A job that is no longer wanted gets this long to end, which is cheaper than a new worker. */
const GRACE_MS = 100;
/** The library stops itself sooner. This is for a layout, which has no limit of its own. */
const DEADLINE_MS = 60_000;

/** Who waits for a job. */
export interface Listener<T> {
  /** Called with each answer, until another job is asked for. */
  answer(outcome: Outcome<T>): void;
  /** Called after the last answer. */
  done?(): void;
}

interface Task {
  readonly request: Request;
  readonly listener: Listener<Answers[Job]>;
}

/** The page's end of a worker. */
export class Engine {
  private worker: Worker | undefined;
  private idle = false;
  private running: Task | undefined;
  private waiting: Task | undefined;
  private timer: number | undefined;

  /** Starts a job, and cancels the one before it. */
  run<J extends Job>(job: J, input: Inputs[J], listener: Listener<Answers[J]>): void {
    if (this.running && !this.waiting) this.after(GRACE_MS, () => this.restart());
    this.waiting = { request: { job, input }, listener };
    if (!this.worker) this.restart();
    else if (this.idle) this.advance();
  }

  private receive(reply: Reply): void {
    const listener = this.waiting ? undefined : this.running?.listener;
    if (reply !== 'idle') return listener?.answer(reply);
    this.advance();
    listener?.done?.();
  }

  /** Gives the idle worker the job that waits, if one does. */
  private advance(): void {
    clearTimeout(this.timer);
    [this.running, this.waiting] = [this.waiting, undefined];
    this.idle = !this.running;
    if (!this.running) return;
    this.worker?.postMessage(this.running.request);
    const message = `The work was stopped after ${DEADLINE_MS / 1000} seconds.`;
    this.after(DEADLINE_MS, () => this.fail({ kind: 'limit', message }));
  }

  private restart(): void {
    this.stop();
    this.worker = new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module' });
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    this.worker.onerror = ({ message }) => {
      const cause = message ?? 'its script could not be loaded. Is the server still running?';
      this.fail({ kind: 'bug', message: `The worker failed: ${cause}` });
    };
  }

  private fail(problem: Problem): void {
    const task = this.waiting ?? this.running;
    this.stop();
    this.waiting = undefined;
    task?.listener.answer({ problem });
    task?.listener.done?.();
  }

  private stop(): void {
    clearTimeout(this.timer);
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = this.running = undefined;
    this.idle = false;
  }

  private after(delay: number, action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, delay);
  }
}
