// A search, a lookahead and a lookbehind let any text stand beside the pattern. That text swallows
// what is optional at the pattern's edge, so `.{0,200}a+` in a search is just `a`, and an anchor
// there cancels it. Both rules only save work: the general machinery would give the same language.

import { EMPTY_WORD, type Expr, type Expressions, Kind, NOTHING } from './expressions.js';

/** How far the rules look into nested groups. It bounds the recursion. */
const MAX_DEPTH = 12;

/** One edge of the text. */
export interface Edge {
  readonly side: 'start' | 'end';
  /** `^` or `$`, the one that holds there. */
  readonly anchor: Expr;
  /** What may stand between the edge and the pattern: any text, or only the empty word. */
  readonly padding: Expr;
}

/** An expression split into a part that touches the edge and a part that still needs padding. */
type Split = readonly [touching: Expr, loose: Expr];

/** An expression for the pattern with its padding, which reaches the edge of the text. */
export function reachEdge(store: Expressions, pattern: Expr, edge: Edge): Expr {
  const atEnd = edge.side === 'end';
  const isPadded = edge.padding !== EMPTY_WORD;
  if (!isPadded && store.spanBits(pattern) === 0) return pattern;
  const known = new Map<Expr, Split>();

  const beside = (outer: Expr, inner: Expr): Expr =>
    atEnd ? store.concat(inner, outer) : store.concat(outer, inner);
  const join = ([touching, loose]: Split): Expr =>
    store.union([touching, beside(edge.padding, loose)].filter((e) => e !== NOTHING));

  function split(e: Expr, depth: number): Split {
    if (e === edge.anchor) return [EMPTY_WORD, NOTHING];
    const absorbs = isPadded && !store.writes(e);
    if (absorbs && store.isNullable(e)) return [NOTHING, EMPTY_WORD];
    const kind = store.kind(e);
    if (absorbs && kind === Kind.Repeat) {
      return [NOTHING, store.repeat(store.first(e), store.second(e), store.second(e))];
    }
    if (depth === MAX_DEPTH || (kind !== Kind.Union && kind !== Kind.Concat)) return [NOTHING, e];
    let parts = known.get(e);
    if (!parts) known.set(e, (parts = (kind === Kind.Union ? splitUnion : splitConcat)(e, depth)));
    return parts;
  }

  function splitUnion(e: Expr, depth: number): Split {
    const parts = store.items(e, Kind.Union).map((item) => split(item, depth + 1));
    return [store.union(parts.map((part) => part[0])), store.union(parts.map((part) => part[1]))];
  }

  function splitConcat(e: Expr, depth: number): Split {
    const items = store.items(e, Kind.Concat);
    if (!atEnd) items.reverse();
    let [touching, loose] = [NOTHING, EMPTY_WORD];
    while (items.length > 0 && touching === NOTHING && loose === EMPTY_WORD) {
      [touching, loose] = split(items.pop() as Expr, depth + 1);
    }
    if (!atEnd) items.reverse();
    const attach = (part: Expr): Expr =>
      store.sequence(atEnd ? [...items, part] : [part, ...items]);
    if (touching === NOTHING) return [NOTHING, attach(loose)];
    return [attach(join([touching, loose])), NOTHING];
  }

  return join(split(pattern, 0));
}
