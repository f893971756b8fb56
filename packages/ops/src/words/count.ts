// In a DFA, words and accepting paths correspond, if a transition counts once for each symbol of
// its class. Counts are pushed forward from the initial state and dropped once they are passed on.

import type { Automaton } from '@finitary/core';
import { Budget, NONE, StateSet, type Table, ints, tableOf } from '@finitary/core/internal';
import { targetsFirstOrder } from '../structure/reachability.js';
import { countByPowers } from './count-by-powers.js';
import { type LengthOptions, Slice, boundsOf } from './slice.js';
import { Tally, checkBits, classSizes } from './tally.js';

/**
 * The number of words that `a` accepts, exactly. An infinite language needs `length` or
 * `maxLength`, and is an `ArgumentError` without.
 */
export function countWords<I>(a: Automaton<I>, options: LengthOptions = {}): bigint {
  const table = tableOf(a);
  const bounds = boundsOf(options);
  const budget = new Budget('countWords', options, table.size);
  const slice = Slice.of(table, bounds, budget);
  if (!slice) return 0n;
  if (slice.isWhole) return countAcyclic(slice.table, budget);
  const { size, targets } = slice.table;
  const powersWin = size ** 3 * STEPS_PER_PRODUCT < slice.max * targets.length;
  return powersWin ? countByPowers(slice, budget) : countByPosition(slice, budget);
}

/** About how many single steps cost as much as the products that make one entry of a power. */
const STEPS_PER_PRODUCT = 500;

/** Counts the words that are in each state after 0, 1, 2… symbols. */
function countByPosition(slice: Slice<unknown>, budget: Budget): bigint {
  const { size, offsets, labels, targets, accepting, initials } = slice.table;
  const sizes = classSizes(slice.table);
  budget.checkStates(slice.max);
  let [states, nextStates] = [new StateSet(size, budget), new StateSet(size, budget)];
  let [tally, nextTally] = [new Tally(size, budget), new Tally(size, budget)];
  states.add(initials[0]);
  tally.add(initials[0], 1n, 0);
  let total = 0n;
  for (let position = 0; states.size > 0; position++) {
    for (let i = 0; i < states.size; i++) {
      const state = states.members[i];
      const bits = tally.bits[state];
      const count = tally.take(state);
      if (accepting[state] === 1 && position >= slice.min) total += count;
      for (let at = offsets[state]; at < offsets[state + 1]; at++) {
        if (!slice.canFinish(targets[at], position + 1)) continue;
        nextStates.add(targets[at]);
        nextTally.addTimes(targets[at], count, bits, sizes[labels[at]]);
      }
    }
    states.clear();
    [states, nextStates, tally, nextTally] = [nextStates, states, nextTally, tally];
  }
  return total;
}

/** Counts the words that lead to each state, in topological order. */
function countAcyclic(table: Table<unknown>, budget: Budget): bigint {
  const { offsets, labels, targets, accepting } = table;
  const sizes = classSizes(table);
  const entries = ints(table.size, budget);
  for (let at = 0; at < targets.length; at++) entries[targets[at]]++;

  /** The state that all transitions of `state` lead to, and no others do, or `NONE`. */
  const soleSuccessor = (state: number): number => {
    const [start, end] = [offsets[state], offsets[state + 1]];
    if (start === end || entries[targets[start]] !== end - start) return NONE;
    for (let at = start + 1; at < end; at++) if (targets[at] !== targets[start]) return NONE;
    return targets[start];
  };

  const tally = new Tally(table.size, budget);
  tally.add(table.initials[0], 1n, 0);
  let total = 0n;
  for (let state of (targetsFirstOrder(table, budget) as Int32Array).reverse()) {
    let bits = tally.bits[state];
    let count = tally.take(state);
    if (count === 0n) continue;

    const links: Link[] = [];
    for (let next; (next = soleSuccessor(state)) !== NONE; state = next) {
      let width = 0;
      for (let at = offsets[state]; at < offsets[state + 1]; at++) width += sizes[labels[at]];
      links.push(2 * width + accepting[state]);
      bits += Math.log2(width);
    }
    if (links.length > 0) {
      checkBits(bits);
      const { through, ending } = countChain(links, 0, links.length, budget);
      total += count * ending;
      count *= through;
    }

    if (accepting[state] === 1) total += count;
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      tally.addTimes(targets[at], count, bits, sizes[labels[at]]);
    }
  }
  return total;
}

/** A state of a chain: twice the number of symbols that lead on, plus 1 if it is accepting. */
type Link = number;

/**
 * The words that pass through a chain, and those that end in it. Multiplying halves keeps the
 * factors of equal size, where one link at a time would take quadratic time.
 */
function countChain(
  links: readonly Link[],
  start: number,
  end: number,
  budget: Budget,
): { through: bigint; ending: bigint } {
  if (end - start === 1) {
    return { through: BigInt(links[start] >> 1), ending: BigInt(links[start] & 1) };
  }
  const middle = (start + end) >>> 1;
  const front = countChain(links, start, middle, budget);
  const back = countChain(links, middle, end, budget);
  budget.tick(end - start);
  return {
    through: front.through * back.through,
    ending: front.ending + front.through * back.ending,
  };
}
