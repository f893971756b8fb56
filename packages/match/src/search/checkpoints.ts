/** The distance between checkpoints: a scan that repeats another goes at most this far in vain. */
export const SPACING = 32;

/** The first checkpoint past a position, which may be negative or beyond 32 bits. */
export function checkpointAfter(at: number): number {
  return (Math.floor(at / SPACING) + 1) * SPACING;
}

/**
 * What scans have learned about being in some state at some position.
 *
 * A scan for the longest match reads past the match's end, and the next scan reads that text
 * again, which alone is quadratic. Remembering where a state led makes it linear (Reps, "Maximal-
 * munch tokenization in linear time", 1998). Doing so only at checkpoints keeps the memo small.
 */
export class Checkpoints<T> {
  private readonly notes = new Map<number, Map<number, T>>();
  private first = Infinity;

  /** The note for a state at a checkpoint. If there is none, `note` is left there for next time. */
  visit(at: number, state: number, note: T): T | undefined {
    let byState = this.notes.get(at);
    if (!byState) this.notes.set(at, (byState = new Map()));
    const known = byState.get(state);
    if (known === undefined) byState.set(state, note);
    this.first = Math.min(this.first, at);
    return known;
  }

  /** Drops the notes before a position. */
  forgetBefore(at: number): void {
    for (; this.first < at && this.notes.size > 0; this.first += SPACING) {
      this.notes.delete(this.first);
    }
    if (this.notes.size === 0) this.first = Infinity;
  }
}
