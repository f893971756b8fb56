// A DFA's rows, overlaid in one array so that they fill each other's gaps (Tarjan and Yao,
// "Storing a Sparse Table", 1979). A step is one look-up, as in a dense table, but the size follows
// the transitions, so a dictionary over thousands of characters fits.

import { type Budget, type IntList, NONE, grown, ints } from '@finitary/core/internal';
import type { Columns, Contexts } from '../program/columns.js';
import type { Subsets } from '../program/subsets.js';

/** The tag of a state without transitions. */
export const FINAL = -2;
const OPEN = -1;
const FREE = 0;

/**
 * `cells` holds pairs. A state is the index of its own pair: its tag, and its verdict. Its
 * transition on a column is the pair `1 + column` places on, if that holds the state and a target.
 */
export class PackedDfa {
  readonly cells: Int32Array;
  readonly columns: Columns;
  /** The initial state after a symbol of each column. */
  readonly starts: Int32Array;
  private readonly ahead: Contexts;
  private readonly lateVerdicts: IntList;

  constructor(subsets: Subsets, budget: Budget) {
    const { program, offsets, labels, targets, verdicts } = subsets;
    const [cells, states] = place(subsets, budget);
    states.forEach((state, id) => {
      cells[state + 1] = verdicts.data[id];
      for (let at = offsets.data[id]; at < offsets.data[id + 1]; at++) {
        cells[state + 3 + 2 * labels.data[at]] = states[targets.data[at]];
      }
    });
    this.cells = cells;
    this.columns = program.columns;
    this.starts = program.behind.of.map((context) => states[subsets.starts[context]]);
    this.ahead = program.ahead;
    this.lateVerdicts = subsets.lateVerdicts;
  }

  /** What a verdict below `NONE`, which depends on the next symbol, comes to before a column. */
  settle(verdict: number, column: number): number {
    return verdict >= NONE ? verdict : this.lateVerdicts.data[-2 - verdict + this.ahead.of[column]];
  }
}

/** Gives each row the first place where it fits, among the last few rows' worth of cells. */
function place(subsets: Subsets, budget: Budget): [cells: Int32Array, states: Int32Array] {
  const { program, offsets, labels } = subsets;
  const width = 2 * (program.columns.count + 2);
  const states = ints(subsets.size, budget);
  let cells = ints(4 * width, budget);
  for (let id = 0, firstFree = 2, top = 2; id < states.length; id++) {
    const row = labels.data.subarray(offsets.data[id], offsets.data[id + 1]);
    if (top + 3 * width > cells.length) cells = grown(cells, 2 * cells.length, budget);
    firstFree = Math.max(firstFree, top - 2 * width);
    while (cells[firstFree] !== FREE) firstFree += 2;
    let state = firstFree;
    while (!fits(cells, state, row)) state += 2;
    budget.tick(state - firstFree + 1);
    cells[state] = row.length === 0 ? FINAL : OPEN;
    for (const column of row) cells[state + 2 + 2 * column] = state;
    states[id] = state;
    top = Math.max(top, state);
  }
  return [cells, states];
}

function fits(cells: Int32Array, state: number, row: Int32Array): boolean {
  if (cells[state] !== FREE) return false;
  for (let i = 0; i < row.length; i++) if (cells[state + 2 + 2 * row[i]] !== FREE) return false;
  return true;
}
