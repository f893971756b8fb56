// The first touch of fresh memory costs a page fault, which in a virtual machine can outweigh the
// algorithm itself. So large working arrays are borrowed from a pool, and serve phase after phase
// and call after call. The pool is held weakly: it goes with the next collection once work stops.

import { Budget } from '../budget.js';

/** The pool keeps no more than this, so that a long-running program is not left holding much. */
const MAX_POOL_BYTES = 128 * 2 ** 20;
/** Enough for every array of an algorithm in each of its sizes, and still quick to search. */
const MAX_POOL_BUFFERS = 128;

let pool: WeakRef<ArrayBuffer[]> | undefined;

/**
 * Runs `work` with a nested budget. The large arrays that are charged to that budget are only on
 * loan, and are reused once `work` ends: none of them may be part of its result.
 */
export function withScratch<T>(budget: Budget | undefined, work: (scratch: Budget) => T): T {
  const scratch =
    budget?.nested() ?? new Budget('work', { maxStates: Infinity, maxMemory: Infinity });
  const loans: ArrayBuffer[] = (scratch.loans = []);
  try {
    return work(scratch);
  } finally {
    if (loans.length > 0) giveBack(loans);
  }
}

/** A buffer whose first `byteLength` bytes are zero. It is added to `loans`. */
export function borrow(byteLength: number, loans: ArrayBuffer[]): ArrayBuffer {
  const free = pool?.deref() ?? [];
  // The pool is sorted by size, so this is the best fit. A poor fit is left for a larger need.
  const at = free.findIndex((buffer) => buffer.byteLength >= byteLength);
  const fits = at >= 0 && free[at].byteLength <= 2 * byteLength;
  const buffer = fits ? free.splice(at, 1)[0] : new ArrayBuffer(byteLength);
  if (fits) new Uint8Array(buffer, 0, byteLength).fill(0);
  loans.push(buffer);
  return buffer;
}

/** The buffers that came back last are kept first. */
function giveBack(loans: ArrayBuffer[]): void {
  let free = pool?.deref();
  if (!free) pool = new WeakRef((free = []));
  let total = 0;
  for (const buffer of [...loans, ...free.splice(0)]) {
    if (free.length === MAX_POOL_BUFFERS || total + buffer.byteLength > MAX_POOL_BYTES) continue;
    total += buffer.byteLength;
    free.push(buffer);
  }
  free.sort((a, b) => a.byteLength - b.byteLength);
}
