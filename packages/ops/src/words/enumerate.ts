// Shortlex enumeration, one length after another (after Ackerman and Shallit, 2009). A depth-first
// walk tries only symbols that can still finish a word of the current length, so it never runs
// into a dead end. It follows all runs of an NFA at once, so nothing is determinized.

import { type Automaton, Word } from '@finitary/core';
import {
  Budget,
  CREATE,
  EPSILON,
  NONE,
  RangeSet,
  StateSet,
  type Table,
  countAtMost,
  tableOf,
} from '@finitary/core/internal';
import { longestLength, longestLengths } from '../language/lengths.js';
import { usefulPart } from '../language/reachability.js';
import { Finishers } from './finishers.js';
import { type Bounds, type LengthOptions, boundsOf } from './slice.js';

/**
 * The words of `a`, each once: shorter ones first, and those of one length in the order of the
 * alphabet. It is lazy, so an infinite language is fine. The limits cover the whole iteration.
 */
export function words<I>(a: Automaton<I>, options: LengthOptions = {}): IterableIterator<Word<I>> {
  const table = tableOf(a);
  const bounds = boundsOf(options);
  const budget = new Budget('words', options, table.size);
  return enumerate(usefulPart(table, budget), bounds, budget);
}

function* enumerate<I>(table: Table<I>, { min, max }: Bounds, budget: Budget): Generator<Word<I>> {
  const last = Math.min(max, longestLength(table, longestLengths(table, budget)));
  if (!table.accepting.includes(1)) return;
  const finishers = new Finishers(table, budget);
  const walk = new Walk(table, finishers, budget);
  for (let length = min; length <= last; length++) {
    finishers.prepare(length);
    if (table.initials.some((state) => finishers.has(state, length))) yield* walk.words(length);
  }
}

/** One position of the word being spelled. */
interface Choice {
  /** The states that the symbols before it lead to, and that can finish the word. */
  readonly states: readonly number[];
  /** The indices of the symbols that may stand here. */
  readonly symbols: RangeSet;
  /** The one that does, or `NONE` before the first. */
  index: number;
}

class Walk<I> {
  private readonly reached: StateSet;

  constructor(
    private readonly table: Table<I>,
    private readonly finishers: Finishers,
    private readonly budget: Budget,
  ) {
    this.reached = new StateSet(table.size, budget);
  }

  /** The words of one length, which must have some. */
  *words(length: number): Generator<Word<I>> {
    const { table, reached } = this;
    if (length === 0) return yield Word.of<I>();
    reached.clear();
    for (const state of table.initials) this.reach(state, length);
    const choices = [this.choice(length)];
    const symbols: I[] = [];
    while (choices.length > 0) {
      const position = choices.length - 1;
      const choice = choices[position];
      choice.index = nextMember(choice.symbols, choice.index);
      if (choice.index === NONE) {
        choices.pop();
        continue;
      }
      symbols[position] = table.alphabet.symbolAt(choice.index);
      this.budget.tick();
      if (choices.length === length) {
        yield Word[CREATE](symbols.slice());
      } else {
        this.step(choice, length - choices.length);
        choices.push(this.choice(length - choices.length));
      }
    }
  }

  private reach(state: number, remaining: number): void {
    if (this.finishers.has(state, remaining)) this.reached.add(state);
  }

  /** Sets `reached` to where the chosen symbol leads. */
  private step({ states, index }: Choice, remaining: number): void {
    const { table } = this;
    const label = table.classes.classOf(index);
    this.reached.clear();
    for (const state of states) {
      const end = table.offsets[state + 1];
      for (let at = table.lowerBound(state, label); at < end && table.labels[at] === label; at++) {
        this.reach(table.targets[at], remaining);
      }
    }
  }

  /** Follows the epsilon moves of `reached`, and finds the symbols that may come next. */
  private choice(remaining: number): Choice {
    const { offsets, labels, targets, classes } = this.table;
    const { reached, finishers } = this;
    const states: number[] = [];
    const sets: RangeSet[] = [];
    for (let i = 0; i < reached.size; i++) {
      const state = reached.members[i];
      states.push(state);
      for (let at = offsets[state]; at < offsets[state + 1]; at++) {
        if (labels[at] === EPSILON) this.reach(targets[at], remaining);
        else if (finishers.has(targets[at], remaining - 1)) sets.push(classes.sets[labels[at]]);
      }
    }
    this.budget.tick(reached.size);
    const symbols = RangeSet.unionOf(states.length > 1 ? [...new Set(sets)] : sets);
    return { states, symbols, index: NONE };
  }
}

/** The least member above `index`, or `NONE`. */
function nextMember({ bounds }: RangeSet, index: number): number {
  const passed = countAtMost(bounds, index + 1);
  if (passed % 2 === 1) return index + 1;
  return passed < bounds.length ? bounds[passed] : NONE;
}
