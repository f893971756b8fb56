import { type Budget, type Table, ints } from '@finitary/core/internal';
import { bitsFor, mix } from '../tables/hash.js';

/**
 * Groups the states of a deterministic table by signature: a state's own key, and the label and
 * the target's block of each of its transitions. The hash only finds candidates; signatures are
 * then compared in full.
 *
 * A slot is two entries: a hash, and the first state seen with that signature plus one.
 */
export class SignatureTable {
  private readonly slots: Int32Array;
  private shift = 0;
  private mask = 0;

  constructor(
    private readonly table: Table<unknown>,
    budget?: Budget,
  ) {
    this.slots = ints(2 << bitsFor(table.size), budget);
  }

  /** Empties the table, to hold at most `count` signatures. Fewer slots stay in the cache. */
  reset(count: number): void {
    this.slots.fill(0, 0, this.mask + 2);
    const bits = bitsFor(count);
    this.shift = 32 - bits;
    this.mask = (2 << bits) - 2;
  }

  /** The first state seen with the signature of `state`, which may be `state` itself. */
  representative(state: number, keys: Int32Array, blocks: Int32Array): number {
    const { offsets, labels, targets } = this.table;
    const { slots, mask } = this;
    let hash = mix(1, keys[state]);
    for (let at = offsets[state], end = offsets[state + 1]; at < end; at++) {
      hash = mix((hash + labels[at]) | 0, blocks[targets[at]] << 7);
    }
    let slot = (hash >>> this.shift) << 1;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const other = slots[slot + 1] - 1;
      if (slots[slot] === hash && keys[other] === keys[state] && this.agree(state, other, blocks)) {
        return other;
      }
    }
    slots[slot] = hash;
    slots[slot + 1] = state + 1;
    return state;
  }

  private agree(state: number, other: number, blocks: Int32Array): boolean {
    const { offsets, labels, targets } = this.table;
    const end = offsets[state + 1];
    const gap = offsets[other] - offsets[state];
    if (offsets[other + 1] - end !== gap) return false;
    for (let at = offsets[state]; at < end; at++) {
      if (labels[at] !== labels[at + gap] || blocks[targets[at]] !== blocks[targets[at + gap]]) {
        return false;
      }
    }
    return true;
  }
}
