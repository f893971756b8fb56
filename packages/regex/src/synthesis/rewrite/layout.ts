// The last touches, which would get in the way of further rewriting: counting the copies of a
// sequence, and undoing factoring that did not pay.

import { foldTree } from '../../terms/fold.js';
import type { Term, TermStore } from './term.js';

/** The most factors in a sequence whose copies are looked for. The search is linear in it. */
const MAX_PERIOD = 24;

/** Gives terms the shape that prints shortest. */
export class Layout {
  private readonly known = new Map<Term, Term>();

  constructor(private readonly store: TermStore) {}

  of(root: Term): Term {
    const { store } = this;
    const arrange = (term: Term, items: Term[]): Term => {
      if (term.kind === 'repeat') return store.repeat(spread(store, items[0]), term.min, term.max);
      if (term.kind === 'sequence') return countCopies(store, items);
      if (term.kind !== 'choice') return term;
      return store.choice(items.flatMap((item) => alternativesOf(spread(store, item))));
    };
    return spread(
      store,
      foldTree(root, (term) => term.items, arrange, this.known),
    );
  }
}

/** Writes `a(bc|de)` as `abc|ade`, in a place where a choice needs no parentheses of its own. */
function spread(store: TermStore, term: Term): Term {
  if (term.kind !== 'sequence' || term.items.length > 3) return term;
  const at = term.items.findIndex((item) => item.kind === 'choice' && item.items.length === 2);
  if (at < 0 || term.cost - term.items[at].factorCost > 2) return term;
  const options = term.items[at].items.map((option) =>
    store.sequence(term.items.with(at, option).flatMap((item) => item.factors)),
  );
  const spreadOut = store.choice(options);
  return spreadOut.cost <= term.cost ? spreadOut : term;
}

/** Replaces copies of a run of factors by a count, from left to right, wherever that is shorter. */
function countCopies(store: TermStore, items: readonly Term[]): Term {
  const result: Term[] = [];
  for (let start = 0; start < items.length;) {
    let best = { term: items[start], length: 1, gain: 0 };
    let bodyCost = 0;
    for (let period = 1; period <= MAX_PERIOD && start + 2 * period <= items.length; period++) {
      bodyCost += items[start + period - 1].factorCost;
      let end = start + period;
      while (end < items.length && items[end] === items[end - period]) end++;
      const copies = Math.floor((end - start) / period);
      const gain = (copies - 1) * bodyCost - `(){${copies}}`.length;
      if (gain <= best.gain) continue;
      const body = countCopies(store, items.slice(start, start + period));
      best = { term: store.repeat(body, copies, copies), length: copies * period, gain };
    }
    result.push(best.term);
    start += best.length;
  }
  return store.sequence(result);
}

function alternativesOf(term: Term): readonly Term[] {
  return term.kind === 'choice' ? term.items : [term];
}
