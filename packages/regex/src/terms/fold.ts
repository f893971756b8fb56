import { childrenOf } from './node.js';
import type { Regex } from './regex.js';

/**
 * Computes a value for a term from the values of its operands, bottom up and left to right, with
 * an explicit stack. A subterm that is shared is visited once.
 */
export function foldTerm<I, R>(
  root: Regex<I>,
  combine: (term: Regex<I>, operands: R[]) => R,
  operandsOf: (term: Regex<I>) => readonly Regex<I>[] = (term) => childrenOf(term.node),
): R {
  const known = new Map<Regex<I>, R>();
  const stack = [{ term: root, operands: operandsOf(root), values: [] as R[] }];
  for (;;) {
    const { term, operands, values } = stack[stack.length - 1];
    if (values.length < operands.length) {
      const next = operands[values.length];
      if (known.has(next)) values.push(known.get(next) as R);
      else stack.push({ term: next, operands: operandsOf(next), values: [] });
      continue;
    }
    const value = combine(term, values);
    stack.pop();
    if (stack.length === 0) return value;
    known.set(term, value);
    stack[stack.length - 1].values.push(value);
  }
}
