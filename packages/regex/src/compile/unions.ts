import { EMPTY_WORD, type Expr, type Expressions, Kind } from './expressions.js';

/**
 * The items of a union, with those that start alike joined: `ab|ac|d` gives `a(b|c)` and `d`.
 * Only one level is done, and the next when it is reached, so a list of words unfolds as a trie.
 */
export function factoredItems(store: Expressions, union: Expr): Expr[] {
  const items = store.items(union, Kind.Union);
  const tails = new Map<Expr, Expr[]>();
  for (const item of items) {
    const isConcat = store.kind(item) === Kind.Concat;
    const head = isConcat ? store.first(item) : item;
    const tail = isConcat ? store.second(item) : EMPTY_WORD;
    const known = tails.get(head);
    if (known) known.push(tail);
    else tails.set(head, [tail]);
  }
  if (tails.size === items.length) return items;
  return Array.from(tails, ([head, rests]) => store.concat(head, store.union(rests)));
}
