import { type Budget, ints } from '@finitary/core/internal';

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
  private touchedCount = 0;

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
    const { starts, ends } = this;
    for (let member = 0; member < size; member++) ends[blocks[member]]++;
    for (let block = 1; block < count; block++) starts[block] = starts[block - 1] + ends[block - 1];
    for (let block = 0; block < count; block++) ends[block] = starts[block];
    for (let member = 0; member < size; member++) {
      this.members[(this.positions[member] = ends[blocks[member]]++)] = member;
    }
  }

  /** Marks a member that is not marked yet. */
  mark(member: number): void {
    const { members, positions } = this;
    const block = this.blocks[member];
    const start = this.starts[block];
    if (this.ends[block] - start === 1) return;
    const marked = this.markedCounts[block]++;
    if (marked === 0) this.touched[this.touchedCount++] = block;
    const displaced = members[start + marked];
    members[(positions[displaced] = positions[member])] = displaced;
    members[(positions[member] = start + marked)] = member;
  }

  /** Parts the marked members of each block from the rest. The smaller part is the new block. */
  split(): void {
    const { members, starts, ends, markedCounts, blocks } = this;
    while (this.touchedCount > 0) {
      const block = this.touched[--this.touchedCount];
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
