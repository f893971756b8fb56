import { symbolsOf } from '../alphabet/alphabet.js';
import { CODE_POINTS, isHighSurrogate, isLowSurrogate } from '../alphabet/characters.js';
import { TEXT_SIZE } from '../keys.js';
import { StateSet } from './state-set.js';
import { NONE, type Table } from './table.js';

/** Whether a table accepts a word. */
export function tableAccepts<I>(table: Table<I>, word: Iterable<I> | string): boolean {
  if (table.isDeterministic) {
    let state = table.initials[0];
    const step = (label: number): boolean => (state = table.step(state, label)) !== NONE;
    return feed(table, word, step) && table.accepting[state] === 1;
  }
  let [current, next] = scratchSets(table);
  current.start(table);
  const step = (label: number): boolean => {
    next.step(table, current, label);
    [current, next] = [next, current];
    return current.size > 0;
  };
  const accepted = feed(table, word, step) && current.accepts(table);
  scratch.set(table, [current, next]);
  return accepted;
}

/** Kept between calls, so that a short word costs little on a large NFA. */
const scratch = new WeakMap<Table<unknown>, [StateSet, StateSet]>();

/** Takes the sets out of the cache: the word's iterator may itself run this table. */
function scratchSets(table: Table<unknown>): [StateSet, StateSet] {
  const sets = scratch.get(table);
  scratch.delete(table);
  return sets ?? [new StateSet(table.size), new StateSet(table.size)];
}

/** Hands each symbol's class to `step`. False if that fails or the word is not over the alphabet. */
function feed<I>(
  { alphabet, classes }: Table<I>,
  word: Iterable<I> | string,
  step: (label: number) => boolean,
): boolean {
  const overCodePoints = alphabet[TEXT_SIZE] === CODE_POINTS;
  let previous = NONE;
  for (const symbol of symbolsOf(alphabet, word)) {
    const index = alphabet.indexOf(symbol);
    if (index < 0 || !step(classes.classOf(index))) return false;
    // A string would hold these two symbols as one code point, so no language has them.
    if (overCodePoints && isHighSurrogate(previous) && isLowSurrogate(index)) return false;
    previous = index;
  }
  return true;
}
