// State elimination (Brzozowski and McCluskey 1963). Removing q replaces each path p → q → r by
// one transition. The next state to go is the one whose removal adds least to the total size of
// the labels (Delgado and Morais 2004); sums kept for each state give that in constant time.

import { Heap } from '@finitary/core';
import type { Budget } from '@finitary/core/internal';
import type { LabelAlgebra } from './label-algebra.js';
import { type Arc, Vertex } from './vertex.js';

/** A transition of a {@link Gnfa}. */
export interface GnfaTransition<L> {
  readonly from: number;
  readonly to: number;
  readonly label: L;
}

/** Roughly a vertex, or an arc with its entry in an index. */
const BYTES_PER_OBJECT = 120;

/** A labelled graph from which states are removed in place. */
export class EliminationGraph<L> {
  /** The sum of the sizes of all labels. */
  totalSize = 0;
  private readonly vertices: Vertex<L>[];

  constructor(
    size: number,
    private readonly algebra: LabelAlgebra<L>,
    private readonly budget: Budget,
  ) {
    budget.reserve(BYTES_PER_OBJECT * size);
    this.vertices = [];
    for (let id = 0; id < size; id++) this.vertices.push(new Vertex(id));
  }

  /** Adds a transition, or a further label to the one that is there. */
  add(from: number, label: L, to: number): void {
    this.connect(this.vertices[from], label, this.vertices[to]);
  }

  /** The label from one state to another. */
  label(from: number, to: number): L {
    const arc = this.vertices[from].arcTo(this.vertices[to]);
    return arc ? arc.label : this.algebra.empty;
  }

  /** The transitions, by source and then by target. */
  transitions(): GnfaTransition<L>[] {
    const transitions: GnfaTransition<L>[] = [];
    for (const vertex of this.vertices) {
      const arcs = vertex.outgoing();
      if (vertex.loop) arcs.push(vertex.loop);
      arcs.sort((a, b) => a.to.id - b.to.id);
      for (const { to, label } of arcs) transitions.push({ from: vertex.id, to: to.id, label });
    }
    return transitions;
  }

  /**
   * How much removing a state would add to the total size. A fraction breaks ties in favour of
   * small labels, so that a chain is joined in pairs and not one link at a time.
   */
  weight(state: number): number {
    const { inCount, outCount, inSize, outSize, loop } = this.vertices[state];
    const growth =
      inSize * (outCount - 1) +
      outSize * (inCount - 1) +
      (loop?.size ?? 0) * (inCount * outCount - 1);
    return growth + 1 - 1 / (1 + inSize + outSize);
  }

  /** Removes a state, keeping the paths through it. Returns the states whose weights changed. */
  eliminate(state: number): number[] {
    const { algebra } = this;
    const vertex = this.vertices[state];
    const { loop } = vertex;
    const ins = vertex.incoming();
    const outs = vertex.outgoing();
    for (const arc of ins) this.count(arc, -1);
    for (const arc of outs) this.count(arc, -1);
    if (loop) this.count(loop, -1);
    vertex.remove();
    this.budget.release(BYTES_PER_OBJECT * (ins.length + outs.length));

    const around = loop && algebra.star(loop.label);
    for (const { from, label } of ins) {
      const head = loop ? algebra.concat(label, around as L) : label;
      for (const out of outs) this.connect(from, algebra.concat(head, out.label), out.to);
    }
    return [...ins.map((arc) => arc.from.id), ...outs.map((arc) => arc.to.id)];
  }

  /**
   * Removes `states`, always the lightest next, and gives the order that it took. It stops early,
   * with `undefined`, once the total size is past `maxSize`.
   */
  eliminateAll(states: Iterable<number>, maxSize = Infinity): number[] | undefined {
    const heap = new Heap<number>();
    for (const state of states) this.vertices[state].entry = heap.add(state, this.weight(state));
    const order: number[] = [];
    for (let next = heap.peek(); next; next = heap.peek()) {
      if (this.totalSize + next.key > maxSize) return undefined;
      heap.delete(next);
      order.push(next.value);
      for (const other of this.eliminate(next.value)) {
        const { entry } = this.vertices[other];
        if (entry) heap.setKey(entry, this.weight(other));
      }
    }
    return order;
  }

  private connect(from: Vertex<L>, label: L, to: Vertex<L>): void {
    this.budget.tick(16);
    let arc = from.arcTo(to);
    if (arc) {
      this.count(arc, -1);
      arc.label = this.algebra.union(arc.label, label);
    } else {
      this.budget.reserve(BYTES_PER_OBJECT);
      arc = from.addArc(label, to);
    }
    arc.size = this.algebra.size?.(arc.label) ?? 1;
    this.count(arc, 1);
  }

  /** Adds an arc to the sums, or takes it out of them. */
  private count({ from, to, size }: Arc<L>, sign: 1 | -1): void {
    this.totalSize += sign * size;
    if (from === to) return;
    from.outCount += sign;
    from.outSize += sign * size;
    to.inCount += sign;
    to.inSize += sign * size;
  }
}
