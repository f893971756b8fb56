import { grown, ints } from '../table/memory.js';
import type { Label, WideLabel } from './labels.js';

// An edge is the offset of a record of four integers in `records`, and of four more in `index`.
// Offset 0 is left unused and means "no edge", so that zeroed memory is an empty list.
const RECORD = 4;

// In `records`:
const SOURCE = 0;
const TARGET = 1;
const LABEL = 2;
/** The next edge with the same source, in a circle; or the next free record. */
const NEXT = 3;

// In `index`:
const PREVIOUS = 0;
/** The next edge in the same hash bucket. */
const CHAIN = 1;
/** The neighbours on the list of edges with the same target. */
const NEXT_IN = 2;
const PREVIOUS_IN = 3;

/** In the `LABEL` field, says that the label is in `wide`. */
const WIDE = -2;
/** Up to this many edges, scanning a state's list is about as fast as hashing. */
const SHORT_LIST = 32;
/** Stands for a missing edge. */
export const NO_EDGE = 0;

/**
 * A directed multigraph with constant-time insertion, removal and look-up, in flat arrays.
 *
 * The edges of each source form a circular list, in which wide labels come first. Plain building
 * needs no more than that. The first removal, question about incoming edges or look-up in a long
 * list adds the index: links backward, lists by target, and a hash table of the narrow labels.
 */
export class EdgeStore<I> {
  /** The number of edges. */
  size = 0;
  /** The number of edges with wide labels. */
  wideCount = 0;
  private records = ints(8 * RECORD);
  private end = RECORD;
  private free = NO_EDGE;
  /** By state. */
  private lastOut = ints(8);
  private readonly wide: (WideLabel<I> | undefined)[] = [];

  private indexed = false;
  private index = ints(0);
  private buckets = this.index;
  /** By state. */
  private firstIn = this.index;

  constructor(
    /** Whether a source and a label alone identify an edge, as they do in a DFA. */
    private readonly deterministic: boolean,
  ) {}

