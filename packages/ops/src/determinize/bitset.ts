// The subset construction for a small NFA. A subset is 64 bits, held as a low and a high word and
// numbered by a pair table. Each transition carries the closure of its target as such a mask, so
// a step is a few ORs. The result is the very table that the general construction gives.

import { type Budget, NONE, RowWriter, StateSet, type Table, ints } from '@finitary/core/internal';
import { PairTable } from '../tables/pair-table.js';
import { ABSORBING, PASSING, rolesOf } from './roles.js';

/** The bits of two words. */
const MAX_STATES = 64;
/** Each step scans every class, which must cost no more than the rest of the step. */
const MAX_CLASSES = 64;

/** Whether {@link determinizeByBitsets} can take a table. */
export function fitsBitsets(nfa: Table<unknown>): boolean {
  return nfa.size <= MAX_STATES && nfa.classes.count <= MAX_CLASSES;
}

/** Determinizes a table that {@link fitsBitsets}. */
export function determinizeByBitsets<I>(nfa: Table<I>, budget: Budget): Table<I> {
  const { roles, absorbing } = rolesOf(nfa, budget);
  const [acceptingLow, acceptingHigh] = maskOf(nfa.size, (q) => nfa.accepting[q] === 1);
  const [absorbingLow, absorbingHigh] = maskOf(nfa.size, (q) => roles[q] === ABSORBING);
  const [sinkLow, sinkHigh] = maskOf(nfa.size, (q) => q === absorbing);
  const subsets = new PairTable(budget);
  const intern = (low: number, high: number): number =>
    absorbing !== NONE && ((low & absorbingLow) | (high & absorbingHigh)) !== 0
      ? subsets.intern(sinkLow, sinkHigh)
      : subsets.intern(low, high);

  const closures = closureMasks(nfa, roles);
  const start = ints(2);
  for (const state of nfa.initials) {
    start[0] |= closures[2 * state];
    start[1] |= closures[2 * state + 1];
  }
  intern(start[0], start[1]);

  const { count } = nfa.classes;
  const successors = ints(2 * count);
  const rows = new RowWriter(budget);
  for (let subset = 0; subset < subsets.size; subset++) {
    const low = subsets.lefts[subset];
    const high = subsets.rights[subset];
    addSuccessors(nfa, closures, low, 0, successors);
    addSuccessors(nfa, closures, high, 32, successors);
    for (let label = 0; label < count; label++) {
      const nextLow = successors[2 * label];
      const nextHigh = successors[2 * label + 1];
      if ((nextLow | nextHigh) === 0) continue;
      successors[2 * label] = successors[2 * label + 1] = 0;
      rows.add(label, intern(nextLow, nextHigh));
    }
    rows.endRow(((low & acceptingLow) | (high & acceptingHigh)) !== 0);
  }
  return rows.finish(nfa.classes, [0], true);
}

/** ORs the successors of the states in one word into `successors`, two words for each label. */
function addSuccessors(
  { offsets, labels, targets }: Table<unknown>,
  closures: Int32Array,
  word: number,
  firstState: number,
  successors: Int32Array,
): void {
  for (; word !== 0; word &= word - 1) {
    const state = firstState + 31 - Math.clz32(word & -word);
    for (let at = offsets[state + 1] - 1; at >= offsets[state] && labels[at] >= 0; at--) {
      successors[2 * labels[at]] |= closures[2 * targets[at]];
      successors[2 * labels[at] + 1] |= closures[2 * targets[at] + 1];
    }
  }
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

function maskOf(size: number, has: (state: number) => boolean): [low: number, high: number] {
  const mask: [number, number] = [0, 0];
  for (let state = 0; state < size; state++) if (has(state)) mask[state >> 5] |= 1 << (state & 31);
  return mask;
}
