import { type ChildProcess, spawn } from 'node:child_process';
import { EXIT, Failure } from '../terminal/exit.js';
import { quote } from '../terminal/visible.js';

/** The longest delay that `setTimeout` takes. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** A program that is run once for each input, and says yes by exiting with 0. */
export class BlackBox {
  private readonly running = new Set<ChildProcess>();

  constructor(
    private readonly command: readonly string[],
    private readonly timeoutMs: number,
  ) {}

  /** Runs the program, without a shell, with `input` as all of its standard input. */
  accepts(input: string): Promise<boolean> {
    const [program, ...args] = this.command;
    return new Promise<boolean>((resolve, reject) => {
      // In a process group of its own, so that what it starts can be ended with it.
      const detached = process.platform !== 'win32';
      const child = spawn(program, args, { stdio: ['pipe', 'ignore', 'ignore'], detached });
      this.running.add(child);
      const timer = setTimeout(
        () => {
          const late = `${program} took more than ${this.timeoutMs / 1000} s on ${quote(input)}.`;
          reject(new Failure(`${late} Raise --query-timeout to allow it.`, EXIT.limit));
          kill(child);
        },
        Math.min(this.timeoutMs, MAX_DELAY_MS),
      );
      child.on('error', ({ code, message }: NodeJS.ErrnoException) => {
        const reasons: Record<string, string> = {
          ENOENT: 'no such program',
          EACCES: 'it is not executable',
        };
        reject(new Failure(`Cannot run ${program}: ${reasons[code ?? ''] ?? message}.`));
      });
      child.on('close', (status, signal) => {
        clearTimeout(timer);
        this.running.delete(child);
        if (signal) reject(new Failure(`${program} died of ${signal} on ${quote(input)}.`));
        else resolve(status === 0);
      });
      // A program may answer before it has read everything.
      child.stdin?.on('error', () => {}).end(input);
    });
  }

  /** Ends the runs that are under way. */
  close(): void {
    this.running.forEach(kill);
  }
}

function kill(child: ChildProcess): void {
  try {
    if (child.pid !== undefined) process.kill(-child.pid, 'SIGKILL');
  } catch {
    // The group is gone already, or this system has no groups.
    child.kill('SIGKILL');
  }
}
