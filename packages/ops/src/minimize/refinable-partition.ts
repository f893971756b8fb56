import { type Budget, ints } from '@finitary/core/internal';
import { groupStarts } from '../tables/counting-sort.js';

/**
 * A partition of `0 … n-1` whose blocks can be split in time proportional to the marked part
 * (Valmari and Lehtinen, 2008).
 *
 * Block `b` is `members` from `starts[b]` up to `ends[b]`, its marked members first.
 * `positions` is the inverse of `members`.
 */
export class RefinablePartition {
  readonly members: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  private readonly positions: Int32Array;
  private readonly markedCounts: Int32Array;
  private readonly touched: Int32Array;

  /** Takes over `blocks`, which gives each member a block from 0 to `count - 1`. */
  constructor(
    readonly blocks: Int32Array,
    public count: number,
    budget?: Budget,
  ) {
    const size = blocks.length;
    this.members = ints(size, budget);
    this.positions = ints(size, budget);
    this.starts = ints(size, budget);
    this.ends = ints(size, budget);
    this.markedCounts = ints(size, budget);
    this.touched = ints(size, budget);
    const starts = groupStarts(blocks, count, budget).subarray(0, count);
    this.starts.set(starts);
    this.ends.set(starts);
    this.placeMembers();
  }

  private placeMembers(): void {
    const { members, positions, blocks, ends } = this;
    for (let member = 0; member < blocks.length; member++) {
      members[(positions[member] = ends[blocks[member]]++)] = member;
    }
  }

  /**
   * Parts some distinct members, `chosen` from `start` up to `end`, from the rest of their blocks.
   * Of the two parts of a block, the smaller gets a new number.
   */
  splitBy(chosen: Int32Array, start: number, end: number): void {
    this.splitMarked(this.mark(chosen, start, end));
  }

  /** Moves members to the fronts of their blocks, and returns how many blocks that touches. */
  private mark(chosen: Int32Array, start: number, end: number): number {
    const { members, positions, blocks, starts, markedCounts, touched } = this;
    let touchedCount = 0;
    for (let i = start; i < end; i++) {
      const member = chosen[i];
      const block = blocks[member];
      const marked = markedCounts[block]++;
      if (marked === 0) touched[touchedCount++] = block;
      const front = starts[block] + marked;
      const displaced = members[front];
      members[(positions[displaced] = positions[member])] = displaced;
      members[(positions[member] = front)] = member;
    }
    return touchedCount;
  }

  private splitMarked(touchedCount: number): void {
    const { members, starts, ends, markedCounts, blocks } = this;
    while (touchedCount > 0) {
      const block = this.touched[--touchedCount];
      const middle = starts[block] + markedCounts[block];
      markedCounts[block] = 0;
      if (middle === ends[block]) continue;
      const fresh = this.count++;
      if (middle - starts[block] <= ends[block] - middle) {
        starts[fresh] = starts[block];
        ends[fresh] = starts[block] = middle;
      } else {
        ends[fresh] = ends[block];
        starts[fresh] = ends[block] = middle;
      }
      for (let at = starts[fresh]; at < ends[fresh]; at++) blocks[members[at]] = fresh;
    }
  }
}
