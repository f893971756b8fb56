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
  private readonly shift: number;

  /** It will be asked about at most `count` states. */
  constructor(
    private readonly table: Table<unknown>,
    private readonly keys: Int32Array,
    private readonly blocks: Int32Array,
    count: number,
    budget: Budget,
  ) {
    this.slots = ints(2 << bitsFor(count), budget);
    this.shift = 32 - bitsFor(count);
  }

  /** The first state seen with the signature of `state`, which may be `state` itself. */
  representative(state: number): number {
    const { table, slots, keys, blocks } = this;
    const hash = hashRow(table, state, keys[state], blocks);
    let slot = (hash >>> this.shift) << 1;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & (slots.length - 1)) {
      const other = slots[slot + 1] - 1;
      if (slots[slot] !== hash || keys[other] !== keys[state]) continue;
      if (rowsAgree(table, state, other, blocks)) return other;
    }
    slots[slot] = hash;
    slots[slot + 1] = state + 1;
    return state;
  }
}

/** A hash of `key`, and of the label and the target's value of each transition of a state. */
export function hashRow(
  { offsets, labels, targets }: Table<unknown>,
  state: number,
  key: number,
  values: Int32Array,
): number {
  let hash = mix(1, key);
  for (let at = offsets[state], end = offsets[state + 1]; at < end; at++) {
    hash = mix((hash + (labels[at] << 21)) | 0, values[targets[at]]);
  }
  return hash;
}

/** Whether two states have the same labels and, for each label, targets in one block. */
export function rowsAgree(
  { offsets, labels, targets }: Table<unknown>,
  state: number,
  other: number,
  blocks: Int32Array,
): boolean {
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
