import { foldTree } from '../../terms/fold.js';
import type { Term, TermStore } from './term.js';

/** The term for the reversed language. */
export function mirror(store: TermStore, root: Term): Term {
  const turn = (term: Term, items: Term[]): Term => {
    if (term.kind === 'sequence') return store.sequence(items.reverse());
    if (term.kind === 'choice') return store.choice(items);
    return term.kind === 'repeat' ? store.repeat(items[0], term.min, term.max) : term;
  };
  return foldTree(root, (term) => term.items, turn);
}
