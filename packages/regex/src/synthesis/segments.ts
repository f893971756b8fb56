// A state that every accepting run passes exactly once cuts the language into a concatenation,
// whose factors can be written one at a time. Such states are found in linear time: list the
// states along one accepting path, each followed by what branches off it, and keep those that no
// transition spans.

import { NONE, type Table, TableBuilder, ints } from '@finitary/core/internal';

/** The factors of a trim DFA. A factor that is one symbol long is given as its source state. */
export function* segmentsOf<I>(table: Table<I>): Generator<Table<I> | number> {
  const { size, offsets, targets, accepting } = table;
  const order = orderAlong(table, acceptingPath(table));
  const place = ints(size);
  order.forEach((state, i) => (place[state] = i));

  // The sum of `spans` up to a place counts the transitions that jump or loop over it.
  const spans = ints(size + 2);
  const span = (first: number, end: number): void => {
    spans[first]++;
    spans[end]--;
  };
  for (let state = 0; state < size; state++) {
    const from = place[state];
    if (accepting[state]) span(from + 1, size);
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      const to = place[targets[at]];
      if (to > from) span(from + 1, to);
      else span(to, from + 1);
    }
  }

  let start = 0;
  let spanning = spans[0];
  for (let i = 1; i < size; i++) {
    spanning += spans[i];
    if (spanning > 0) continue;
    const loops = start === 0 && spans[0] > 0;
    yield i === start + 1 && !loops ? order[start] : slice(table, order, place, start, i);
    start = i;
  }
  yield slice(table, order, place, start, size);
}

/** A shortest path from the initial state to an accepting one. */
function acceptingPath({ size, offsets, targets, accepting, initials }: Table<unknown>): number[] {
  const parent = ints(size).fill(NONE);
  const queue = [initials[0]];
  parent[initials[0]] = initials[0];
  let head = 0;
  for (; !accepting[queue[head]]; head++) {
    for (let at = offsets[queue[head]]; at < offsets[queue[head] + 1]; at++) {
      if (parent[targets[at]] !== NONE) continue;
      parent[targets[at]] = queue[head];
      queue.push(targets[at]);
    }
  }
  const path = [queue[head]];
  for (let state = queue[head]; state !== initials[0]; state = parent[state]) {
    path.push(parent[state]);
  }
  return path.reverse();
}

function orderAlong({ size, offsets, targets }: Table<unknown>, path: number[]): Int32Array {
  const order = ints(size);
  const listed = new Uint8Array(size);
  for (const state of path) listed[state] = 1;
  let length = 0;
  for (const state of path) {
    order[length] = state;
    for (let i = length++; i < length; i++) {
      for (let at = offsets[order[i]]; at < offsets[order[i] + 1]; at++) {
        if (listed[targets[at]]) continue;
        listed[targets[at]] = 1;
        order[length++] = targets[at];
      }
    }
  }
  return order;
}

/** The DFA of the places from `start` to `end`. The state at `end`, if there is one, accepts. */
function slice<I>(
  table: Table<I>,
  order: Int32Array,
  place: Int32Array,
  start: number,
  end: number,
): Table<I> {
  const { offsets, labels, targets, accepting } = table;
  const builder = new TableBuilder();
  for (const state of order.subarray(start, end)) {
    const from = builder.addState(accepting[state] === 1);
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      builder.add(from, labels[at], place[targets[at]] - start);
    }
  }
  if (end < table.size) builder.addState(true);
  builder.addInitial(0);
  return builder.build(table.classes);
}
