import type { ExtendedNode } from './tree.js';

const NO_CHILDREN: readonly never[] = [];

function childrenOf(node: ExtendedNode): readonly ExtendedNode[] {
  if (node.type === 'set') return NO_CHILDREN;
  if ('items' in node) return node.items;
  return 'body' in node ? [node.body] : NO_CHILDREN;
}

/**
 * Computes a value for a tree from the values of its children, bottom up and left to right, with
 * an explicit stack. The tree of a `Regex` term may share nodes; each is then visited once.
 */
export function foldTree<R>(
  root: ExtendedNode,
  combine: (node: ExtendedNode, children: readonly R[]) => R,
): R {
  const known = new Map<ExtendedNode, R>();
  const stack = [{ node: root, children: childrenOf(root), values: [] as R[] }];
  for (;;) {
    const { node, children, values } = stack[stack.length - 1];
    if (values.length < children.length) {
      const next = children[values.length];
      if (next.type === 'set') values.push(combine(next, NO_CHILDREN));
      else if (known.has(next)) values.push(known.get(next) as R);
      else stack.push({ node: next, children: childrenOf(next), values: [] });
      continue;
    }
    const value = combine(node, values);
    stack.pop();
    if (stack.length === 0) return value;
    // Only a node with no place in any source can be shared.
    if (node.end === 0) known.set(node, value);
    stack[stack.length - 1].values.push(value);
  }
}
