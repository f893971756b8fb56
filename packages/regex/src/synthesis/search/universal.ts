// Part of the universal automaton of a language (Conway 1971; Lombardy and Sakarovitch 2008).
// Every NFA of the language maps into it, and none of its subautomata accepts too much, so a
// small NFA is found by deleting from it for as long as the whole language is still accepted.
//
// A state is a set X of states of the minimal DFA, and may accept what all of them accept. So
// p → q may be an epsilon move if Xp ⊆ Xq, and may read a symbol that takes all of Xp into Xq.
// The states used here are those of the minimal DFAs of the language and of its reverse.

import { NONE } from '@finitary/core/internal';
import { type Bits, BitsIndex, bitsOf, isWithin, membersOf } from './bits.js';
import type { SmallDfa } from './small-dfa.js';

/** A transition of the universal automaton. */
export interface Link {
  readonly from: number;
  readonly to: number;
  /** The classes that it reads; none for an epsilon move. */
  readonly labels: readonly number[];
}

/** The states of the universal automaton that are worth trying, and their transitions. */
export class Universal {
  readonly size: number;
  readonly initial = 0;
  readonly final: number;
  /** The state for each state of the DFA. These are numbered first. */
  readonly residuals: readonly number[];
  private readonly sets: readonly Bits[];
  private readonly members: readonly number[][];
  private readonly images: (Bits | undefined)[][] = [];
  private readonly links = new Map<number, Link>();

  constructor(
    readonly dfa: SmallDfa,
    /** The states of the reversed DFA, as sets of the states of `dfa`. */
    private readonly columns: readonly Bits[],
    private readonly effort: { steps: number },
  ) {
    const rows = dfa.next.map(() => bitsOf(dfa.size, []).fill(-1));
    for (const column of columns) {
      for (const state of membersOf(column)) {
        for (let i = 0; i < column.length; i++) rows[state][i] &= column[i];
      }
    }
    const index = new BitsIndex();
    this.residuals = rows.map((row) => index.add(row));
    this.final = columns.map((column) => index.add(column))[0];
    this.sets = index.sets;
    this.members = this.sets.map(membersOf);
    this.size = this.sets.length;
    effort.steps += (dfa.size * columns.length) >> 3;
  }

  /** The residuals that are not unions of others: the states of the canonical residual NFA. */
  primes(): number[] {
    const primes = new Set<number>();
    for (const column of this.columns) {
      // A residual is prime if it is, for some word, a least one that has that word.
      const holders = membersOf(column).sort((a, b) => this.rank(b) - this.rank(a));
      const least: number[] = [];
      for (const state of holders) {
        if (!least.some((other) => isWithin(this.sets[state], this.sets[other]))) least.push(state);
      }
      for (const state of least) primes.add(state);
    }
    return [...primes].sort((a, b) => a - b);
  }

  /**
   * The transitions from `sources` that lead to the greatest languages among `states`. From
   * these and epsilon moves, all the other transitions follow.
   */
  linksFrom(sources: readonly number[], states: readonly number[]): Link[] {
    const targets = states.toSorted((a, b) => this.rank(a) - this.rank(b));
    const links = new Set<Link>();
    for (const from of sources) {
      for (const image of this.imagesOf(from)) {
        if (image)
          for (const to of this.least(image, targets, NONE)) links.add(this.link(from, to));
      }
      for (const to of this.least(this.sets[from], targets, from)) links.add(this.skip(from, to));
    }
    return [...links];
  }

  /** The transition that reads every class that it may. That may be none. */
  private link(from: number, to: number): Link {
    return this.cached(2 * (from * this.size + to), () => {
      const images = this.imagesOf(from);
      const labels = [...images.keys()].filter((label) => {
        const image = images[label];
        return image !== undefined && isWithin(image, this.sets[to]);
      });
      return { from, to, labels };
    });
  }

  /** Every transition that there may be from one state to another. */
  between(from: number, to: number): Link[] {
    const links = this.link(from, to).labels.length > 0 ? [this.link(from, to)] : [];
    if (from !== to && isWithin(this.sets[from], this.sets[to])) links.push(this.skip(from, to));
    return links;
  }

  private skip(from: number, to: number): Link {
    return this.cached(2 * (from * this.size + to) + 1, () => ({ from, to, labels: [] }));
  }

  private cached(key: number, make: () => Link): Link {
    let link = this.links.get(key);
    if (!link) this.links.set(key, (link = make()));
    return link;
  }

  private rank(state: number): number {
    return this.members[state].length;
  }

  /** Those of `ranked` whose sets hold `bits` and hold no other that does. */
  private least(bits: Bits, ranked: readonly number[], except: number): number[] {
    const { sets } = this;
    const found: number[] = [];
    this.effort.steps += ranked.length >> 2;
    for (const state of ranked) {
      if (state === except || !isWithin(bits, sets[state])) continue;
      if (!found.some((other) => isWithin(sets[other], sets[state]))) found.push(state);
    }
    return found;
  }

  /** Where each class takes the set of a state, if it leaves no member behind. */
  private imagesOf(state: number): (Bits | undefined)[] {
    const { next, classes, size } = this.dfa;
    const members = this.members[state];
    return (this.images[state] ??= classes.map((_, label) => {
      if (members.some((member) => next[member][label] === NONE)) return undefined;
      return bitsOf(
        size,
        members.map((member) => next[member][label]),
      );
    }));
  }
}
