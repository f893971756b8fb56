import type { Alphabet } from '../alphabet/alphabet.js';
import type { RangeSet } from '../alphabet/range-set.js';
import type { MutableMetadata } from '../automata/metadata.js';
import { describeValue } from '../describe.js';
import { InvalidAutomatonError } from '../errors.js';
import { IntList } from '../table/memory.js';
import { EdgeStore } from './edge-store.js';
import { Labels } from './labels.js';

const REMOVED = -1;
const REJECTING = 0;
const ACCEPTING = 1;

/** All that a mutable automaton holds. The id of a removed state is never used again. */
export class Draft<I> {
  labels: Labels<I>;
  edges: EdgeStore<I>;
  metadata: MutableMetadata = {};
  readonly initials = new Set<number>();
  /** The number of states that have not been removed. */
  size = 0;
  private readonly status = new IntList();

  constructor(
    alphabet: Alphabet<I>,
    /** Whether it is to become a DFA. */
    readonly deterministic: boolean,
  ) {
    this.labels = new Labels(alphabet);
    this.edges = new EdgeStore(deterministic);
  }

  /** The id of the next new state. */
  get nextId(): number {
    return this.status.length;
  }

  has(state: number): boolean {
    const inRange = Number.isInteger(state) && state >= 0 && state < this.status.length;
    return inRange && this.status.data[state] !== REMOVED;
  }

  /** Returns `state` if it is a state, and throws otherwise. */
  check(state: number): number {
    if (this.has(state)) return state;
    const removed = typeof state === 'number' && this.status.data[state] === REMOVED;
    const why = removed ? ': it has been removed' : '. States are what addState returns';
    throw new InvalidAutomatonError(
      `${describeValue(state)} is not a state of this automaton${why}.`,
      { state },
    );
  }

  /** The states, in order. */
  states(): Int32Array {
    const states = new Int32Array(this.size);
    for (let id = 0, at = 0; at < states.length; id++) {
      if (this.status.data[id] !== REMOVED) states[at++] = id;
    }
    return states;
  }

  addState(accepting: boolean): number {
    this.edges.reserveStates(this.nextId + 1);
    this.status.push(accepting ? ACCEPTING : REJECTING);
    this.size++;
    return this.nextId - 1;
  }

  removeState(state: number): void {
    const { edges, metadata } = this;
    for (const edge of edges.outgoing(state)) edges.remove(edge);
    for (const edge of edges.incoming(state)) edges.remove(edge);
    const { stateNames, stateProperties, stateAnnotations, transitionAnnotations } = metadata;
    for (const list of [stateNames, stateProperties, stateAnnotations, transitionAnnotations]) {
      if (list && state < list.length) list[state] = undefined;
    }
    this.initials.delete(state);
    this.status.data[state] = REMOVED;
    this.size--;
  }

  isAccepting(state: number): boolean {
    return this.status.data[state] === ACCEPTING;
  }

  setAccepting(state: number, accepting: boolean): void {
    this.status.data[state] = accepting ? ACCEPTING : REJECTING;
  }

  /** Makes a state initial. In a DFA it takes the place of the one that was. */
  addInitial(state: number): void {
    if (this.deterministic) this.initials.clear();
    this.initials.add(state);
  }

  /** The indices of the symbols that an edge covers at present. */
  symbolsOf(edge: number): RangeSet {
    return this.labels.resolve(this.edges.label(edge));
  }

  /** How messages and errors call a state. */
  nameOf(state: number): string | number {
    return this.metadata.stateNames?.[state] ?? state;
  }
}
