import type { Machine } from '../machine.js';
import type { WriteOptions } from '../options.js';

/** An edge of a {@link PlainGraph}, or all transitions from one state to another. */
export interface GraphEdge<N> {
  readonly from: N;
  readonly to: N;
  /** Shown as its `String`. */
  readonly label?: unknown;
}

/** Any directed graph. A node is any value, compared as symbols are and shown as its `String`. */
export interface PlainGraph<N> {
  /** The nodes that the edges name need not be listed. */
  readonly nodes?: Iterable<N>;
  readonly edges: Iterable<GraphEdge<N>>;
}

/** What a picture needs of a `Gnfa`. */
export interface DrawableGnfa {
  readonly states: readonly number[];
  readonly initial: number;
  readonly final: number;
  stateName(state: number): string;
  transitions(): Iterable<GraphEdge<number>>;
}

/** Whatever can be drawn. The nodes of a machine or a GNFA are its states. */
export type Drawable<I = unknown, O = unknown, N = number> =
  Machine<I, O> | DrawableGnfa | PlainGraph<N>;

/** Graphviz attributes. A string is shown as it is; only `{ html }` is taken for markup. */
export type DotAttributes = Record<
  string,
  string | number | boolean | { html: string } | undefined
>;

/** Changes a picture. Each helper sees the attributes that those before it have left. */
export interface DotHelper<N = number> {
  /** Changes the attributes of a node. Returning `false` hides the node and its edges. */
  node?(node: N, attributes: DotAttributes): unknown;
  /** Changes the attributes of an edge. Returning `false` hides the edge. */
  edge?(edge: GraphEdge<N>, attributes: DotAttributes): unknown;
  /** DOT statements to put before the nodes. */
  readonly preamble?: string;
  /** DOT statements to put after the edges. `idOf` gives the DOT id of a node. */
  readonly postamble?: string | ((idOf: (node: N) => string) => string);
}

/** Options of every kind of picture. */
export interface PictureOptions<I = unknown, O = unknown> extends WriteOptions<I, O> {
  /** Left to right, which is the default, or top to bottom. */
  readonly direction?: 'LR' | 'TB';
  /** Whether all transitions from one state to another share one edge. Default: true. */
  readonly mergeEdges?: boolean;
}

/** Options of {@link toDot}. */
export interface DotOptions<I = unknown, O = unknown, N = number> extends PictureOptions<I, O> {
  /** A word whose run to colour. Of an NFA's runs, one that accepts it, or else a longest one. */
  readonly path?: Iterable<I> | string;
  /** Nodes to colour. */
  readonly highlight?: Iterable<N>;
  /** Gives each block a colour of its own. The result of `partition` fits. */
  readonly partition?: { blockOf(node: N): number };
  /** Gives SVG elements the ids `${idPrefix}node-3` and `${idPrefix}edge-3-4`. */
  readonly idPrefix?: string;
  readonly helpers?: readonly DotHelper<N>[];
}
