// A DFA's speed is set by one chain of dependent loads: each state waits for the one before. To
// decide a whole text, nothing on the way needs to be seen, so the chain can be halved by a table
// that takes two symbols at a step.

import { grown, ints } from '@finitary/core/internal';
import type { Columns } from '../program/columns.js';
import { DEAD, LAST_MATCH, type StateCache } from './state-cache.js';

/** A larger table than this, 512 KiB, would miss the processor's cache more than it saves. */
const MAX_ENTRIES = 1 << 17;
const UNKNOWN = 0;
const REJECT = -1;
const ACCEPT = -2;

/**
 * Decides whether whole texts match, for as long as the DFA is small. The state with row `r` in
 * the DFA has row `r * stride` here, with an entry for each pair of columns, filled on demand.
 */
export class Recognizer {
  private pairs = ints(0);
  /** The initial row, or `UNKNOWN` once the recognizer has given up. */
  private start = UNKNOWN;
  private at = 0;
  private readonly generation: number;
  private readonly columns: Columns;
  private readonly stride: number;

  constructor(private readonly dfa: StateCache) {
    this.generation = dfa.generation;
    this.columns = dfa.program.columns;
    this.stride = dfa.stride;
    if (dfa.program.conditions.length === 0) this.start = this.rowOf(dfa.start('', 0));
  }

  /** Whether the text matches, or `undefined` if a scanner must find out. */
  accepts(text: string): boolean | undefined {
    const { columns, stride } = this;
    let row = this.sprint(text, 0, this.start);
    while (row > UNKNOWN) {
      const { at } = this;
      const cell = row + columns.at(text, at) * stride + columns.at(text, at + 1);
      const entry = this.pairs[cell] || this.fill(cell, row / stride, text, at);
      row = this.sprint(text, at + 2, entry);
    }
    return row === UNKNOWN ? undefined : row === ACCEPT;
  }

  /** The hot loop. It returns the outcome, or the row in which it stopped at `this.at`. */
  private sprint(text: string, at: number, row: number): number {
    if (row <= UNKNOWN) return row;
    const { pairs, stride } = this;
    const { direct, edge } = this.columns;
    const last = text.length - 1;
    let entry = row;
    for (; at < last; at += 2) {
      const first = text.charCodeAt(at);
      const second = text.charCodeAt(at + 1);
      if ((first | second) >= direct.length) break;
      entry = pairs[row + Math.imul(direct[first], stride) + direct[second]];
      if (entry <= UNKNOWN) break;
      row = entry;
    }
    if (at >= last && last >= 0 && text.charCodeAt(last) < direct.length) {
      // One symbol may be left. Arithmetic chooses its column: a branch would be a coin toss.
      const column = edge + Math.imul(direct[text.charCodeAt(last)] - edge, last + 1 - at);
      entry = pairs[row + Math.imul(column, stride) + edge];
    }
    this.at = at;
    return entry < UNKNOWN ? entry : row;
  }

  private fill(cell: number, row: number, text: string, at: number): number {
    const entry = this.twoSteps(row, text, at);
    if (entry === UNKNOWN) [this.start, this.pairs] = [UNKNOWN, ints(0)];
    else this.pairs[cell] = entry;
    return entry;
  }

  private twoSteps(row: number, text: string, from: number): number {
    const { dfa } = this;
    for (let at = from; dfa.generation === this.generation; at++) {
      if (at === from + 2) return this.rowOf(row);
      const entry = dfa.step(row, text, at);
      if (at === text.length) return entry === LAST_MATCH ? ACCEPT : REJECT;
      if (entry === DEAD || entry === LAST_MATCH) return REJECT;
      row = Math.abs(entry);
    }
    return UNKNOWN;
  }

  private rowOf(dfaRow: number): number {
    const { stride, loose } = this.dfa;
    const end = (dfaRow + stride) * stride;
    if (end > MAX_ENTRIES || dfaRow === loose) return UNKNOWN;
    if (end > this.pairs.length) this.pairs = grown(this.pairs, Math.min(2 * end, MAX_ENTRIES));
    return dfaRow * stride;
  }
}
