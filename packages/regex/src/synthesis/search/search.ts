// Shares out the effort among the ways to shorten a regex. Effort is counted in steps and never by
// the clock, so a result does not depend on the machine. A million steps take about 0.15 s.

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
const TOTAL_STEPS = 3_000_000;
/** A regex longer than this is of no use to a reader, so it is worth thrice the steps. */
const UNREADABLE = 2000;
/** A regex this short has nothing to gain. */
const SHORT_ENOUGH = 9;
/** Polishing a regex of length n gets this many steps times n², so short ones are quick. */
const POLISHING_STEPS = 6;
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
    const end = begin + TOTAL_STEPS * (length > UNREADABLE ? 3 : 1) - this.spent;
    if (length <= SHORT_ENOUGH || table.size === 1 || end <= begin) return undefined;

    const searches = this.bothWays(SmallDfa.of(table), length);
    const shortest = (): number => Math.min(length, ...searches.map((search) => search.length));
    const polishing = (): number =>
      Math.min(POLISHING_STEPS * shortest() ** 2, (end - store.steps) / 2);
    for (let round = 0; round < NfaSearch.openings; round++) {
      for (const search of searches) {
        if (shortest() <= UNREADABLE && store.steps > begin + TOTAL_STEPS) break;
        search.open(round, (end - store.steps) * 0.4);
      }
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
