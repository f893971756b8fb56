// Graphviz lays a graph out in layers (Sugiyama's method), with a hidden node wherever an edge
// passes a layer. Its time grows with the number of those, far more than with the graph's size.

/**
 * About how many layers the edges pass in all. As in Graphviz, a depth-first search turns round the
 * edges that close cycles, and a node's layer is then its longest distance from a source.
 */
export function totalEdgeLength(successors: readonly (readonly number[])[]): number {
  const order = finishingOrder(successors).reverse();
  const place: number[] = [];
  order.forEach((node, i) => (place[node] = i));
  const later = order.map((): number[] => []);
  successors.forEach((targets, node) => {
    for (const target of targets) {
      const [from, to] = [place[node], place[target]].sort((a, b) => a - b);
      if (from !== to) later[from].push(to);
    }
  });
  const layer = order.map(() => 0);
  later.forEach((targets, from) => {
    for (const to of targets) layer[to] = Math.max(layer[to], layer[from] + 1);
  });
  return later.reduce(
    (sum, targets, from) => targets.reduce((s, to) => s + layer[to] - layer[from], sum),
    0,
  );
}

function finishingOrder(successors: readonly (readonly number[])[]): number[] {
  const order: number[] = [];
  /** By node, how many of its successors were tried; a hole if it has not been reached. */
  const tried: (number | undefined)[] = [];
  for (let root = 0; root < successors.length; root++) {
    const stack = tried[root] === undefined ? [root] : [];
    while (stack.length > 0) {
      const node = stack[stack.length - 1];
      const next = successors[node].at((tried[node] = (tried[node] ?? -1) + 1));
      if (next === undefined) order.push(stack.pop() as number);
      else if (tried[next] === undefined) stack.push(next);
    }
  }
  return order;
}
