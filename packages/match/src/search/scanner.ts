import { NONE } from '@finitary/core/internal';
import { Checkpoints, SPACING, checkpointAfter } from './checkpoints.js';
import type { Prefilter } from './prefilter.js';
import { DEAD, LAST_MATCH, QUESTION, type StateCache } from './state-cache.js';

/** A call of the prefilter costs about as much as this many steps of the DFA. */
const PREFILTER_COST = 8;
/** How far the DFA goes on alone when the prefilter has not been paying its way. */
const PREFILTER_PAUSE = 4096;
/** The most steps that the prefilter can have saved up, or be in debt for. */
const MAX_CREDIT = 256;

/**
 * What a series of scans, each starting where the match before ended or later, has read in vain.
 * It begins to keep notes only when one of them overshoots its match by far.
 */
export class DeadEnds {
  notes: Checkpoints<true> | undefined = undefined;
  generation = NONE;
}

/** Walks a lazy DFA over text. Each scan returns where its last match ended, or `NONE`. */
export class Scanner {
  /** Where the last scan stopped: at its limit, or before the symbol that no thread survived. */
  at = 0;
  private row = 0;
  private last = NONE;
  private to = 0;
  private earliest = false;
  private credit = 0;
  private readonly direction: number;

  constructor(readonly dfa: StateCache) {
    this.direction = dfa.program.backward ? -1 : 1;
  }

  /** Scans from `from` as far as `to`. If `earliest`, it stops at the first match. */
  scan(text: string, from: number, to: number, earliest = false, deadEnds?: DeadEnds): number {
    this.begin(text, from, to, earliest);
    this.finish(text, deadEnds);
    return this.last;
  }

  /** The same as far as the end, but leaps ahead to a candidate whenever no match is under way. */
  search(
    text: string,
    from: number,
    prefilter: Prefilter,
    earliest: boolean,
    deadEnds?: DeadEnds,
  ): number {
    const end = text.length;
    for (let at = from; ; at = this.at) {
      const candidate = prefilter.next(text, at);
      if (candidate === NONE) return NONE;
      this.begin(text, candidate, end, earliest);
      // Passing the literal before the next leap keeps the prefilter from reading anything twice.
      let past = prefilter.literalAt + 1;
      this.credit = Math.min(this.credit + candidate - at - PREFILTER_COST, MAX_CREDIT);
      if (this.credit < -MAX_CREDIT) [this.credit, past] = [0, past + PREFILTER_PAUSE];
      if (deadEnds?.notes) this.finish(text, deadEnds);
      else if (this.run(text, Math.min(past, end), 0) || this.run(text, end, this.dfa.lastStart)) {
        this.review(deadEnds);
      } else continue;
      return this.last;
    }
  }

  /** Scans all of a text, and marks each position at which a match ends. */
  sweep(text: string): Uint8Array {
    const { dfa, direction } = this;
    const marks = new Uint8Array(text.length + 1);
    let at = direction > 0 ? 0 : text.length;
    for (let row = dfa.start(text, at); at >= 0 && at <= text.length; at += direction) {
      dfa.steps++;
      const entry = dfa.step(row, text, at);
      if (entry < DEAD) marks[at] = 1;
      row = Math.abs(entry);
    }
    return marks;
  }

  private begin(text: string, from: number, to: number, earliest: boolean): void {
    this.at = from;
    this.to = to;
    this.earliest = earliest;
    this.last = NONE;
    this.row = this.dfa.start(text, from);
  }

  /** Runs to the end of the scan, or into a state in which an earlier scan found nothing more. */
  private finish(text: string, deadEnds: DeadEnds | undefined): void {
    const { dfa, to } = this;
    if (!deadEnds?.notes) {
      this.run(text, to, 0);
      return this.review(deadEnds);
    }
    deadEnds.notes.forgetBefore(this.at);
    while (!this.run(text, Math.min(checkpointAfter(this.at), to), 0)) {
      if (deadEnds.generation !== dfa.generation) {
        deadEnds.notes = new Checkpoints();
        deadEnds.generation = dfa.generation;
      }
      if (this.last === NONE || this.row === dfa.loose) continue;
      if (deadEnds.notes.visit(this.at, this.row, true)) return;
    }
  }

  private review(deadEnds: DeadEnds | undefined): void {
    if (deadEnds && this.at - this.last > 2 * SPACING) deadEnds.notes = new Checkpoints();
  }

  /** Whether the scan ended. If not, it paused: at `limit`, or on entering a row up to `floor`. */
  private run(text: string, limit: number, floor: number): boolean {
    const { dfa, to } = this;
    for (;;) {
      this.sprint(text, limit, floor);
      const { at } = this;
      if (at === limit && at !== to) return false;
      const entry = dfa.step(this.row, text, at);
      if (entry < DEAD) this.last = at;
      if (at === to || entry === DEAD || entry === LAST_MATCH) return true;
      if (entry < DEAD && this.earliest) return true;
      this.at += this.direction;
      this.row = Math.abs(entry);
      if (this.row <= floor) return false;
    }
  }

  /** The hot loop. It takes the transitions that need no thought, and stops before any other. */
  private sprint(text: string, limit: number, floor: number): void {
    const { dfa, direction } = this;
    const { table } = dfa;
    const { direct } = dfa.program.columns;
    const side = direction >> 1;
    const lowestMatch = this.earliest ? 0 : QUESTION;
    let { at, row, last } = this;
    for (; at !== limit; at += direction) {
      const unit = text.charCodeAt(at + side);
      if (unit >= direct.length) break;
      const entry = table[row + direct[unit]];
      if (entry > floor) {
        row = entry;
      } else if (entry < LAST_MATCH && entry > lowestMatch) {
        row = -entry;
        last = at;
      } else break;
    }
    dfa.steps += Math.abs(at - this.at) + 1;
    this.at = at;
    this.row = row;
    this.last = last;
  }
}
