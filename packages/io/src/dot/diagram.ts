// A state diagram has nodes that are no states: the invisible one from which the arrow to an
// initial state comes, and, for some tools, the one to which an accepting state's arrow goes.

import { bytes, describeValue, ints } from '@finitary/core/internal';
import { chooseStates } from '../reading/choose.js';
import type { Source } from '../reading/source.js';
import { type AttributeName, UNSET, byAtom } from './atoms.js';
import type { DotGraph } from './graph.js';

const MARKER_SHAPE = /^(point|none|plain|plaintext)$/i;
const MARKER_ID = /^(|_*(fake|start|init|initial|entry|null|nothing|dummy)_*\d*)$/i;
const MARKER_LABEL = /^(|start|init|initial)$/i;
/** A marker that shows any other text may be a remark, whose arrow only points at a state. */
const MARKER_TEXT = /^\W*\w?\d*$|start|init|begin|entry/i;
const ACCEPTING_SHAPE = /^(double(circle|octagon)|tripleoctagon)$/i;
const TRUE = /^(true|yes|1)$/i;
/** What a node's edges are like. */
const [ENTERED, LEFT, LABELLED] = [1, 2, 4];
const MARKER = -1;

/** The states and transitions that a graph shows. */
export class Diagram {
  /** By state, its node. */
  readonly nodes: Int32Array;
  readonly accepting: Uint8Array;
  /** The ids of the nodes from which the initial arrows come. */
  readonly startIds: string[] = [];
  private readonly marked = new Set<number>();
  /** The text of a marker that may be a remark. */
  private remark: string | undefined;
  /** By node, its state or `MARKER`. */
  private readonly states: Int32Array;
  /** The atom of an edge's label. */
  readonly labelOf: (edge: number) => number;
  private readonly nodeLabel: (node: number) => number;

  constructor(
    private readonly source: Source,
    readonly graph: DotGraph,
  ) {
    this.labelOf = edgeLabels(graph);
    this.nodeLabel = graph.nodes.column('label');
    const doubled = this.matcher('shape', ACCEPTING_SHAPE);
    const ringed = this.matcher('peripheries', /^[2-9]/);
    const accepts = (node: number): boolean => doubled(node) || ringed(node);
    const isMarker = this.markerTest(accepts);

    const count = graph.ids.length;
    const nodes = ints(count, source.budget);
    let size = 0;
    this.states = ints(count, source.budget);
    for (let node = 0; node < count; node++) {
      this.states[node] = isMarker(node) ? MARKER : size;
      if (this.states[node] !== MARKER) nodes[size++] = node;
    }
    source.budget.checkStates(size);
    this.nodes = nodes.subarray(0, size);
    this.accepting = bytes(size, source.budget);
    for (let state = 0; state < size; state++) if (accepts(nodes[state])) this.accepting[state] = 1;
    this.readMarkers();
  }

  get size(): number {
    return this.nodes.length;
  }

  /** What a state's node shows, if it has a label. */
  stateLabel(state: number): string | undefined {
    return this.labelOfNode(this.nodes[state]);
  }

  /** The initial states: those that the caller names, or else those that the graph marks. */
  initials(): number[] {
    const { initial } = this.source.options;
    if (initial !== undefined) return this.choose('initial', initial);
    if (this.remark !== undefined && this.marked.size > 1) {
      throw this.source.ambiguous(
        'initial',
        `The arrow from ${describeValue(this.remark)} may mark an initial state, or be a remark. ` +
          'Name the initial states with the option initial.',
      );
    }
    const [root, flagged] = [this.matcher('root', TRUE), this.matcher('initial', TRUE)];
    const marked = this.statesWhere((node) => root(node) || flagged(node));
    return [...new Set([...this.marked, ...marked])];
  }

  /** The states that an option names by id or by label. */
  choose(option: 'initial' | 'accepting', wanted: string | readonly string[]): number[] {
    const ids = Array.from(this.nodes, (node) => this.graph.id(node));
    const labels = ids.map((_, state) => this.stateLabel(state));
    return chooseStates(option, wanted, [ids, labels]);
  }

  /** The states whose nodes pass a test. */
  statesWhere(test: (node: number) => boolean): number[] {
    const states: number[] = [];
    for (let state = 0; state < this.size; state++) if (test(this.nodes[state])) states.push(state);
    return states;
  }

