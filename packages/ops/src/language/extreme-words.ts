// Each state is given the length of its shortest, or longest, word. The word is then spelled
// from the front, following all runs on which that length falls by one with each symbol. A state
// is on those runs at one position only, so the time is linear, and the choice among words of
// equal length depends on the language alone.

import { ArgumentError, type Automaton, type Limits, Word } from '@finitary/core';
import {
  Budget,
  CREATE,
  EPSILON,
  NONE,
  StateSet,
  TEXT_SIZE,
  type Table,
  ints,
  tableOf,
} from '@finitary/core/internal';
import { byReadability, readableIndex } from '../align/readable.js';
import { longestLength, longestLengths, shortestLengths } from './lengths.js';
import { usefulPart } from './reachability.js';

/** A shortest word that `a` accepts, or `undefined` if it accepts none. */
export function shortestWord<I>(a: Automaton<I>, options?: Limits): Word<I> | undefined {
  const budget = new Budget('shortestWord', options, tableOf(a).size);
  const table = usefulPart(tableOf(a), budget);
  if (!table.accepting.includes(1)) return undefined;
  const shortest = shortestLengths(table, budget);
  const length = table.initials.reduce((least, q) => Math.min(least, shortest[q]), Infinity);
  return spell(table, shortest, length, budget);
}

/**
 * A longest word that `a` accepts, or `undefined` if it accepts none.
 * An infinite language is an `ArgumentError`.
 */
export function longestWord<I>(a: Automaton<I>, options?: Limits): Word<I> | undefined {
  const budget = new Budget('longestWord', options, tableOf(a).size);
  const table = usefulPart(tableOf(a), budget);
  if (!table.accepting.includes(1)) return undefined;
  const longest = longestLengths(table, budget);
  const length = longestLength(table, longest);
  if (length < Infinity) return spell(table, longest, length, budget);
  throw new ArgumentError(
    'The language is infinite, so no word is longest. Ask isFiniteLanguage first.',
    'automaton',
  );
}

/** A word of this length, along the states whose entry in `lengths` is what remains of it. */
function spell<I>(table: Table<I>, lengths: Int32Array, length: number, budget: Budget): Word<I> {
  const { offsets, labels, targets, alphabet } = table;
  const choose = chooser(table, budget);
  const symbols: I[] = [];
  let current = new StateSet(table.size, budget);
  let next = new StateSet(table.size, budget);
  for (const state of table.initials) if (lengths[state] === length) current.add(state);

  for (let remaining = length; remaining > 0; remaining--) {
    let index = NONE;
    for (let i = 0; i < current.size; i++) {
      const state = current.members[i];
      for (let at = offsets[state]; at < offsets[state + 1]; at++) {
        const rest = lengths[targets[at]];
        if (labels[at] !== EPSILON && rest === remaining - 1) index = choose(index, labels[at]);
        else if (labels[at] === EPSILON && rest === remaining) current.add(targets[at]);
      }
    }
    symbols.push(alphabet.symbolAt(index));
    const label = table.classes.classOf(index);
    next.clear();
    for (let i = 0; i < current.size; i++) {
      const state = current.members[i];
      const end = offsets[state + 1];
      for (let at = table.lowerBound(state, label); at < end && labels[at] === label; at++) {
        if (lengths[targets[at]] === remaining - 1) next.add(targets[at]);
      }
    }
    [current, next] = [next, current];
    budget.tick(current.size);
  }
  return Word[CREATE](symbols);
}

/** Makes a function that gives the most readable of one symbol, or `NONE`, and those of a class. */
function chooser(
  { alphabet, classes }: Table<unknown>,
  budget: Budget,
): (index: number, label: number) => number {
  const isText = alphabet[TEXT_SIZE] > 0;
  const best = ints(classes.count, budget).fill(NONE);
  return (index, label) => {
    if (best[label] === NONE) best[label] = readableIndex(alphabet, classes.sets[label]);
    if (index === NONE || index === best[label]) return best[label];
    const order = isText ? byReadability(index, best[label]) : index - best[label];
    return order < 0 ? index : best[label];
  };
}
