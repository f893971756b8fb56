// Graphviz, compiled to WebAssembly, cannot be interrupted. So it runs in a worker, which can.

import { createRequire } from 'node:module';
import { LimitError, UnsupportedError } from '@finitary/core';
import { checkLimit, checkObject } from '@finitary/core/internal';
import { toDot } from '../pictures/dot.js';
import { type DrawLimits, checkDrawable } from '../pictures/guard.js';
import { isMachine } from '../pictures/picture.js';
import type { DotOptions, Drawable } from '../pictures/types.js';

/** Options of {@link renderSvg}. */
export interface RenderOptions<I = unknown, O = unknown, N = number>
  extends DotOptions<I, O, N>, DrawLimits {
  /** The longest time for the layout, in milliseconds. Default: 20,000. */
  readonly timeoutMs?: number;
}

/** Longer than anyone waits for a picture; a layout that takes more is a tangle. */
const DEFAULT_TIMEOUT_MS = 20_000;
/** A longer delay would make a timer fire at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** As source text, so that a bundle of this module needs no second file. */
const WORKER = `
  const { parentPort, workerData } = require('node:worker_threads');
  require(workerData.viz).instance().then((viz) => {
    parentPort.postMessage(viz.render(workerData.dot, { format: 'svg' }));
  });
`;

/** What Graphviz answers. */
interface Rendered {
  readonly output?: string;
  readonly errors: readonly { readonly level?: string; readonly message: string }[];
}

/** Lays out a machine, a GNFA, a plain graph or a DOT text as SVG. No Graphviz need be installed. */
export async function renderSvg<I, O, N = number>(
  subject: Drawable<I, O, N> | string,
  options: RenderOptions<I, O, N> = {},
): Promise<string> {
  checkObject(options);
  const timeoutMs = checkLimit(options.timeoutMs, 'timeoutMs') ?? DEFAULT_TIMEOUT_MS;
  // A machine is checked before its DOT is written, unless helpers may hide most of it.
  const early = typeof subject !== 'string' && isMachine(subject) && !options.helpers?.length;
  if (early) checkDrawable(subject, options);
  const dot = typeof subject === 'string' ? subject : toDot(subject, options);
  if (!early) checkDrawable(dot, options);
  const { output, errors } = await runGraphviz(dot, timeoutMs);
  // After some errors, such as a malformed HTML label, Graphviz still draws the rest.
  if (output !== undefined && errors.every(({ level }) => level !== 'error')) return output;
  throw failure(errors.map((error) => error.message).join('; '));
}

async function runGraphviz(dot: string, timeoutMs: number): Promise<Rendered> {
  const { Worker } = await import('node:worker_threads');
  const worker = new Worker(WORKER, {
    eval: true,
    execArgv: [],
    workerData: { dot, viz: vizPath() },
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Rendered>((resolve, reject) => {
      worker.once('message', resolve);
      worker.once('error', (error: Error) => reject(failure(error.message)));
      timer = setTimeout(() => reject(tooSlow(timeoutMs)), Math.min(timeoutMs, MAX_TIMER_MS));
    });
  } finally {
    clearTimeout(timer);
    await worker.terminate();
  }
}

function vizPath(): string {
  try {
    return createRequire(import.meta.url).resolve('@viz-js/viz');
  } catch {
    throw new UnsupportedError(
      'SVG needs the package @viz-js/viz. Install it, or write DOT.',
      'SVG',
    );
  }
}

function failure(reason: string): UnsupportedError {
  return new UnsupportedError(`Graphviz could not draw this: ${reason}.`, 'layout');
}

function tooSlow(timeoutMs: number): LimitError {
  const message =
    `The layout needs more than ${timeoutMs} ms. Write the graph as DOT and open that in ` +
    'Graphviz (sfdp suits large graphs), or raise timeoutMs.';
  return new LimitError(message, 'timeoutMs', timeoutMs);
}
