import { ints } from '../table/memory.js';
import type { Table } from '../table/table.js';

/**
 * A table's transitions, sorted by target. Those into state `q` are the entries from `offsets[q]`
 * up to `offsets[q + 1]` of `sources` and `labels`, in the order of source and then label.
 */
export interface Inverse {
  readonly offsets: Int32Array;
  readonly sources: Int32Array;
  readonly labels: Int32Array;
}

const inverses = /* @__PURE__ */ new WeakMap<Table<unknown>, Inverse>();

/** The inverse of a table. It is built on the first call, and lives as long as the table. */
export function inverseOf(table: Table<unknown>): Inverse {
  let inverse = inverses.get(table);
  if (!inverse) inverses.set(table, (inverse = invert(table)));
  return inverse;
}

function invert(table: Table<unknown>): Inverse {
  const { size, targets } = table;
  const offsets = ints(size + 1);
  const sources = ints(targets.length);
  const labels = ints(targets.length);
  for (const target of targets) offsets[target]++;
  for (let state = 0; state < size; state++) offsets[state + 1] += offsets[state];
  for (let state = size - 1; state >= 0; state--) {
    for (let at = table.offsets[state + 1] - 1; at >= table.offsets[state]; at--) {
      const slot = --offsets[targets[at]];
      sources[slot] = state;
      labels[slot] = table.labels[at];
    }
  }
  return { offsets, sources, labels };
}
