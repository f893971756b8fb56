import { type Budget, type Table, bytes, ints } from '@finitary/core/internal';
import { incoming } from './reverse.js';

/** Marks with 1 each state that some word reaches from an initial state. */
export function accessible(table: Table<unknown>, budget?: Budget): Uint8Array {
  const marks = bytes(table.size, budget);
  for (const state of table.initials) marks[state] = 1;
  return spread(marks, table.offsets, table.targets, budget);
}

/** Most automata are numbered so that a few sweeps find the answer, with no reverse index. */
const MAX_SWEEPS = 4;

/** Marks with 1 each state from which some word leads to an accepting state. */
export function coaccessible(table: Table<unknown>, budget?: Budget): Uint8Array {
  const marks = bytes(table.size, budget);
  marks.set(table.accepting);
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    if (sweepBackward(table, marks)) return marks;
  }
  const { offsets, sources } = incoming(table, budget);
  return spread(marks, offsets, sources, budget);
}

/** Marks each state that has a marked target. True if a further sweep can mark no more. */
function sweepBackward({ offsets, targets, size }: Table<unknown>, marks: Uint8Array): boolean {
  let changed = false;
  let unmarked = false;
  for (let state = size - 1; state >= 0; state--) {
    if (marks[state] === 1) continue;
    const end = offsets[state + 1];
    let at = offsets[state];
    while (at < end && marks[targets[at]] === 0) at++;
    if (at < end) {
      marks[state] = 1;
      changed = true;
    } else {
      unmarked = true;
    }
  }
  return !changed || !unmarked;
}

/** Marks everything that can be reached from a marked node of a graph. */
function spread(
  marks: Uint8Array,
  offsets: Int32Array,
  neighbours: Int32Array,
  budget?: Budget,
): Uint8Array {
  const queue = ints(marks.length, budget);
  let length = 0;
  for (let node = 0; node < marks.length; node++) if (marks[node] === 1) queue[length++] = node;
  for (let head = 0; head < length; head++) {
    const end = offsets[queue[head] + 1];
    for (let at = offsets[queue[head]]; at < end; at++) {
      if (marks[neighbours[at]] === 1) continue;
      marks[neighbours[at]] = 1;
      queue[length++] = neighbours[at];
    }
  }
  budget?.tick(length);
  return marks;
}

/**
 * All states, each one after all of its targets; `undefined` if the table has a cycle.
 * The depth-first search stops at the first cycle, which most cyclic tables show at once.
 */
export function targetsFirstOrder(table: Table<unknown>, budget?: Budget): Int32Array | undefined {
  const { offsets, targets, size } = table;
  const DONE = -1;
  // 0 for a state not met yet; for one on the stack, the position to go on from, plus one.
  const cursors = ints(size, budget);
  // Finished states fill it from the front, and the stack grows down from the back.
  const order = ints(size, budget);
  let finished = 0;
  for (let root = size - 1, top = size; root >= 0; root--) {
    if (cursors[root] === DONE) continue;
    cursors[(order[--top] = root)] = offsets[root] + 1;
    while (top < size) {
      const state = order[top];
      const end = offsets[state + 1];
      let at = cursors[state] - 1;
      while (at < end && cursors[targets[at]] === DONE) at++;
      if (at === end) {
        top++;
        cursors[(order[finished++] = state)] = DONE;
      } else if (cursors[targets[at]] === 0) {
        cursors[state] = at + 1;
        cursors[(order[--top] = targets[at])] = offsets[targets[at]] + 1;
      } else {
        return undefined;
      }
    }
  }
  return order;
}
