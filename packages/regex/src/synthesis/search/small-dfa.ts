import { NONE, RangeSet, type Table } from '@finitary/core/internal';
import { type Bits, BitsIndex, bitsOf, membersOf } from './bits.js';

/** A minimal DFA in a dense table, over just the classes that it tells apart. It starts in 0. */
export class SmallDfa {
  readonly size: number;
  /** The classes on which each state has a transition. */
  readonly exits: number[][];

  private constructor(
    /** The symbol indices of each class. */
    readonly classes: readonly RangeSet[],
    /** `next[state][class]` is a state, or `NONE`. */
    readonly next: readonly (readonly number[])[],
    readonly accepting: readonly boolean[],
  ) {
    this.size = next.length;
    this.exits = next.map((row) => [...row.keys()].filter((label) => row[label] !== NONE));
  }

  /** From a minimal table whose initial state is 0. */
  static of({ size, offsets, labels, targets, accepting, classes }: Table<unknown>): SmallDfa {
    const columns = new Map<number, number[]>();
    for (let state = 0; state < size; state++) {
      for (let at = offsets[state]; at < offsets[state + 1]; at++) {
        const column = columns.get(labels[at]) ?? new Array<number>(size).fill(NONE);
        column[state] = targets[at];
        columns.set(labels[at], column);
      }
    }
    const merged = new Map<string, { column: number[]; sets: RangeSet[] }>();
    for (const [label, column] of columns) {
      const key = column.join();
      const entry = merged.get(key) ?? { column, sets: [] };
      entry.sets.push(classes.sets[label]);
      merged.set(key, entry);
    }
    const entries = [...merged.values()];
    return new SmallDfa(
      entries.map(({ sets }) => RangeSet.unionOf(sets)),
      Array.from(accepting, (_, state) => entries.map(({ column }) => column[state])),
      Array.from(accepting, Boolean),
    );
  }

  /**
   * The minimal DFA of the reversed language (Brzozowski), with the set of this DFA's states that
   * each of its states stands for. Gives up past `maxStates`.
   */
  reversed(
    maxStates: number,
    effort: { steps: number },
  ): { dfa: SmallDfa; subsets: Bits[] } | undefined {
    const { size, classes } = this;
    const arrivals = this.next.map((): [source: number, label: number][] => []);
    this.exits.forEach((labels, state) => {
      for (const label of labels) arrivals[this.next[state][label]].push([state, label]);
    });
    const index = new BitsIndex();
    index.add(
      bitsOf(
        size,
        [...this.accepting.keys()].filter((state) => this.accepting[state]),
      ),
    );
    const next: number[][] = [];
    for (const subset of index.sets) {
      if (index.sets.length > maxStates) return undefined;
      const sources = classes.map((): number[] => []);
      effort.steps += classes.length;
      for (const state of membersOf(subset)) {
        effort.steps += arrivals[state].length >> 2;
        for (const [source, label] of arrivals[state]) sources[label].push(source);
      }
      next.push(sources.map((list) => (list.length > 0 ? index.add(bitsOf(size, list)) : NONE)));
    }
    const accepting = index.sets.map((subset) => (subset[0] & 1) === 1);
    return { dfa: new SmallDfa(classes, next, accepting), subsets: index.sets };
  }
}
