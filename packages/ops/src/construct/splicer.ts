import { type Table, TableBuilder } from '@finitary/core/internal';

/** The states by which a copied table is entered and left. */
export interface Piece {
  readonly entries: readonly number[];
  readonly exits: readonly number[];
}

/** Builds a table from copies of others, all over one class map, joined by epsilon moves. */
export class Splicer extends TableBuilder {
  /** Claims the room for what is to come, so that too large a result is refused at once. */
  expect(states: number, transitions: number): void {
    this.budget?.checkStates(states);
    this.accepting.reserve(states);
    for (const list of [this.sources, this.labels, this.targets]) list.reserve(transitions);
  }

  /** Adds a copy of a table, in which no state is initial or accepting yet. */
  copy({ size, offsets, labels, targets, accepting, initials }: Table<unknown>): Piece {
    const base = this.size;
    const exits: number[] = [];
    for (let state = 0; state < size; state++) {
      this.addState();
      if (accepting[state] === 1) exits.push(base + state);
      for (let at = offsets[state]; at < offsets[state + 1]; at++) {
        this.add(base + state, labels[at], base + targets[at]);
      }
    }
    const entries: number[] = [];
    for (let i = 0; i < initials.length; i++) entries.push(base + initials[i]);
    return { entries, exits };
  }

  /** Lets a run pass from any of `exits` to any of `entries`. Many meet many in a new state. */
  link(exits: readonly number[], entries: readonly number[]): void {
    if (exits.length > 1 && entries.length > 1) {
      const joint = [this.addState()];
      this.link(exits, joint);
      this.link(joint, entries);
    } else {
      for (const from of exits) for (const to of entries) this.addEpsilon(from, to);
    }
  }

  /** Makes the entries initial. */
  startAt(entries: readonly number[]): void {
    for (const state of entries) this.addInitial(state);
  }

  /** Makes the exits accepting. */
  endAt(exits: readonly number[]): void {
    for (const state of exits) this.setAccepting(state);
  }
}