  /** A test of whether an attribute of a node, or of an edge, matches a pattern. */
  matcher(
    name: AttributeName,
    pattern: RegExp,
    of: 'nodes' | 'edges' = 'nodes',
  ): (row: number) => boolean {
    const column = this.graph[of].column(name);
    const matches = byAtom((atom) => pattern.test(this.graph.atoms.text(atom)));
    return (row) => column(row) !== UNSET && matches(column(row));
  }

  /** Visits each edge between two states, in the direction of its arrow. */
  forEachTransition(visit: (from: number, to: number, edge: number) => void): void {
    const { states } = this;
    const invisible = this.matcher('style', /invis/, 'edges');
    this.forEachArrow((tail, head, edge) => {
      if (states[tail] === MARKER || states[head] === MARKER || invisible(edge)) return;
      visit(states[tail], states[head], edge);
    });
  }

  /** The error for a fault in an edge. */
  malformed(edge: number, reason: string): Error {
    return this.source.malformed(reason, this.graph.offsets.data[edge]);
  }

  private labelOfNode(node: number): string | undefined {
    const { graph } = this;
    const atom = this.nodeLabel(node);
    if (atom === UNSET) return undefined;
    const text = graph.atoms.text(atom);
    if (text === '\\N') return undefined;
    return graph.displayed(atom, text.includes('\\N') ? graph.id(node) : '');
  }

  private forEachArrow(visit: (tail: number, head: number, edge: number) => void): void {
    const { tails, heads } = this.graph;
    const backward = this.matcher('dir', /^(back|both)$/, 'edges');
    const backwardOnly = this.matcher('dir', /^back$/, 'edges');
    const plain = !this.graph.edges.has('dir');
    for (let edge = 0; edge < tails.length; edge++) {
      if (plain || !backwardOnly(edge)) visit(tails.data[edge], heads.data[edge], edge);
      if (!plain && backward(edge)) visit(heads.data[edge], tails.data[edge], edge);
    }
  }

  /** A marker is drawn as none or named as one, and its arrows go one way and read no symbol. */
  private markerTest(accepts: (node: number) => boolean): (node: number) => boolean {
    const { graph } = this;
    const flags = bytes(graph.ids.length, this.source.budget);
    const labelFlag = byAtom((atom) =>
      MARKER_LABEL.test(graph.displayed(atom).trim()) ? 0 : LABELLED,
    );
    this.forEachArrow((tail, head, edge) => {
      const flag = labelFlag(this.labelOf(edge));
      flags[tail] |= LEFT | flag;
      flags[head] |= ENTERED | flag;
    });
    const [shapeless, invisible] = [
      this.matcher('shape', MARKER_SHAPE),
      this.matcher('style', /invis/),
    ];
    const [point, flat] = [this.matcher('shape', /^point$/i), this.matcher('width', /^[0.]+$/)];
    const blank = this.matcher('label', /^\s*$/);
    return (node) => {
      if (flags[node] & ENTERED && flags[node] & (LEFT | LABELLED)) return false;
      if (flags[node] & LABELLED) return /__start\d*$/.test(graph.id(node));
      if (invisible(node) || point(node) || (blank(node) && (shapeless(node) || flat(node))))
        return true;
      if (flags[node] & ENTERED) return false;
      return (
        shapeless(node) ||
        (flags[node] === LEFT && !accepts(node) && MARKER_ID.test(graph.id(node)))
      );
    };
  }

  private readMarkers(): void {
    const { states, graph } = this;
    const invisible = this.matcher('style', /invis/, 'edges');
    const [point, hidden] = [this.matcher('shape', /^point$/i), this.matcher('style', /invis/)];
    this.forEachArrow((tail, head, edge) => {
      if ((states[tail] === MARKER) === (states[head] === MARKER) || invisible(edge)) return;
      if (states[head] === MARKER) this.accepting[states[tail]] = 1;
      else {
        this.marked.add(states[head]);
        this.startIds.push(graph.id(tail));
        if (point(tail) || hidden(tail)) return;
        const text = this.labelOfNode(tail) ?? graph.id(tail);
        if (!MARKER_TEXT.test(text) && !MARKER_ID.test(text)) this.remark = text;
      }
    });
  }
}

/** Beside an empty `label`, a text at either end is no symbol: refa puts a priority there. */
function edgeLabels({ edges, atoms }: DotGraph): (edge: number) => number {
  const names = ['label', 'xlabel', 'taillabel', 'headlabel'] as const;
  const [label, beside, tail, head] = names.map((name) => edges.column(name));
  return (edge) => {
    const atom = label(edge);
    if (beside(edge) !== UNSET && (atom === UNSET || atoms.text(atom) === '')) return beside(edge);
    return atom || tail(edge) || head(edge);
  };
}
