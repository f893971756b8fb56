/**
 * An immutable set of integers from 0 up: symbol indices, and so character codes.
 *
 * `bounds` is strictly increasing. Each pair `bounds[2i]`, `bounds[2i + 1]` is a range that
 * includes its start and excludes its end, so equal sets have equal bounds.
 */
export class RangeSet {
  /** The set with no members. */
  static readonly empty: RangeSet = new RangeSet([]);
  private cachedKey: string | undefined = undefined;

  /** Takes bounds that already have the form above. */
  constructor(readonly bounds: readonly number[]) {}

  /** The set of the given members. */
  static of(...members: number[]): RangeSet {
    return RangeSet.fromRanges(members.map((member) => [member, member]));
  }

  /** The integers from `first` to `last`, both included. */
  static range(first: number, last: number): RangeSet {
    return first > last ? RangeSet.empty : new RangeSet([first, last + 1]);
  }

  /** The union of inclusive ranges, which may overlap and come in any order. */
  static fromRanges(ranges: Iterable<readonly [first: number, last: number]>): RangeSet {
    const bounds: number[] = [];
    for (const [first, last] of [...ranges].sort((a, b) => a[0] - b[0])) {
      const top = bounds.length - 1;
      if (top < 0 || first > bounds[top]) bounds.push(first, last + 1);
      else bounds[top] = Math.max(bounds[top], last + 1);
    }
    return new RangeSet(bounds);
  }

  /** The union of any number of sets. */
  static unionOf(sets: readonly RangeSet[]): RangeSet {
    if (sets.length === 1) return sets[0];
    return RangeSet.fromRanges(sets.flatMap((set) => set.ranges()));
  }

  get isEmpty(): boolean {
    return this.bounds.length === 0;
  }

  /** The number of members. */
  get size(): number {
    let size = 0;
    for (let i = 0; i < this.bounds.length; i += 2) size += this.bounds[i + 1] - this.bounds[i];
    return size;
  }

  /** A string that is the same exactly for equal sets. */
  get key(): string {
    return (this.cachedKey ??= this.bounds.join());
  }

  has(member: number): boolean {
    return countAtMost(this.bounds, member) % 2 === 1;
  }

  /** The ranges in order, with both ends included. */
  ranges(): [first: number, last: number][] {
    const ranges: [number, number][] = [];
    for (let i = 0; i < this.bounds.length; i += 2) {
      ranges.push([this.bounds[i], this.bounds[i + 1] - 1]);
    }
    return ranges;
  }

  union(other: RangeSet): RangeSet {
    return this.merge(other, (a, b) => a || b);
  }

  intersect(other: RangeSet): RangeSet {
    return this.merge(other, (a, b) => a && b);
  }

  minus(other: RangeSet): RangeSet {
    return this.merge(other, (a, b) => a && !b);
  }

  /** The integers below `size` that are not members. */
  complement(size: number): RangeSet {
    return RangeSet.range(0, size - 1).minus(this);
  }

  isSubsetOf(other: RangeSet): boolean {
    return this.minus(other).isEmpty;
  }

  equals(other: RangeSet): boolean {
    const { bounds } = other;
    return this.bounds.length === bounds.length && this.bounds.every((b, i) => b === bounds[i]);
  }

  *[Symbol.iterator](): IterableIterator<number> {
    for (const [first, last] of this.ranges()) for (let i = first; i <= last; i++) yield i;
  }

  /** Sweeps both lists of bounds. An odd count of bounds passed means being inside a set. */
  private merge(other: RangeSet, keep: (inThis: boolean, inOther: boolean) => boolean): RangeSet {
    const left = this.bounds;
    const right = other.bounds;
    const bounds: number[] = [];
    for (let i = 0, j = 0; i < left.length || j < right.length;) {
      const at = j === right.length || (i < left.length && left[i] < right[j]) ? left[i] : right[j];
      if (i < left.length && left[i] === at) i++;
      if (j < right.length && right[j] === at) j++;
      if (keep(i % 2 === 1, j % 2 === 1) !== (bounds.length % 2 === 1)) bounds.push(at);
    }
    return new RangeSet(bounds);
  }
}

/** How many entries of an increasing list are at most `value`. */
export function countAtMost(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
