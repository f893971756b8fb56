// Shares out the effort among the ways to shorten a regex. Effort is counted in steps and never by
// the clock, so a result does not depend on the machine.

import type { Table } from '@finitary/core/internal';
import type { Eliminator, Outcome } from '../eliminator.js';
import { mirror } from '../rewrite/mirror.js';
import type { Term, TermStore } from '../rewrite/term.js';
import { NfaSearch } from './nfa-search.js';
import { SmallDfa } from './small-dfa.js';
import { Universal } from './universal.js';

/** Setting up a search is cubic in the states, and no larger one would finish within the steps. */
const MAX_STATES = 1000;
const MAX_TRANSITIONS = 50_000;
/** The steps for all the searches of one call. */
const TOTAL_STEPS = 2_000_000;
/** A regex longer than this is of no use to a reader, so it is worth four times the steps. */
const UNREADABLE = 2000;
/** A regex this short has nothing to gain. */
const SHORT_ENOUGH = 9;
/** A regex of length n gets at most this many steps times n², so short ones are quick. */
const SEARCHING_STEPS = 24;
/** Of those, each stage after the openings gets at most this many. */
const POLISHING_STEPS = 4;
/** The part of the remaining steps that one opening may use up. */
const OPENING_SHARE = 0.4;
/** A direction whose first results are this much worse than the best is not pursued. */
const CONTENDER = 1.3;

/** Whether a DFA is small enough to search. */
export function isSearchable({ size, targets }: Table<unknown>): boolean {
  return size <= MAX_STATES && targets.length <= MAX_TRANSITIONS;
}

/** The searches of one call. */
export class Search {
  private readonly store: TermStore;
  private spent = 0;

  constructor(private readonly eliminator: Eliminator) {
    this.store = eliminator.store;
  }

  /** A term shorter than `length` for a minimal DFA, if one turns up. `plain` has that length. */
  below(table: Table<unknown>, length: number, plain?: Outcome): Term | undefined {
    const { store, eliminator } = this;
    const begin = store.steps;
    /** The steps that are left for shortening a regex of some length. */
    const stepsFor = (length: number): number => {
      const total = TOTAL_STEPS * (length > UNREADABLE ? 4 : 1) - this.spent;
      return Math.min(total, SEARCHING_STEPS * length ** 2) - (store.steps - begin);
    };
    if (length <= SHORT_ENOUGH || table.size === 1 || stepsFor(length) < table.size ** 2) {
      return undefined;
    }

    const searches = this.bothWays(SmallDfa.of(table), length);
    const shortest = (): number => Math.min(length, ...searches.map((search) => search.length));
    const polishing = (): number =>
      Math.min(POLISHING_STEPS * shortest() ** 2, stepsFor(shortest()) / 2);
    for (let opening = 0; opening < NfaSearch.openings; opening++) {
      for (const search of searches) search.open(opening, stepsFor(shortest()) * OPENING_SHARE);
    }
    for (const search of searches) {
      if (search.score <= CONTENDER * shortest()) search.improve(polishing());
    }

    const winner = searches.find(
      (search) => search.length < length && search.length === shortest(),
    );
    const found = winner?.best ?? plain;
    const best = found && eliminator.reorder(found, polishing() / 2);
    this.spent += store.steps - begin;
    if (!best || best.cost >= length) return undefined;
    return winner && winner !== searches[0] ? mirror(store, best.term) : best.term;
  }

  /** A search for the language and one for its reverse; none if the reverse is too large. */
  private bothWays(dfa: SmallDfa, length: number): NfaSearch[] {
    const { store, eliminator } = this;
    const backward = dfa.reversed(2 * MAX_STATES, store);
    const forward = backward?.dfa.reversed(Infinity, store);
    if (!backward || !forward) return [];
    return [
      new NfaSearch(new Universal(dfa, backward.subsets, store), eliminator, length),
      new NfaSearch(new Universal(backward.dfa, forward.subsets, store), eliminator, length),
    ];
  }
}