  /** Makes room for the states below `count`. */
  reserveStates(count: number): void {
    if (count <= this.lastOut.length) return;
    this.lastOut = grown(this.lastOut, Math.max(count, 2 * this.lastOut.length));
    if (this.indexed) this.firstIn = grown(this.firstIn, this.lastOut.length);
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

  /** The first edge that leaves a state, or `NO_EDGE`. */
  first(state: number): number {
    return this.records[this.lastOut[state] + NEXT];
  }

  /** The next edge with the same source, or `NO_EDGE`. */
  next(edge: number): number {
    return edge === this.lastOut[this.source(edge)] ? NO_EDGE : this.records[edge + NEXT];
  }

  /** The edge on a symbol or on epsilon, or `NO_EDGE`. A deterministic store ignores `to`. */
  find(from: number, label: number, to: number): number {
    if (!this.indexed) {
      for (let edge = this.first(from), n = 0; n <= SHORT_LIST; edge = this.next(edge), n++) {
        if (edge === NO_EDGE || this.is(edge, from, label, to)) return edge;
      }
      this.buildIndex();
    }
    let edge = this.buckets[this.bucketOf(from, label, to)];
    while (edge !== NO_EDGE && !this.is(edge, from, label, to)) edge = this.index[edge + CHAIN];
    return edge;
  }

  /** Adds an edge that `find` does not find. */
  add(from: number, label: Label<I>, to: number): void {
    const edge = this.allocate();
    const { records, lastOut } = this;
    const isWide = typeof label !== 'number';
    const last = lastOut[from] || edge;
    records[edge + SOURCE] = from;
    records[edge + TARGET] = to;
    records[edge + LABEL] = isWide ? WIDE : label;
    records[edge + NEXT] = records[last + NEXT];
    records[last + NEXT] = edge;
    // Just after the last edge of a circle is also just before its first.
    lastOut[from] = isWide ? last : edge;
    if (isWide) this.wide[edge / RECORD] = label;
    this.wideCount += Number(isWide);
    this.size++;
    if (!this.indexed) return;
    this.index[edge + PREVIOUS] = last;
    this.enter(edge);
  }

  remove(edge: number): void {
    if (!this.indexed) this.buildIndex();
    const { records, index, lastOut } = this;
    const from = this.source(edge);
    const previous = index[edge + PREVIOUS];
    records[previous + NEXT] = records[edge + NEXT];
    index[records[edge + NEXT] + PREVIOUS] = previous;
    if (lastOut[from] === edge) lastOut[from] = previous === edge ? NO_EDGE : previous;
    this.leave(edge);
    if (records[edge + LABEL] === WIDE) {
      this.wide[edge / RECORD] = undefined;
      this.wideCount--;
    }
    this.size--;
    records[edge + NEXT] = this.free;
    this.free = edge;
  }

  /** The edges that leave a state. */
  outgoing(state: number): number[] {
    const edges: number[] = [];
    for (let edge = this.first(state); edge !== NO_EDGE; edge = this.next(edge)) edges.push(edge);
    return edges;
  }

  /** The edges that leave a state and have wide labels. */
  wideOutgoing(state: number): number[] {
    const edges: number[] = [];
    for (let e = this.first(state); this.records[e + LABEL] === WIDE; e = this.next(e))
      edges.push(e);
    return edges;
  }

  /** Whether `wideOutgoing` has any. */
  hasWide(state: number): boolean {
    return this.records[this.first(state) + LABEL] === WIDE;
  }

  /** The edges that enter a state. */
  incoming(state: number): number[] {
    if (!this.indexed) this.buildIndex();
    const edges: number[] = [];
    for (let e = this.firstIn[state]; e !== NO_EDGE; e = this.index[e + NEXT_IN]) edges.push(e);
    return edges;
  }

  private is(edge: number, from: number, label: number, to: number): boolean {
    if (this.records[edge + LABEL] !== label || this.source(edge) !== from) return false;
    return this.deterministic || this.target(edge) === to;
  }

  /** Builds the index anew, as large as `records`. No record is free at this point. */
  private buildIndex(): void {
    this.indexed = true;
    this.index = ints(this.records.length);
    this.buckets = ints(this.records.length / RECORD);
    this.firstIn = ints(this.lastOut.length);
    for (let edge = RECORD; edge < this.end; edge += RECORD) this.enter(edge);
  }

  /** Points the next edge back at this one, and puts it on its target's list and in its bucket. */
  private enter(edge: number): void {
    const { records, index, firstIn, buckets } = this;
    index[records[edge + NEXT] + PREVIOUS] = edge;
    const first = firstIn[this.target(edge)];
    index[edge + NEXT_IN] = first;
    index[edge + PREVIOUS_IN] = NO_EDGE;
    index[first + PREVIOUS_IN] = firstIn[this.target(edge)] = edge;
    if (records[edge + LABEL] === WIDE) return;
    const bucket = this.bucketOfEdge(edge);
    index[edge + CHAIN] = buckets[bucket];
    buckets[bucket] = edge;
  }

  /** Takes an edge off its target's list and out of its bucket. */
  private leave(edge: number): void {
    const { index, buckets } = this;
    const next = index[edge + NEXT_IN];
    const previous = index[edge + PREVIOUS_IN];
    index[next + PREVIOUS_IN] = previous;
    if (previous === NO_EDGE) this.firstIn[this.target(edge)] = next;
    else index[previous + NEXT_IN] = next;
    if (this.records[edge + LABEL] === WIDE) return;
    const bucket = this.bucketOfEdge(edge);
    let before = buckets[bucket];
    if (before === edge) {
      buckets[bucket] = index[edge + CHAIN];
      return;
    }
    while (index[before + CHAIN] !== edge) before = index[before + CHAIN];
    index[before + CHAIN] = index[edge + CHAIN];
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

  private allocate(): number {
    const edge = this.free;
    if (edge !== NO_EDGE) {
      this.free = this.records[edge + NEXT];
      return edge;
    }
    if (this.end === this.records.length) {
      this.records = grown(this.records, 2 * this.records.length);
      if (this.indexed) this.buildIndex();
    }
    return (this.end += RECORD) - RECORD;
  }
}
