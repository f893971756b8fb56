/**
 * The graph or one of its subgraphs. It has the defaults of the scope around it, except for those
 * that it sets itself. A named subgraph that is opened again still has its nodes and defaults.
 */
export class Scope {
  readonly depth: number;
  /** The nodes of a subgraph. The graph itself has no need to list them. */
  readonly members: Set<number> | undefined;
  /** The defaults in force, as pairs of a place in `ATTRIBUTES` and an atom. */
  nodeDefaults: number[] = [];
  edgeDefaults: number[] = [];
  private readonly own = { node: new Map<number, number>(), edge: new Map<number, number>() };
  private readonly children = new Map<number, Scope>();

  constructor(private readonly outer: Scope | undefined) {
    this.depth = outer ? outer.depth + 1 : 0;
    this.members = outer && new Set();
  }

  setDefaults(target: 'node' | 'edge', pairs: Int32Array): void {
    for (let i = 0; i < pairs.length; i += 2) this.own[target].set(pairs[i], pairs[i + 1]);
    this.inherit();
  }

  /** Enters a subgraph, whose name is an atom if it has one. */
  open(name: number | undefined): Scope {
    const child = (name === undefined ? undefined : this.children.get(name)) ?? new Scope(this);
    if (name !== undefined) this.children.set(name, child);
    child.inherit();
    return child;
  }

  /** Leaves this subgraph, whose nodes also belong to the one around it. */
  close(): void {
    const outer = this.outer?.members;
    if (outer) this.members?.forEach((node) => outer.add(node));
  }

  /** The nodes of a subgraph, in the order of their creation. */
  nodes(): number[] {
    return [...(this.members ?? [])].sort((a, b) => a - b);
  }

  private inherit(): void {
    this.nodeDefaults = overridden(this.outer?.nodeDefaults ?? [], this.own.node);
    this.edgeDefaults = overridden(this.outer?.edgeDefaults ?? [], this.own.edge);
  }
}

function overridden(pairs: readonly number[], own: ReadonlyMap<number, number>): number[] {
  return [...pairs.filter((_, i) => !own.has(pairs[i - (i % 2)])), ...[...own].flat()];
}
