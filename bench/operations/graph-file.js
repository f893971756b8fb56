// The file that every contender reads: 32-bit little-endian integers. First come the numbers of
// symbols, states and transitions; then 0 or 1 for each state, to say whether it accepts; then
// source, symbol and target for each transition. State 0 is the initial state.

import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';

/** Writes `{ symbols, accepting, transitions }`, where `transitions` is a flat list of triples. */
export function writeGraph(path, { symbols, accepting, transitions }) {
  const data = new Int32Array(3 + accepting.length + transitions.length);
  data.set([symbols, accepting.length, transitions.length / 3]);
  data.set(accepting, 3);
  data.set(transitions, 3 + accepting.length);
  writeFileSync(path, data);
}

/** Triples in one piece of `transitions`. */
const PIECE = 1 << 14;

/**
 * Reads what `writeGraph` wrote. `transitions()` yields the triples piece by piece, so that the
 * file adds little to a contender's peak memory.
 */
export function readGraph(path) {
  const read = (array, index) => {
    const file = openSync(path);
    const length = readSync(file, array, 0, array.byteLength, 4 * index) / 4;
    closeSync(file);
    return array.subarray(0, length);
  };
  const [symbols, states, count] = read(new Int32Array(3), 0);
  return {
    symbols,
    accepting: read(new Int32Array(states), 3),
    *transitions() {
      const piece = new Int32Array(3 * Math.min(count, PIECE));
      for (let done = 0; done < count; done += PIECE) yield read(piece, 3 + states + 3 * done);
    },
  };
}
