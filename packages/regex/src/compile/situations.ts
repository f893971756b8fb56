import { type Budget, NONE } from '@finitary/core/internal';
import { Captures } from './captures.js';
import type { SpanAutomaton } from './span-automaton.js';

/** About what one situation takes on the heap, with its key and its entry in the map. */
const SITUATION_BYTES = 600;

/** All that a state knows besides what is left to match. Equal situations are one object. */
export interface Situation {
  /** 0 for the situation with no tracker, duty or capture, which no symbol changes. */
  readonly id: number;
  /** The state of each span that looks back and may still hold, in increasing order. */
  readonly trackers: readonly number[];
  /** The duties that the rest of the text must meet, in increasing order. */
  readonly duties: readonly number[];
  readonly captures: Captures;
  /** The situation after each class, once it is known; `null` where a duty fails. */
  readonly next: (Situation | null | undefined)[];
}

/** The situations of one pattern, and how they change. */
export class Situations {
  /** Every situation, by its id. */
  readonly all: Situation[] = [];
  readonly plain: Situation = {
    id: 0,
    trackers: [],
    duties: [],
    captures: Captures.none,
    next: [],
  };
  private readonly byKey = new Map<string, Situation>();

  constructor(
    /** The automaton that each span state belongs to. */
    private readonly owners: readonly SpanAutomaton[],
    private readonly budget: Budget,
  ) {
    this.all.push(this.plain);
  }

  of(trackers: readonly number[], duties: readonly number[], captures: Captures): Situation {
    if (trackers.length + duties.length + captures.key.length === 0) return this.plain;
    const key = `${trackers.join()}|${duties.join()}|${captures.key}`;
    let situation = this.byKey.get(key);
    if (!situation) {
      this.budget.reserve(SITUATION_BYTES + 8 * key.length);
      situation = { id: this.all.length, trackers, duties, captures, next: [] };
      this.all.push(situation);
      this.byKey.set(key, situation);
    }
    return situation;
  }

  /** Whether the text may end here. */
  accepts({ duties }: Situation): boolean {
    return duties.every((duty) => this.owners[duty].accepts(duty));
  }

  /** The situation after a symbol of a class, or `null` if that breaks a duty. */
  step(from: Situation, label: number): Situation | null {
    let next = from.next[label];
    if (next === undefined) {
      this.budget.reserve(8);
      const advance = (state: number): number => this.owners[state].step(state, label);
      const duties = from.duties.map(advance);
      const trackers = from.trackers.map(advance).filter((state) => state !== NONE);
      next = from.next[label] = duties.includes(NONE)
        ? null
        : this.of(trackers, this.reduced(duties), from.captures.step(label));
    }
    return next;
  }

  withDuty(from: Situation, duty: number): Situation {
    if (duty === this.owners[duty].met) return from;
    return this.of(from.trackers, this.reduced([...from.duties, duty]), from.captures);
  }

  withCaptures(from: Situation, captures: Captures): Situation {
    return this.of(from.trackers, from.duties, captures);
  }

  /** Forgets the trackers and the captures that have no bit here, which nothing will ask for. */
  narrowed(from: Situation, spanBits: number, readBits: number): Situation {
    const trackers = from.trackers.filter((state) => this.owners[state].bit & spanBits);
    const captures = from.captures.keep(readBits);
    const isSame = trackers.length === from.trackers.length && captures.key === from.captures.key;
    return isSame ? from : this.of(trackers, from.duties, captures);
  }

  /** In order, and without the duties that are met, or that another one implies. */
  private reduced(duties: number[]): number[] {
    const { owners, budget } = this;
    const open = duties
      .sort((a, b) => a - b)
      .filter((duty, i) => duty !== owners[duty].met && (i === 0 || duty !== duties[i - 1]));
    budget.tick(open.length ** 2);
    const implies = (other: number, duty: number): boolean =>
      other !== duty && owners[other] === owners[duty] && owners[duty].implies(other, duty, budget);
    return open.filter((duty) => !open.some((other) => implies(other, duty)));
  }
}
