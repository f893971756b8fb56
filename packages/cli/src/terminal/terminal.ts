import type { Readable, Writable } from 'node:stream';
import { EXIT, type ExitCode, Failure } from './exit.js';
import { defuse } from './visible.js';

/** What a command needs of `process`. Tests pass their own. */
export interface Host {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Writable & { readonly isTTY?: boolean; readonly columns?: number };
  readonly stderr: Writable & { readonly isTTY?: boolean; readonly columns?: number };
  once(signal: 'SIGINT' | 'SIGTERM', listener: () => void): unknown;
  off(signal: 'SIGINT' | 'SIGTERM', listener: () => void): unknown;
}

/** Thrown when the reader of standard output has gone, as `head` does. It is no error. */
export class OutputClosed extends Error {}

/** Lines are written in batches of about this many characters. */
const BATCH = 1 << 16;
/** Work that ends sooner than this shows no progress. */
const QUIET_MS = 400;
const ERASE_LINE = '\r\x1b[K';

/** One run's streams: results go to standard output, and all else to standard error. */
export class Terminal {
  /** Set before printing, so that the answer stands even if nobody reads the output. */
  exitCode: ExitCode = EXIT.yes;
  private readonly start = Date.now();
  private showsProgress = false;

  constructor(readonly host: Host) {
    // A failure to write a result is handled where it was made. A lost message has no remedy.
    for (const stream of [host.stdout, host.stderr]) stream.on('error', () => {});
  }

  /** Writes to standard output, and waits until the reader has room for more. */
  write(data: string | Uint8Array): Promise<void> {
    this.clearProgress();
    return new Promise((resolve, reject) => {
      this.host.stdout.write(data, (error?: NodeJS.ErrnoException | null) => {
        if (!error) resolve();
        else if (error.code === 'EPIPE') reject(new OutputClosed());
        else reject(new Failure(`Cannot write to standard output: ${error.message}`));
      });
    });
  }

  /** Prints lines as they are made. If making one fails, those before it are still printed. */
  async print(lines: Iterable<string>): Promise<void> {
    let batch = '';
    const flush = (): Promise<void> => {
      const text = batch;
      batch = '';
      return this.write(text);
    };
    try {
      for (const line of lines) if ((batch += `${line}\n`).length >= BATCH) await flush();
    } finally {
      if (batch) await flush();
    }
  }

  /** Prints a message on standard error. */
  say(message: string): void {
    this.clearProgress();
    this.host.stderr.write(`finitary: ${defuse(message)}\n`);
  }

  /** Shows a line that the next output replaces, if a person is watching long work. */
  progress(text: string): void {
    const { stderr } = this.host;
    if (Date.now() - this.start < QUIET_MS || !stderr.isTTY) return;
    stderr.write(ERASE_LINE + text.slice(0, (stderr.columns || 80) - 1));
    this.showsProgress = true;
  }

  /** Takes the progress line away. */
  clearProgress(): void {
    if (this.showsProgress) this.host.stderr.write(ERASE_LINE);
    this.showsProgress = false;
  }

  /** Runs work that winds itself up when the user presses Ctrl-C. */
  async interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const signals = ['SIGINT', 'SIGTERM'] as const;
    for (const signal of signals) this.host.once(signal, abort);
    try {
      return await work(controller.signal);
    } finally {
      for (const signal of signals) this.host.off(signal, abort);
    }
  }
}
