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
    const { cells } = dfa;
    const { available, closed } = this.input;
    const limit = from + maxLength;
    if (!this.waiting) {
      this.state = dfa.starts[this.columnAt(dfa, from - 1)];
      this.at = from;
      this.verdict = NONE;
    }
    let { at, state } = this;
    for (let checkpoint = checkpointAfter(at); ;) {
      const isOver = cells[state] === FINAL || at === limit;
      const needsNext = !isOver || cells[state + 1] < NONE;
      if ((this.waiting = needsNext && at === available && !closed)) break;
      const column = needsNext ? this.columnAt(dfa, at) : NONE;
      const verdict = dfa.settle(cells[state + 1], column);
      if (verdict !== NONE) {
        this.verdict = verdict;
        this.end = at;
        this.endTrails(at, state);
      }
      const cell = state + 2 + 2 * column;
      if (isOver || cells[cell] !== state) break;
      state = cells[cell + 1];
      if (++at < checkpoint) continue;
      if (at + SPACING < this.frontier) ({ at, state } = this.follow(dfa, from, at, state, limit));
      checkpoint = checkpointAfter(at);
    }
    this.at = at;
    this.state = state;
    if (this.waiting) return false;
    this.endTrails(at, state);
    if (at > this.frontier) this.frontier = at;
    return true;
  }

  /** Drops what is known about the text before a position. */
  forgetBefore(at: number): void {
    for (const notes of this.notes.values()) notes.forgetBefore(at);
  }

  /** Joins the trail that passes a checkpoint in this state, or starts one, and returns its end. */
  private follow(dfa: PackedDfa, from: number, at: number, state: number, limit: number): Trail {
    let notes = this.notes.get(dfa);
    if (!notes) this.notes.set(dfa, (notes = new Checkpoints()));
    notes.forgetBefore(from);
    const here = { at, state };
    const known = notes.visit(at, state, this.trails[0] ?? here);
    if (known && known.at > limit) return here;
    if (known || this.trails.length === 0) this.trails.push(known ?? here);
    return known && known.at > at ? known : here;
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
