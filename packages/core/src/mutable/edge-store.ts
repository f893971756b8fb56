import { grown, ints } from '../table/memory.js';
import type { Label, WideLabel } from './labels.js';

// An edge is the offset of a record of eight integers in `records`. Offset 0 is left unused and
// means "no edge", so that zeroed memory is an empty list.
const SOURCE = 0;
const TARGET = 1;
const LABEL = 2;
/** The next edge in the same hash bucket, or in the list of free records. */
const CHAIN = 3;
/** The next edge with the same source is at `OUT`, and the previous one at `OUT + 1`. */
const OUT = 4;
/** Likewise for the edges with the same target. */
const IN = 6;
const RECORD = 8;

/** In the `LABEL` field, says that the label is in `wide`. */
const WIDE = -2;
/** Stands for a missing edge. */
export const NO_EDGE = 0;

/**
 * A directed multigraph with constant-time insertion, removal and look-up, in flat arrays.
 *
 * Every edge is on two circular lists: that of its source, where wide labels come first, and that
 * of its target. An edge on one symbol or on epsilon is also in a hash table. The lists by target
 * are scattered in memory and plain building never reads them, so they are made on first use.
 */
export class EdgeStore<I> {
  private records = ints(8 * RECORD);
  private end = RECORD;
  private free = NO_EDGE;
  /** For state `q`, the first edge out is at `2q` and the first edge in at `2q + 1`. */
  private heads = ints(16);
  private buckets = ints(8);
  private hasIncoming = false;
  private readonly wide: (WideLabel<I> | undefined)[] = [];

  constructor(
    /** Whether a source and a label alone identify an edge, as they do in a DFA. */
    private readonly deterministic: boolean,
  ) {}

  /** Makes room for the states below `count`. */
  reserveStates(count: number): void {
    if (2 * count > this.heads.length) {
      this.heads = grown(this.heads, Math.max(2 * count, 2 * this.heads.length));
    }
  }

  source(edge: number): number {
    return this.records[edge + SOURCE];
  }

  target(edge: number): number {
    return this.records[edge + TARGET];
  }

  label(edge: number): Label<I> {
    const label = this.records[edge + LABEL];
    return label === WIDE ? (this.wide[edge / RECORD] as WideLabel<I>) : label;
  }

  /** The edge on a symbol or on epsilon, or `NO_EDGE`. A deterministic store ignores `to`. */
  find(from: number, label: number, to: number): number {
    const { records, deterministic } = this;
    let edge = this.buckets[this.bucketOf(from, label, to)];
    for (; edge !== NO_EDGE; edge = records[edge + CHAIN]) {
      if (records[edge + SOURCE] !== from || records[edge + LABEL] !== label) continue;
      if (deterministic || records[edge + TARGET] === to) break;
    }
    return edge;
  }

  /** Adds an edge that `find` does not find. */
  add(from: number, label: Label<I>, to: number): void {
    const edge = this.allocate();
    const isWide = typeof label !== 'number';
    this.records[edge + SOURCE] = from;
    this.records[edge + TARGET] = to;
    this.records[edge + LABEL] = isWide ? WIDE : label;
    this.link(edge, OUT, 2 * from);
    if (this.hasIncoming) this.link(edge, IN, 2 * to + 1);
    if (isWide) {
      this.wide[edge / RECORD] = label;
      this.heads[2 * from] = edge;
    } else {
      this.enter(edge);
    }
  }

  remove(edge: number): void {
    const { records } = this;
    this.unlink(edge, OUT, 2 * this.source(edge));
    if (this.hasIncoming) this.unlink(edge, IN, 2 * this.target(edge) + 1);
    if (records[edge + LABEL] === WIDE) this.wide[edge / RECORD] = undefined;
    else this.leave(edge);
    records[edge + CHAIN] = this.free;
    this.free = edge;
  }

  /** The edges that leave a state. */
  outgoing(state: number): number[] {
    return this.list(OUT, 2 * state, false);
  }

  /** The edges that leave a state and have wide labels. */
  wideOutgoing(state: number): number[] {
    return this.list(OUT, 2 * state, true);
  }

  /** Whether `wideOutgoing` has any. */
  hasWide(state: number): boolean {
    return this.records[this.heads[2 * state] + LABEL] === WIDE;
  }

  /** The edges that enter a state. */
  incoming(state: number): number[] {
    if (!this.hasIncoming) this.linkIncoming();
    return this.list(IN, 2 * state + 1, false);
  }

  private linkIncoming(): void {
    for (let state = 0; 2 * state < this.heads.length; state++) {
      for (const edge of this.outgoing(state)) this.link(edge, IN, 2 * this.target(edge) + 1);
    }
    this.hasIncoming = true;
  }

  private list(links: number, head: number, onlyWide: boolean): number[] {
    const { records } = this;
    const first = this.heads[head];
    const edges: number[] = [];
    for (let edge = first; edge !== NO_EDGE;) {
      if (onlyWide && records[edge + LABEL] !== WIDE) break;
      edges.push(edge);
      edge = records[edge + links] === first ? NO_EDGE : records[edge + links];
    }
    return edges;
  }

  /** Puts an edge last on a list. */
  private link(edge: number, links: number, head: number): void {
    const { records, heads } = this;
    const first = (heads[head] ||= edge);
    const last = first === edge ? edge : records[first + links + 1];
    records[edge + links] = first;
    records[edge + links + 1] = last;
    records[last + links] = records[first + links + 1] = edge;
  }

  private unlink(edge: number, links: number, head: number): void {
    const { records, heads } = this;
    const next = records[edge + links];
    const previous = records[edge + links + 1];
    records[previous + links] = next;
    records[next + links + 1] = previous;
    if (heads[head] === edge) heads[head] = next === edge ? NO_EDGE : next;
  }

  /** The source is not scrambled, so that building state by state stays within the cache. */
  private bucketOf(from: number, label: number, to: number): number {
    let key = Math.imul(label, 0x9e3779b1) + (this.deterministic ? 0 : to - from);
    key = Math.imul(key ^ (key >>> 15), 0x85ebca6b);
    return (from + (key ^ (key >>> 13))) & (this.buckets.length - 1);
  }

  private bucketOfEdge(edge: number): number {
    return this.bucketOf(this.source(edge), this.records[edge + LABEL], this.target(edge));
  }

  private enter(edge: number): void {
    const bucket = this.bucketOfEdge(edge);
    this.records[edge + CHAIN] = this.buckets[bucket];
    this.buckets[bucket] = edge;
  }

  private leave(edge: number): void {
    const { records, buckets } = this;
    const bucket = this.bucketOfEdge(edge);
    let before = buckets[bucket];
    if (before === edge) {
      buckets[bucket] = records[edge + CHAIN];
      return;
    }
    while (records[before + CHAIN] !== edge) before = records[before + CHAIN];
    records[before + CHAIN] = records[edge + CHAIN];
  }

  private allocate(): number {
    const edge = this.free;
    if (edge !== NO_EDGE) {
      this.free = this.records[edge + CHAIN];
      return edge;
    }
    if (this.end === this.records.length) this.grow();
    return (this.end += RECORD) - RECORD;
  }

  /** Doubles the records and the buckets. No record is free at this point. */
  private grow(): void {
    this.records = grown(this.records, 2 * this.records.length);
    this.buckets = ints(2 * this.buckets.length);
    for (let edge = RECORD; edge < this.end; edge += RECORD) {
      if (this.records[edge + LABEL] !== WIDE) this.enter(edge);
    }
  }
}
