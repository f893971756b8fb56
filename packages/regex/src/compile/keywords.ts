import { type Budget, IntList, NONE, RowWriter, type Table } from '@finitary/core/internal';
import { PairTable } from '@finitary/ops/internal';

/**
 * The DFA of a search whose NFA is deterministic but for the loop at its start, as a search for
 * words is (Aho and Corasick, 1975). A subset is held as its oldest member and the DFA state of the
 * others, so its size costs nothing: a search for 100,000 a's has subsets of as many members.
 * The result is `undefined` for any other NFA, and past `maxStates`.
 */
export function keywordSearch<I>(
  nfa: Table<I>,
  sink: number,
  maxStates: number,
  budget: Budget,
): Table<I> | undefined {
  const { count } = nfa.classes;
  if (!isSearch(nfa) || 64 * nfa.size * count > budget.memoryLeft) return undefined;
  const subsets = new PairTable(budget);
  const accepting = new IntList(budget);
  const successors = new IntList(budget);
  const rows = new RowWriter(budget);
  subsets.intern(0, NONE);
  for (let subset = 0; subset < subsets.size; subset++) {
    if (subsets.size > maxStates || 64 * successors.length > budget.maxMemory) return undefined;
    const oldest = subsets.lefts[subset];
    const others = subsets.rights[subset];
    const row = subset * count;
    for (let label = 0; label < count; label++) {
      successors.push(others === NONE ? 0 : successors.data[others * count + label]);
    }
    for (let at = nfa.offsets[oldest]; at < nfa.offsets[oldest + 1]; at++) {
      const target = nfa.targets[at];
      const behind = successors.data[row + nfa.labels[at]];
      if (target === 0 || subsets.lefts[behind] === sink) continue;
      successors.data[row + nfa.labels[at]] = subsets.intern(
        target,
        target === sink ? NONE : behind,
      );
    }
    for (let label = 0; label < count; label++) rows.add(label, successors.data[row + label]);
    accepting.push(nfa.accepting[oldest] | (others === NONE ? 0 : accepting.data[others]));
    rows.endRow(accepting.data[subset] === 1);
  }
  return rows.finish(nfa.classes, [0], true);
}

/** Whether state 0 loops on every class, and no state has two other transitions on one class. */
function isSearch({ size, offsets, labels, targets, classes }: Table<unknown>): boolean {
  let loops = 0;
  for (let state = 0; state < size; state++) {
    let previous = NONE;
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      if (state === 0 && targets[at] === 0) loops++;
      else if (labels[at] === previous) return false;
      else previous = labels[at];
    }
    if (loops < classes.count) return false;
  }
  return true;
}
