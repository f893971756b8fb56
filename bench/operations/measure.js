import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

/** A contender that needs longer than this for one run is stopped. */
export const CAP_MS = 30_000;
/** No further run is awaited once the runs so far have taken this long. */
const ENOUGH_MS = 3000;

/** The middle one of some numbers; the lower of the two when their count is even. */
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[(numbers.length - 1) >> 1];

/**
 * Runs one contender on one workload, in a process of its own (see contenders/protocol.js).
 * Gives `{ ms, result, peakMb }`: the median time, and the peak memory up to the end of the first
 * run. Gives `{ failure }` if it passed the cap or crashed.
 */
export async function measure({ command }, operation, files) {
  const child = spawn(command[0], [...command.slice(1), operation, ...files], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const closed = new Promise((resolve) => child.on('close', resolve));
  const runs = [];
  let timer;
  for await (const line of createInterface({ input: child.stdout })) {
    if (line !== 'ready') runs.push(line.split(' ').map(Number));
    if (runs.reduce((sum, [ms]) => sum + ms, 0) > ENOUGH_MS) break;
    timer ??= setTimeout(() => child.kill('SIGKILL'), CAP_MS);
  }
  const capped = child.killed;
  clearTimeout(timer);
  child.kill('SIGKILL');
  await closed;
  if (runs.length === 0) return { failure: capped ? 'cap' : 'crashes' };
  return { ms: median(runs.map(([ms]) => ms)), result: runs[0][1], peakMb: runs[0][2] / 1024 };
}

/** Measures each contender in turn, by name. It throws if those that finish disagree. */
export async function race(contenders, operation, files) {
  const outcomes = {};
  for (const contender of contenders) {
    outcomes[contender.name] = await measure(contender, operation, files);
  }
  const { Finitary: ours } = outcomes;
  if (ours.failure) throw new Error(`Finitary did not finish ${operation}: ${ours.failure}.`);
  for (const [name, { failure, result }] of Object.entries(outcomes)) {
    if (failure || result === ours.result) continue;
    throw new Error(`${operation}: Finitary gives ${ours.result}, but ${name} gives ${result}.`);
  }
  return outcomes;
}
