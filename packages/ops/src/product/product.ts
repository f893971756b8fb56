import { type Budget, NONE, RowWriter, type Table, withScratch } from '@finitary/core/internal';
import { LazyDfa } from '../determinize/lazy-dfa.js';
import { PairTable } from '../tables/pair-table.js';

/** Decides whether a product accepts, from whether its two operands do. */
export type Connective = (left: boolean, right: boolean) => boolean;

/**
 * The reachable part of the deterministic product of two tables over one class map. An operand
 * that is an NFA is determinized only as far as the product goes.
 *
 * An operand that has fallen off its table is in the state `NONE`. A pair with such a part is
 * built only if `accept` can still come true.
 */
export function productTable<I>(
  a: Table<I>,
  b: Table<I>,
  accept: Connective,
  budget: Budget,
): Table<I> {
  return withScratch(budget, (scratch) => buildProduct(a, b, accept, scratch));
}

function buildProduct<I>(a: Table<I>, b: Table<I>, accept: Connective, budget: Budget): Table<I> {
  const verdicts = [
    accept(false, false),
    accept(false, true),
    accept(true, false),
    accept(true, true),
  ];
  const keepNeither = verdicts[0];
  const keepRightOnly = keepNeither || verdicts[1];
  const keepLeftOnly = keepNeither || verdicts[2];
  const { count } = a.classes;
  const left = new LazyDfa(a, budget);
  const right = new LazyDfa(b, budget);
  const pairs = new PairTable(budget, left.bound, right.bound);
  const rows = new RowWriter(budget);
  pairs.intern(left.initial, right.initial);
  for (let pair = 0; pair < pairs.size; pair++) {
    const p = pairs.lefts[pair];
    const q = pairs.rights[pair];
    left.expand(p);
    right.expand(q);
    let i = left.start;
    let j = right.start;
    for (let label = 0; ; label++) {
      const leftLabel = i < left.end ? left.labels[i] : count;
      const rightLabel = j < right.end ? right.labels[j] : count;
      if (!keepNeither) label = Math.min(leftLabel, rightLabel);
      if (label === count) break;
      const nextP = leftLabel === label ? left.targets[i++] : NONE;
      const nextQ = rightLabel === label ? right.targets[j++] : NONE;
      if ((nextP !== NONE || keepRightOnly) && (nextQ !== NONE || keepLeftOnly)) {
        rows.add(label, pairs.intern(nextP, nextQ));
      }
    }
    rows.endRow(verdicts[(left.accepts(p) ? 2 : 0) + (right.accepts(q) ? 1 : 0)]);
    budget.tick(i - left.start + j - right.start);
  }
  return rows.finish(a.classes, [0], true);
}
