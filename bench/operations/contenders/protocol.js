// A contender is started with an operation and its input files. Once it has loaded them it prints
// "ready". Then it repeats the operation, and after each run prints the CPU milliseconds, the
// result (a number of states, or 0 or 1) and the peak memory in kB. It is stopped from outside.

import { readFileSync, writeSync } from 'node:fs';

/** An upper bound, so that a contender also ends by itself. */
const MAX_RUNS = 15;

/** The CPU milliseconds of the whole process, garbage collector and compiler included. */
export function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** `resourceUsage` would also count the parent's memory at the time of the fork. */
function peakKb() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}

/** Follows the protocol. `prepare` and `summarize` are not timed. */
export function serve({ prepare = () => undefined, run, summarize = Number }) {
  for (let i = 0; i < MAX_RUNS; i++) {
    const input = prepare();
    if (i === 0) writeSync(1, 'ready\n');
    const start = cpuMs();
    const result = run(input);
    const ms = cpuMs() - start;
    writeSync(1, `${ms} ${summarize(result)} ${peakKb()}\n`);
  }
}
