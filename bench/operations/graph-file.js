// The file that every contender reads: 32-bit little-endian integers. First come the numbers of
// symbols, states and transitions; then 0 or 1 for each state, to say whether it accepts; then
// source, symbol and target for each transition. State 0 is the initial state.

import { readFileSync, writeFileSync } from 'node:fs';

/** Writes `{ symbols, accepting, transitions }`, where `transitions` is a flat list of triples. */
export function writeGraph(path, { symbols, accepting, transitions }) {
  const data = new Int32Array(3 + accepting.length + transitions.length);
  data.set([symbols, accepting.length, transitions.length / 3]);
  data.set(accepting, 3);
  data.set(transitions, 3 + accepting.length);
  writeFileSync(path, data);
}

/** Reads what `writeGraph` wrote. */
export function readGraph(path) {
  const file = readFileSync(path);
  const data = new Int32Array(file.buffer, file.byteOffset, file.length / 4);
  const end = 3 + data[1];
  return { symbols: data[0], accepting: data.subarray(3, end), transitions: data.subarray(end) };
}
