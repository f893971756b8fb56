import type { HeapRef } from '@finitary/core';

/** A transition, threaded on the lists of both its ends. It is dead once either end is gone. */
export interface Arc<L> {
  readonly from: Vertex<L>;
  readonly to: Vertex<L>;
  label: L;
  size: number;
  nextOut: Arc<L> | undefined;
  readonly nextIn: Arc<L> | undefined;
}

/** Up to this many arcs are searched one by one. Most states have no more, and need no `Map`. */
const MAX_UNINDEXED = 8;

/** A state during elimination. Its loop is not on its lists, nor in the sums over them. */
export class Vertex<L> {
  gone = false;
  /** Its place in the queue of states to eliminate. */
  entry: HeapRef<number> | undefined = undefined;
  loop: Arc<L> | undefined = undefined;
  outCount = 0;
  inCount = 0;
  outSize = 0;
  inSize = 0;
  private firstOut: Arc<L> | undefined = undefined;
  private firstIn: Arc<L> | undefined = undefined;
  private index: Map<Vertex<L>, Arc<L>> | undefined = undefined;

  constructor(readonly id: number) {}

  /** The arcs from other states that are left. */
  incoming(): Arc<L>[] {
    const arcs: Arc<L>[] = [];
    for (let arc = this.firstIn; arc; arc = arc.nextIn) if (!arc.from.gone) arcs.push(arc);
    return arcs;
  }

  /** The arcs to other states that are left. */
  outgoing(): Arc<L>[] {
    const arcs: Arc<L>[] = [];
    for (let arc = this.firstOut; arc; arc = arc.nextOut) if (!arc.to.gone) arcs.push(arc);
    return arcs;
  }

  /** The arc to a state, if there is one. Dead arcs that the search passes are unlinked. */
  arcTo(to: Vertex<L>): Arc<L> | undefined {
    if (to === this) return this.loop;
    if (this.outCount > MAX_UNINDEXED) {
      this.index ??= new Map(this.outgoing().map((arc) => [arc.to, arc]));
    }
    if (this.index) return this.index.get(to);
    let previous: Arc<L> | undefined;
    for (let arc = this.firstOut; arc; arc = arc.nextOut) {
      if (arc.to === to) return arc;
      if (!arc.to.gone) previous = arc;
      else if (previous) previous.nextOut = arc.nextOut;
      else this.firstOut = arc.nextOut;
    }
    return undefined;
  }

  /** Makes an arc, of size 0, to a state that it has none to. */
  addArc(label: L, to: Vertex<L>): Arc<L> {
    const arc = { from: this, to, label, size: 0, nextOut: this.firstOut, nextIn: to.firstIn };
    if (to === this) return (this.loop = arc);
    this.index?.set(to, arc);
    return (this.firstOut = to.firstIn = arc);
  }

  /** Marks it as gone, which kills its arcs. */
  remove(): void {
    this.gone = true;
    this.firstIn = this.firstOut = this.loop = this.entry = this.index = undefined;
  }
}
