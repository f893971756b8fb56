import { NONE } from '@finitary/core/internal';
import { Checkpoints, SPACING, checkpointAfter } from '../search/checkpoints.js';
import type { Input } from './input.js';
import { FINAL, type PackedDfa } from './packed-dfa.js';

/** Where a scan went from a checkpoint, and in which state, without passing a match. */
interface Trail {
  at: number;
  state: number;
}

/**
 * Finds the longest match at a position, over input that may still be coming.
 *
 * A scan that reaches a checkpoint in the same state as an earlier one leaps to the end of that
 * one's trail. If it gets further, as it may under a maximum length, it extends the trail. So no
 * text is read more than a few times in any one state.
 */
export class Muncher {
  /** The verdict for the longest match so far, or `NONE`. */
  verdict = NONE;
  /** Where that match ends. */
  end = 0;
  /** Whether a scan is waiting for input. */
  waiting = false;
  private at = 0;
  private state = 0;
  /** How far any scan has read. Text is worth notes only when it is read a second time. */
  private frontier = 0;
  /** The trails that the current scan is on. */
  private readonly trails: Trail[] = [];
  private readonly notes = new Map<PackedDfa, Checkpoints<Trail>>();

  constructor(private readonly input: Input) {}

  /** Passes over positions at which no match starts, for as long as that is quick to tell. */
  skim(dfa: PackedDfa, from: number): number {
    const { text, start } = this.input.segmentAt(from);
    const end = Math.min(text.length, this.input.available - start);
    return start + skim(dfa, text, from - start, end, this.columnAt(dfa, from - 1));
  }

  /** Begins a scan at `from`, or resumes it. False if it needs input that has not come. */
  munch(dfa: PackedDfa, from: number, maxLength: number): boolean {
    const limit = from + maxLength;
    if (!this.waiting) {
      this.state = dfa.starts[this.columnAt(dfa, from - 1)];
      this.at = from;
      this.verdict = NONE;
    }
    for (;;) {
      const checkpoint = checkpointAfter(this.at);
      this.sprint(dfa, limit < checkpoint ? limit : checkpoint);
      if (this.at < checkpoint && !this.step(dfa, limit)) break;
      if (this.at === checkpoint && checkpoint + SPACING < this.frontier)
        this.follow(dfa, from, limit);
    }
    if (this.waiting) return false;
    this.endTrails(this.at, this.state);
    if (this.at > this.frontier) this.frontier = this.at;
    return true;
  }

  /** Drops what is known about the text before a position. */
  forgetBefore(at: number): void {
    for (const notes of this.notes.values()) notes.forgetBefore(at);
  }

  /** Takes the steps up to `limit` that stay in one segment and need no thought. */
  private sprint(dfa: PackedDfa, limit: number): void {
    const { cells } = dfa;
    const { direct, count } = dfa.columns;
    const { text, start } = this.input.segmentAt(this.at);
    const end = Math.min(limit - start, text.length) | 0;
    let { state } = this;
    let index = (this.at - start) | 0;
    for (; index < end; index++) {
      const unit = text.charCodeAt(index);
      const column = unit < direct.length ? direct[unit] : count;
      const cell = state + 2 + 2 * column;
      if (cells[cell] !== state) break;
      if (cells[state + 1] !== NONE)
        this.judge(dfa.settle(cells[state + 1], column), start + index, state);
      state = cells[cell + 1];
    }
    this.at = start + index;
    this.state = state;
  }

  /** Takes one step of any kind. False if the scan is over, or must wait. */
  private step(dfa: PackedDfa, limit: number): boolean {
    const { at, state, input } = this;
    const { cells } = dfa;
    const isOver = cells[state] === FINAL || at === limit;
    const needsNext = !isOver || cells[state + 1] < NONE;
    this.waiting = needsNext && at === input.available && !input.closed;
    if (this.waiting) return false;
    const column = needsNext ? this.columnAt(dfa, at) : NONE;
    this.judge(dfa.settle(cells[state + 1], column), at, state);
    const cell = state + 2 + 2 * column;
    if (isOver || cells[cell] !== state) return false;
    this.state = cells[cell + 1];
    this.at++;
    return true;
  }

  private judge(verdict: number, at: number, state: number): void {
    if (verdict === NONE) return;
    this.verdict = verdict;
    this.end = at;
    this.endTrails(at, state);
  }

  /** At a checkpoint, leaps along the trail that passes it in this state, or leaves a new one. */
  private follow(dfa: PackedDfa, from: number, limit: number): void {
    const { at, state, trails } = this;
    let notes = this.notes.get(dfa);
    if (!notes) this.notes.set(dfa, (notes = new Checkpoints()));
    notes.forgetBefore(from);
    if (trails.length === 0) trails.push({ at, state });
    const known = notes.visit(at, state, trails[0]);
    if (!known || known.at > limit) return;
    trails.push(known);
    this.at = known.at;
    this.state = known.state;
  }

  private endTrails(at: number, state: number): void {
    while (this.trails.length > 0) {
      const trail = this.trails.pop() as Trail;
      trail.at = at;
      trail.state = state;
    }
  }

  private columnAt({ columns }: PackedDfa, at: number): number {
    const unit = this.input.unitAt(at);
    const column = unit >= 0 && unit < columns.direct.length ? columns.direct[unit] : columns.count;
    return column < columns.count ? column : columns.of(this.input.symbolAt(at));
  }
}

/** The hot loop. It stops at the first index where a scan meets a verdict or anything unusual. */
function skim(dfa: PackedDfa, text: string, from: number, end: number, before: number): number {
  const { cells, starts } = dfa;
  const { direct, count } = dfa.columns;
  for (; from < end; from++) {
    const stop = Math.min(from + SPACING, end);
    for (let at = from, state = starts[before]; ; at++) {
      if (at === stop) return from;
      const unit = text.charCodeAt(at);
      const column = unit < direct.length ? direct[unit] : count;
      if (column === count) return from;
      if (at === from) before = column;
      const cell = state + 2 + 2 * column;
      if (cells[cell] !== state) break;
      state = cells[cell + 1];
      if (cells[state + 1] !== NONE) return from;
    }
  }
  return from;
}
