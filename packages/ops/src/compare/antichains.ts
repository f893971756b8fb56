import { type Budget, IntList, NONE, StateSet, ints } from '@finitary/core/internal';
import type { SubsetTable } from '../tables/subset-table.js';

/**
 * Pruning only saves work, so it may be incomplete. Past this length, a scan of an antichain
 * costs more than it is likely to save, and new subsets are left out of it.
 */
const MAX_CHAIN = 512;
/** One cache line. A fingerprint this long is seldom full, even for a subset of hundreds. */
const MAX_FINGERPRINT_WORDS = 16;

/** An entry of a chain is a subset, its size, its fingerprint folded into one word, and its pair. */
const ENTRY = 4;

/**
 * For each state of the left automaton, the minimal subsets of the right one that it has been
 * paired with (De Wulf, Doyen, Henzinger and Raskin, 2006). A word that escapes a subset escapes
 * every smaller one, so only the minimal subsets need exploring.
 *
 * The chain of state `q` is `entries` from `starts[q]` up to `ends[q]`, with room up to `limits[q]`.
 * A subset's fingerprint has a bit set for each member, and rules out most inclusions at once.
 * Those of the subsets -1 (the empty one), 0, 1… lie one after another in `fingerprints`.
 */
export class Antichains {
  private readonly entries: IntList;
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly limits: Int32Array;
  private readonly words: number;
  private readonly fingerprints: IntList;
  private readonly probe: StateSet;
  private probed = NONE;

  constructor(
    private readonly subsets: SubsetTable,
    leftSize: number,
    private readonly rightSize: number,
    private readonly budget: Budget,
    /** Told of each pair that a newer one makes needless. */
    private readonly onSubsumed: (pair: number) => void,
  ) {
    this.entries = new IntList(budget);
    this.starts = ints(leftSize, budget);
    this.ends = ints(leftSize, budget);
    this.limits = ints(leftSize, budget);
    this.words = Math.min((rightSize >> 5) + 1, MAX_FINGERPRINT_WORDS);
    this.fingerprints = new IntList(budget);
    this.fingerprints.length = this.words;
    this.probe = new StateSet(rightSize, budget);
  }

  /** Records a new pair, unless a known one subsumes it. `NONE` is the empty subset. */
  admit(state: number, subset: number, pair: number): boolean {
    const { ends } = this;
    const { data } = this.entries;
    const start = this.starts[state];
    const size = this.sizeOf(subset);
    const folded = this.foldedFingerprint(subset);
    this.budget.tick(ends[state] - start);
    for (let at = ends[state] - ENTRY; at >= start; at -= ENTRY) {
      if (data[at + 1] >= size || (data[at + 2] & ~folded) !== 0) continue;
      if (this.isWithin(data[at], subset)) return false;
    }
    for (let at = ends[state] - ENTRY; at >= start; at -= ENTRY) {
      if (data[at + 1] <= size || (folded & ~data[at + 2]) !== 0) continue;
      if (!this.isWithin(subset, data[at])) continue;
      this.onSubsumed(data[at + 3]);
      ends[state] -= ENTRY;
      for (let i = 0; i < ENTRY; i++) data[at + i] = data[ends[state] + i];
    }
    if (ends[state] - start < MAX_CHAIN * ENTRY) this.append(state, subset, size, folded, pair);
    return true;
  }

  private append(state: number, subset: number, size: number, folded: number, pair: number): void {
    const { entries, starts, ends, limits } = this;
    if (ends[state] === limits[state]) {
      // A full chain moves to the end, with twice the room.
      const length = ends[state] - starts[state];
      const room = Math.max(2 * length, ENTRY);
      entries.reserve(room);
      entries.data.copyWithin(entries.length, starts[state], ends[state]);
      starts[state] = entries.length;
      ends[state] = entries.length + length;
      limits[state] = entries.length += room;
    }
    entries.data[ends[state]++] = subset;
    entries.data[ends[state]++] = size;
    entries.data[ends[state]++] = folded;
    entries.data[ends[state]++] = pair;
  }

  /** The number of states in a subset. */
  sizeOf(subset: number): number {
    const bounds = this.subsets.offsets.data;
    return subset === NONE ? 0 : bounds[subset + 1] - bounds[subset];
  }

  /** Whether one subset is contained in a larger one. */
  private isWithin(smaller: number, larger: number): boolean {
    const { words, probe } = this;
    const prints = this.fingerprints.data;
    for (let i = words; i < 2 * words; i++) {
      if ((prints[smaller * words + i] & ~prints[larger * words + i]) !== 0) return false;
    }
    if (smaller === NONE || this.rightSize <= 32 * words) return true;
    const members = this.subsets.pool.data;
    const bounds = this.subsets.offsets.data;
    if (this.probed !== larger) {
      this.probed = larger;
      probe.clear();
      for (let i = bounds[larger]; i < bounds[larger + 1]; i++) probe.add(members[i]);
    }
    for (let i = bounds[smaller]; i < bounds[smaller + 1]; i++) {
      if (!probe.has(members[i])) return false;
    }
    return true;
  }

  private foldedFingerprint(subset: number): number {
    const { words, fingerprints } = this;
    while (fingerprints.length <= (subset + 1) * words) this.fingerprintNext();
    let folded = 0;
    for (let i = words; i < 2 * words; i++) folded |= fingerprints.data[subset * words + i];
    return folded;
  }

  private fingerprintNext(): void {
    const { words, fingerprints } = this;
    const members = this.subsets.pool.data;
    const bounds = this.subsets.offsets.data;
    const start = fingerprints.length;
    const subset = start / words - 1;
    fingerprints.reserve(words);
    fingerprints.length += words;
    for (let i = bounds[subset]; i < bounds[subset + 1]; i++) {
      fingerprints.data[start + ((members[i] >> 5) % words)] |= 1 << (members[i] & 31);
    }
  }
}
