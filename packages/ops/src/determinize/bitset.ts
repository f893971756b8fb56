// The subset construction for a small NFA. A subset is 64 bits, held as a low and a high word and
// numbered by a pair table. The successors of every four states are worked out beforehand, closure
// included, so a step is a few ORs. The result is the very table that the general method gives.

import { type Budget, NONE, RowWriter, StateSet, type Table, ints } from '@finitary/core/internal';
import { PairTable } from '../tables/pair-table.js';
import { ABSORBING, PASSING, rolesOf } from './roles.js';

/** The bits of two words. */
const MAX_STATES = 64;
/** Set-up and each step cost time for every class, used or not. Past this, lists are quicker. */
const MAX_CLASSES = 8;

/** Whether {@link determinizeByBitsets} can take a table. */
export function fitsBitsets(nfa: Table<unknown>): boolean {
  return nfa.size <= MAX_STATES && nfa.classes.count <= MAX_CLASSES;
}

/** Determinizes a table that {@link fitsBitsets}. */
export function determinizeByBitsets<I>(nfa: Table<I>, budget: Budget): Table<I> {
  const { roles, absorbing } = rolesOf(nfa, budget);
  const accepting = maskOf(nfa.size, (q) => nfa.accepting[q] === 1);
  const absorbers = maskOf(nfa.size, (q) => roles[q] === ABSORBING);
  const sink = maskOf(nfa.size, (q) => q === absorbing);
  const subsets = new PairTable(budget, nfa.size < 32 ? 2 ** nfa.size : Infinity, 1);
  const intern = (low: number, high: number): number =>
    absorbing !== NONE && meets(absorbers, low, high)
      ? subsets.intern(sink[0], sink[1])
      : subsets.intern(low, high);

  const closures = closureMasks(nfa, roles);
  const start = ints(2);
  for (const state of nfa.initials) include(start, 0, closures, 2 * state);
  intern(start[0], start[1]);

  const { count } = nfa.classes;
  const nibbles = (nfa.size + 3) >> 2;
  const steps = stepMasks(nfa, closures, nibbles);
  const rows = new RowWriter(budget);
  for (let subset = 0; subset < subsets.size; subset++) {
    const low = subsets.lefts[subset];
    const high = subsets.rights[subset];
    for (let label = 0; label < count; label++) {
      let nextLow = 0;
      let nextHigh = 0;
      for (let nibble = 0; nibble < nibbles; nibble++) {
        const bits = ((nibble < 8 ? low : high) >> (4 * (nibble & 7))) & 15;
        const at = 2 * (16 * (label * nibbles + nibble) + bits);
        nextLow |= steps[at];
        nextHigh |= steps[at + 1];
      }
      if ((nextLow | nextHigh) !== 0) rows.add(label, intern(nextLow, nextHigh));
    }
    rows.endRow(meets(accepting, low, high));
  }
  return rows.finish(nfa.classes, [0], true);
}

/**
 * For each label, each group of four states, and each of that group's 16 subsets, in this order:
 * the two words of the subset's successor.
 */
function stepMasks(nfa: Table<unknown>, closures: Int32Array, nibbles: number): Int32Array {
  const { offsets, labels, targets } = nfa;
  const steps = ints(32 * nibbles * nfa.classes.count);
  for (let state = 0; state < nfa.size; state++) {
    for (let at = nfa.lowerBound(state, 0); at < offsets[state + 1]; at++) {
      const entry = 16 * (labels[at] * nibbles + (state >> 2)) + (1 << (state & 3));
      include(steps, 2 * entry, closures, 2 * targets[at]);
    }
  }
  for (let entry = 0; 2 * entry < steps.length; entry++) {
    const lowest = entry & -entry & 15;
    include(steps, 2 * entry, steps, 2 * (entry - lowest));
    include(steps, 2 * entry, steps, 2 * ((entry & ~15) + lowest));
  }
  return steps;
}

/** Two words for each state: its closure, without the passing states. */
function closureMasks(nfa: Table<unknown>, roles: Uint8Array): Int32Array {
  const masks = ints(2 * nfa.size);
  const closure = new StateSet(nfa.size);
  for (let state = 0; state < nfa.size; state++) {
    closure.clear();
    closure.add(state);
    closure.close(nfa);
    for (let i = 0; i < closure.size; i++) {
      const member = closure.members[i];
      if (roles[member] !== PASSING) masks[2 * state + (member >> 5)] |= 1 << (member & 31);
    }
  }
  return masks;
}

function maskOf(size: number, has: (state: number) => boolean): Int32Array {
  const mask = ints(2);
  for (let state = 0; state < size; state++) if (has(state)) mask[state >> 5] |= 1 << (state & 31);
  return mask;
}

function meets(mask: Int32Array, low: number, high: number): boolean {
  return ((low & mask[0]) | (high & mask[1])) !== 0;
}

/** ORs the mask at one position into the mask at another. */
function include(into: Int32Array, at: number, from: Int32Array, fromAt: number): void {
  into[at] |= from[fromAt];
  into[at + 1] |= from[fromAt + 1];
}
