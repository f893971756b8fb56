import { childrenOf } from './node.js';
import type { Regex } from './regex.js';

/**
 * Computes a value for a tree from the values of its operands, bottom up and left to right, with
 * an explicit stack. A subtree that is shared, or is already in `known`, is not visited again.
 */
export function foldTree<T, R>(
  root: T,
  operandsOf: (tree: T) => readonly T[],
  combine: (tree: T, operands: R[]) => R,
  known = new Map<T, R>(),
): R {
  if (known.has(root)) return known.get(root) as R;
  const stack = [{ tree: root, operands: operandsOf(root), values: [] as R[] }];
  for (;;) {
    const { tree, operands, values } = stack[stack.length - 1];
    if (values.length < operands.length) {
      const next = operands[values.length];
      if (known.has(next)) values.push(known.get(next) as R);
      else stack.push({ tree: next, operands: operandsOf(next), values: [] });
      continue;
    }
    const value = combine(tree, values);
    known.set(tree, value);
    stack.pop();
    if (stack.length === 0) return value;
    stack[stack.length - 1].values.push(value);
  }
}

/** {@link foldTree} over a regex. */
export function foldTerm<I, R>(
  root: Regex<I>,
  combine: (term: Regex<I>, operands: R[]) => R,
  operandsOf: (term: Regex<I>) => readonly Regex<I>[] = (term) => childrenOf(term.node),
): R {
  return foldTree(root, operandsOf, combine);
}
