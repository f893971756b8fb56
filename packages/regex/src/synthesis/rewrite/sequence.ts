// Concatenation that recovers counters: `xx?` becomes `x{1,2}`, and `a(ba)*b` becomes `(ab)+`.

import type { Term, TermStore } from './term.js';

/** The concatenation of terms. */
export function concatenate(store: TermStore, terms: readonly Term[]): Term {
  // Factors move from the top of `ahead` to the top of `behind`, so both ends of a gap are at hand.
  const ahead: Term[] = [];
  const behind: Term[] = [];
  for (let i = terms.length - 1; i >= 0; i--) {
    if (terms[i] === store.empty) return store.empty;
    pushReversed(ahead, terms[i].factors);
  }
  for (let next = ahead.pop(); next; next = ahead.pop()) {
    const merged = behind.length > 0 && merge(store, behind[behind.length - 1], next);
    if (merged) {
      behind.pop();
      for (const term of merged) pushReversed(ahead, term.factors);
    } else if (next.kind !== 'repeat' || !absorb(store, behind, next, ahead)) {
      behind.push(next);
    }
  }
  return store.sequence(behind);
}

/** What is left of the factor `whole` without `part`, as `x{2,5}` without `xx?` is `x{1,3}`. */
export function without(store: TermStore, whole: Term, part: Term): Term | undefined {
  if (whole === part) return store.epsilon;
  if (whole.base !== part.base || whole.min < part.min) return undefined;
  const min = whole.min - part.min;
  if (part.min === part.max) return store.repeat(whole.base, min, whole.max - part.max);
  // Any other split would leave two optional runs side by side, which is ambiguous.
  const sameSlack = whole.max - whole.min === part.max - part.min;
  return sameSlack ? store.repeat(whole.base, min, min) : undefined;
}

/** A shorter form of two neighbours, last factor first. */
function merge(store: TermStore, left: Term, right: Term): Term[] | undefined {
  if (left.base === right.base) {
    const min = left.min + right.min;
    const max = left.max + right.max;
    const exact = (max === Infinity ? min : max) <= Number.MAX_SAFE_INTEGER;
    return exact ? [store.repeat(left.base, min, max)] : undefined;
  }
  if (left === right.base) return [store.repeat(left, right.min + 1, right.max + 1)];
  if (left.base === right) return [store.repeat(right, left.min + 1, left.max + 1)];
  if (swallows(left, right)) return [store.repeat(right.base, right.min, right.min), left];
  if (swallows(right, left)) return [right, store.repeat(left.base, left.min, left.min)];
  return undefined;
}

/** Whether `loop` makes the optional part of its neighbour needless, as in `\w*\d+`. */
function swallows(loop: Term, neighbour: Term): boolean {
  if (loop.max < Infinity || neighbour.min === neighbour.max) return false;
  const outer = loop.base.indices;
  return outer !== undefined && neighbour.base.indices?.isSubsetOf(outer) === true;
}

/**
 * Tries to draw the factors around a repeated sequence into it, by `v(uv){m,n}u = (vu){m+1,n+1}`,
 * or to turn it so that its two ends merge. On success the result is on top of `ahead`.
 */
function absorb(store: TermStore, behind: Term[], loop: Term, ahead: Term[]): boolean {
  const { base, min, max } = loop;
  if (base.kind !== 'sequence') return false;
  const body = base.items;
  const last = body.length - 1;
  const before = matchLength(store, behind, body.length, (i) => body[last - i]);
  const after = matchLength(store, ahead, body.length, (i) => body[i]);
  const turned = (cut: number): Term =>
    concatenate(store, [...body.slice(cut), ...body.slice(0, cut)]);

  if (before + after >= body.length) {
    const cut = after === body.length ? after : body.length - before;
    for (let i = last; i >= cut; i--) take(store, behind, body[i]);
    for (let i = 0; i < cut; i++) take(store, ahead, body[i]);
    ahead.push(store.repeat(turned(cut), min + 1, max + 1));
    return true;
  }
  if (body[0].base !== body[last].base || before + after === 0) return false;
  const turn = store.repeat(turned(before > 0 ? last : 1), min, max);
  if (turn.cost >= loop.cost) return false;
  if (before > 0) {
    take(store, behind, body[last]);
    ahead.push(body[last], turn);
  } else {
    take(store, ahead, body[0]);
    ahead.push(turn, body[0]);
  }
  return true;
}

/** How many of the wanted factors lie on top of a stack. The deepest may be part of a factor. */
function matchLength(
  store: TermStore,
  stack: readonly Term[],
  limit: number,
  wanted: (depth: number) => Term,
): number {
  const most = Math.min(limit, stack.length);
  for (let depth = 0; depth < most; depth++) {
    const found = stack[stack.length - 1 - depth];
    if (found !== wanted(depth)) return without(store, found, wanted(depth)) ? depth + 1 : depth;
  }
  return most;
}

/** Removes `part` from the factor on top of a stack. */
function take(store: TermStore, stack: Term[], part: Term): void {
  const rest = without(store, stack.pop() as Term, part) as Term;
  if (rest !== store.epsilon) stack.push(rest);
}

function pushReversed(stack: Term[], factors: readonly Term[]): void {
  for (let i = factors.length - 1; i >= 0; i--) stack.push(factors[i]);
}
