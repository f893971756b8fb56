import { CODE_UNITS } from '@finitary/core/internal';
import { type Node, childrenOf, nodesOf } from './source.js';
import { reaches } from './symbols.js';

/** What can be said of a subtree without running it. */
export interface Facts {
  /** No match has fewer code units. */
  readonly shortest: number;
  /** No match has more. */
  readonly longest: number;
  /** Its groups are those from `firstGroup` to `lastGroup`; none if these are out of order. */
  readonly firstGroup: number;
  readonly lastGroup: number;
}

/** Works out the facts of the nodes of a pattern, each once. */
export class FactFinder {
  private readonly known = new Map<Node, Facts>();

  constructor(private readonly unicode: boolean) {}

  of(root: Node): Facts {
    if (!this.known.has(root)) {
      for (const node of nodesOf(root, (child) => this.known.has(child)).reverse()) {
        this.known.set(node, this.combine(node));
      }
    }
    return this.known.get(root) as Facts;
  }

  private combine(node: Node): Facts {
    const children = childrenOf(node).map((child) => this.known.get(child) as Facts);
    const [shortest, longest] = this.lengths(node, children);
    const own = node.type === 'group' ? node.index : undefined;
    const firstGroup = children.reduce((g, c) => Math.min(g, c.firstGroup), own ?? Infinity);
    const lastGroup = children.reduce((g, c) => Math.max(g, c.lastGroup), own ?? 0);
    return { shortest, longest, firstGroup, lastGroup };
  }

  private lengths(node: Node, children: readonly Facts[]): [shortest: number, longest: number] {
    const fold = (join: (a: number, b: number) => number, key: keyof Facts): number =>
      children.length === 0 ? 0 : children.map((c) => c[key]).reduce((a, b) => join(a, b));
    const sum = (a: number, b: number): number => a + b;
    const times = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : a * b);
    switch (node.type) {
      case 'set':
        return [1, this.unicode && reaches(node.set, CODE_UNITS) ? 2 : 1];
      case 'anchor':
      case 'boundary':
      case 'lookaround':
        return [0, 0];
      case 'group':
      case 'sequence':
        return [fold(sum, 'shortest'), fold(sum, 'longest')];
      case 'alternation':
        return [fold(Math.min, 'shortest'), fold(Math.max, 'longest')];
      case 'repeat':
        return [times(node.min, children[0].shortest), times(node.max, children[0].longest)];
      default:
        return [0, Infinity];
    }
  }
}
