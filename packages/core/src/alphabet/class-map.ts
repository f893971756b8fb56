import type { Budget } from '../budget.js';
import { ints } from '../table/memory.js';
import type { Alphabet } from './alphabet.js';
import { RangeSet, countAtMost } from './range-set.js';

const identities = new WeakMap<Alphabet<unknown>, ClassMap<unknown>>();

/**
 * A partition of an alphabet into classes of symbols that an automaton treats alike.
 *
 * The alphabet's indices are cut into runs: run `r` reaches from `starts[r]` up to the next
 * start, and belongs to class `runClasses[r]`. Every symbol has a class, even one that no
 * transition uses. Classes are numbered in the order of their first symbols, so a walk in class
 * order meets states as a walk in symbol order would, however the classes arose.
 */
export class ClassMap<I> {
  private cachedSets: RangeSet[] | undefined = undefined;

  private constructor(
    readonly alphabet: Alphabet<I>,
    readonly starts: Int32Array,
    readonly runClasses: Int32Array,
    /** The number of classes. */
    readonly count: number,
  ) {}

  /** One class for each symbol, so that a class is a symbol's index. One object per alphabet. */
  static identity<I>(alphabet: Alphabet<I>): ClassMap<I> {
    let map = identities.get(alphabet) as ClassMap<I> | undefined;
    if (!map) {
      const indices = new Int32Array(alphabet.size).map((_, i) => i);
      identities.set(alphabet, (map = new ClassMap(alphabet, indices, indices, alphabet.size)));
    }
    return map;
  }

  /** One class that holds every symbol; none if the alphabet is empty. */
  static single<I>(alphabet: Alphabet<I>): ClassMap<I> {
    return ClassMap.fromRuns(alphabet, alphabet.size > 0 ? [0] : [], [0]);
  }

  /** Runs that start at 0 and increase, where runs with equal keys make up one class. */
  static fromRuns<I>(
    alphabet: Alphabet<I>,
    starts: ArrayLike<number>,
    keys: ArrayLike<number>,
  ): ClassMap<I> {
    const classOfKey = new Map<number, number>();
    const keptStarts = ints(starts.length);
    const runClasses = ints(starts.length);
    let runs = 0;
    for (let r = 0; r < starts.length; r++) {
      if (r > 0 && keys[r] === keys[r - 1]) continue;
      let id = classOfKey.get(keys[r]);
      if (id === undefined) classOfKey.set(keys[r], (id = classOfKey.size));
      keptStarts[runs] = starts[r];
      runClasses[runs++] = id;
    }
    const count = classOfKey.size;
    if (count === alphabet.size) return ClassMap.identity(alphabet);
    return new ClassMap(
      alphabet,
      keptStarts.subarray(0, runs),
      runClasses.subarray(0, runs),
      count,
    );
  }

  /** The fewest classes such that each of `sets` is a union of classes. */
  static separating<I>(
    alphabet: Alphabet<I>,
    sets: readonly RangeSet[],
    budget?: Budget,
  ): ClassMap<I> {
    const starts = cutPoints(sets, alphabet.size);
    // Each set moves the runs that it covers from their old key to a fresh one.
    const keys = ints(starts.length);
    const fresh = new Map<number, number>();
    let nextKey = 1;
    for (const { bounds } of sets) {
      for (let i = 0; i < bounds.length; i += 2) {
        const first = countAtMost(starts, bounds[i]) - 1;
        let run = first;
        for (; run < starts.length && starts[run] < bounds[i + 1]; run++) {
          let key = fresh.get(keys[run]);
          if (key === undefined) fresh.set(keys[run], (key = nextKey++));
          keys[run] = key;
        }
        budget?.tick(run - first);
      }
      fresh.clear();
    }
    return ClassMap.fromRuns(alphabet, starts, keys);
  }

  /** The class of the symbol with this index. */
  classOf(index: number): number {
    if (this.count === this.alphabet.size) return index;
    return this.runClasses[countAtMost(this.starts, index) - 1];
  }

  /** The index just past the symbols of a run. */
  runEnd(run: number): number {
    return run + 1 < this.starts.length ? this.starts[run + 1] : this.alphabet.size;
  }

  /** The symbol indices of each class. */
  get sets(): readonly RangeSet[] {
    if (!this.cachedSets) {
      const bounds = Array.from({ length: this.count }, (): number[] => []);
      this.runClasses.forEach((id, run) => bounds[id].push(this.starts[run], this.runEnd(run)));
      this.cachedSets = bounds.map((list) => new RangeSet(list));
    }
    return this.cachedSets;
  }

  /** The classes that have a symbol in `set`, in order. */
  classesIn({ bounds }: RangeSet): number[] {
    const { starts, runClasses } = this;
    const found = new Set<number>();
    for (let i = 0; i < bounds.length; i += 2) {
      let run = countAtMost(starts, bounds[i]) - 1;
      for (; run < starts.length && starts[run] < bounds[i + 1]; run++) found.add(runClasses[run]);
    }
    return [...found].sort((a, b) => a - b);
  }

  /** Whether `other` is the same partition of an equal alphabet. */
  equals(other: ClassMap<unknown>): boolean {
    return (
      this === other ||
      (this.starts.length === other.starts.length &&
        this.starts.every((start, r) => start === other.starts[r]) &&
        this.runClasses.every((id, r) => id === other.runClasses[r]) &&
        this.alphabet.equals(other.alphabet))
    );
  }
}

/** 0 and every bound of every set, below `size`, in order and without repeats. */
function cutPoints(sets: readonly RangeSet[], size: number): Int32Array {
  const points = ints(sets.reduce((total, set) => total + set.bounds.length, 1));
  let length = 1;
  for (const { bounds } of sets) for (const bound of bounds) points[length++] = bound;
  points.sort();
  let kept = 0;
  for (let i = 0; i < length && points[i] < size; i++) {
    if (kept === 0 || points[i] !== points[kept - 1]) points[kept++] = points[i];
  }
  return points.subarray(0, kept);
}
