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
  // A frame is a tree, its operands, and where their values start. Flat lists keep a deep one small.
  const trees = [root];
  const operandLists = [operandsOf(root)];
  const starts = [0];
  const values: R[] = [];
  while (trees.length > 0) {
    const top = trees.length - 1;
    const operands = operandLists[top];
    const done = values.length - starts[top];
    if (done === operands.length) {
      const value = combine(trees[top], values.splice(starts[top]));
      known.set(trees[top], value);
      values.push(value);
      trees.pop();
      operandLists.pop();
      starts.pop();
    } else if (known.has(operands[done])) {
      values.push(known.get(operands[done]) as R);
    } else {
      trees.push(operands[done]);
      operandLists.push(operandsOf(operands[done]));
      starts.push(values.length);
    }
  }
  return values[0];
}

/** {@link foldTree} over a regex. */
export function foldTerm<I, R>(
  root: Regex<I>,
  combine: (term: Regex<I>, operands: R[]) => R,
  operandsOf: (term: Regex<I>) => readonly Regex<I>[] = (term) => childrenOf(term.node),
): R {
  return foldTree(root, operandsOf, combine);
}
