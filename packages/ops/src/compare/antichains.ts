import { type Budget, IntList, NONE, StateSet } from '@finitary/core/internal';
import type { SubsetTable } from '../tables/subset-table.js';

/**
 * Pruning only saves work, so it may be incomplete. Past this length, a scan of an antichain
 * costs more than it is likely to save, and new subsets are left out of it.
 */
const MAX_CHAIN = 2048;

/** An entry of a chain is a subset, the two words of its fingerprint, and its pair. */
const ENTRY = 4;

/**
 * For each state of the left automaton, the minimal subsets of the right one that it has been
 * paired with (De Wulf, Doyen, Henzinger and Raskin, 2006). A word that escapes a subset escapes
 * every smaller one, so only the minimal subsets need exploring.
 *
 * A fingerprint has one of 64 bits set for each member. It rules out most inclusions at once.
 */
export class Antichains {
  private readonly chains = new Map<number, IntList>();
  private readonly fingerprints: IntList;
  private readonly probe: StateSet;
  private probed = NONE;

  constructor(
    private readonly subsets: SubsetTable,
    rightSize: number,
    private readonly budget: Budget,
    /** Told of each pair that a newer one makes needless. */
    private readonly onSubsumed: (pair: number) => void,
  ) {
    this.fingerprints = new IntList(budget);
    this.probe = new StateSet(rightSize, budget);
  }

  /** Records a new pair, unless a known one subsumes it. `NONE` is the empty subset. */
  admit(state: number, subset: number, pair: number): boolean {
    let chain = this.chains.get(state);
    if (!chain) this.chains.set(state, (chain = new IntList(this.budget, 2 * ENTRY)));
    this.fingerprintNewSubsets();
    const low = subset === NONE ? 0 : this.fingerprints.data[2 * subset];
    const high = subset === NONE ? 0 : this.fingerprints.data[2 * subset + 1];
    const { data } = chain;
    this.budget.tick(chain.length);
    for (let at = chain.length - ENTRY; at >= 0; at -= ENTRY) {
      const known = data[at];
      if (((data[at + 1] & ~low) | (data[at + 2] & ~high)) === 0 && this.within(known, subset)) {
        return false;
      }
    }
    for (let at = chain.length - ENTRY; at >= 0; at -= ENTRY) {
      if (((low & ~data[at + 1]) | (high & ~data[at + 2])) === 0 && this.around(data[at], subset)) {
        this.onSubsumed(data[at + 3]);
        chain.length -= ENTRY;
        for (let i = 0; i < ENTRY; i++) data[at + i] = data[chain.length + i];
      }
    }
    if (chain.length < MAX_CHAIN * ENTRY) {
      chain.push(subset);
      chain.push(low);
      chain.push(high);
      chain.push(pair);
    }
    return true;
  }

  /** Whether `known` is contained in `subset`. */
  private within(known: number, subset: number): boolean {
    return known === NONE || (subset !== NONE && this.lacksAtMost(0, known, subset));
  }

  /** Whether `known` contains `subset`. */
  private around(known: number, subset: number): boolean {
    if (subset === NONE || known === NONE) return subset === NONE;
    return this.lacksAtMost(this.sizeOf(known) - this.sizeOf(subset), known, subset);
  }

  /** Whether at most `allowed` members of `known` are missing from `subset`. */
  private lacksAtMost(allowed: number, known: number, subset: number): boolean {
    if (allowed < 0 || this.sizeOf(known) - allowed > this.sizeOf(subset)) return false;
    const members = this.subsets.pool.data;
    const bounds = this.subsets.offsets.data;
    if (this.probed !== subset) {
      this.probed = subset;
      this.probe.clear();
      for (let i = bounds[subset]; i < bounds[subset + 1]; i++) this.probe.add(members[i]);
    }
    for (let i = bounds[known]; i < bounds[known + 1]; i++) {
      if (!this.probe.has(members[i]) && --allowed < 0) return false;
    }
    return true;
  }

  private sizeOf(subset: number): number {
    return this.subsets.offsets.data[subset + 1] - this.subsets.offsets.data[subset];
  }

  private fingerprintNewSubsets(): void {
    const members = this.subsets.pool.data;
    const bounds = this.subsets.offsets.data;
    for (let subset = this.fingerprints.length / 2; subset < this.subsets.size; subset++) {
      let low = 0;
      let high = 0;
      for (let i = bounds[subset]; i < bounds[subset + 1]; i++) {
        if ((members[i] & 32) === 0) low |= 1 << (members[i] & 31);
        else high |= 1 << (members[i] & 31);
      }
      this.fingerprints.push(low);
      this.fingerprints.push(high);
    }
  }
}
