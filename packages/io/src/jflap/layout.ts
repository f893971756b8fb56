// JFLAP draws each state where the file puts it. Here states stand in columns by their distance
// from the start. Every other column is shifted, so that an edge seldom runs through a state.

import type { Table } from '@finitary/core/internal';

const MARGIN = 90;
const COLUMN_WIDTH = 150;
const ROW_HEIGHT = 120;
/** How far each column is shifted down. No three neighbours are in line. */
const SHIFTS = [40, 0, 60, 20, 80];

/** The position of each state. With `extraStart`, the first column is left to the state `size`. */
export function layOut(table: Table<unknown>, extraStart: boolean): [x: number, y: number][] {
  const { offsets, targets, size } = table;
  const columnOf = new Map<number, number>(extraStart ? [[size, 0]] : []);
  const spread = (roots: Iterable<number>): void => {
    const queue = [...roots].filter((state) => !columnOf.has(state));
    for (const state of queue) columnOf.set(state, extraStart ? 1 : 0);
    for (const state of queue) {
      for (const target of targets.subarray(offsets[state], offsets[state + 1])) {
        if (columnOf.has(target)) continue;
        columnOf.set(target, (columnOf.get(state) as number) + 1);
        queue.push(target);
      }
    }
  };
  spread(table.initials);
  for (let state = 0; state < size; state++) spread([state]);

  const heights: number[] = [];
  const positions = Array.from({ length: columnOf.size }, (): [number, number] => [0, 0]);
  for (const [state, column] of columnOf) {
    const row = (heights[column] = (heights[column] ?? -1) + 1);
    positions[state] = [
      MARGIN + column * COLUMN_WIDTH,
      MARGIN + row * ROW_HEIGHT + SHIFTS[column % SHIFTS.length],
    ];
  }
  return positions;
}
