import type { Alphabet } from '../alphabet/alphabet.js';
import { SymbolSet } from '../alphabet/symbol-set.js';
import { describeValue } from '../describe.js';
import { InvalidAutomatonError } from '../errors.js';
import { CREATE, METADATA, TABLE } from '../keys.js';
import { EPSILON, type Table } from '../table/table.js';
import { EdgeList } from './edge-list.js';
import { inverseOf } from './inverse.js';
import type { Metadata } from './metadata.js';
import { type Edge, StateGraph } from './state-graph.js';

/** What frozen DFAs, NFAs and Mealy machines share: a table of the states `0 … size - 1`. */
export abstract class StateMachine<I> extends StateGraph<I> {
  readonly alphabet: Alphabet<I>;
  readonly size: number;
  /** @internal */
  readonly [TABLE]: Table<I>;
  /** @internal */
  readonly [METADATA]: Metadata;

  /** @internal */
  protected constructor(table: Table<I>, metadata: Metadata) {
    super();
    this.alphabet = table.alphabet;
    this.size = table.size;
    this[TABLE] = table;
    this[METADATA] = metadata;
  }

  *states(): IterableIterator<number> {
    for (let state = 0; state < this.size; state++) yield state;
  }

  get initials(): number[] {
    return [...this[TABLE].initials];
  }

  outgoing(from: number): Edge<I>[] {
    return [
      ...this.epsilonSuccessors(from).map((to) => ({ from, to, symbols: undefined })),
      ...this[TABLE].edgesFrom(from).map(([to, indices]) => ({
        from,
        to,
        symbols: SymbolSet[CREATE](this.alphabet, indices),
      })),
    ];
  }

  incoming(to: number): Edge<I>[] {
    this.checkState(to);
    const { offsets, sources, labels } = inverseOf(this[TABLE]);
    const { sets } = this[TABLE].classes;
    const edges = new EdgeList(this.alphabet);
    for (let at = offsets[to]; at < offsets[to + 1]; at++) {
      edges.add(sources[at], labels[at] === EPSILON ? undefined : sets[labels[at]]);
    }
    return edges.entering(to);
  }

  successors(state: number, symbol: I): number[] {
    const table = this[TABLE];
    this.checkState(state);
    const index = this.alphabet.indexOf(symbol);
    if (index < 0) return [];
    const label = table.classes.classOf(index);
    const start = table.lowerBound(state, label);
    return [...table.targets.subarray(start, table.lowerBound(state, label + 1))];
  }

  override epsilonSuccessors(state: number): number[] {
    return [...this[TABLE].epsilonTargets(this.checkState(state))];
  }

  override isDeterministic(state?: number): boolean {
    return state === undefined ? this[TABLE].isDeterministic : super.isDeterministic(state);
  }

  override isComplete(state?: number): boolean {
    const table = this[TABLE];
    return state === undefined && table.isDeterministic ? table.isDense : super.isComplete(state);
  }

  /** @internal */
  protected checkState(state: number): number {
    return checkState(state, this.size);
  }
}

/** Returns `state` if it is one of `0 … size - 1`, and throws otherwise. */
export function checkState(state: number, size: number): number {
  if (Number.isInteger(state) && state >= 0 && state < size) return state;
  const states = size === 0 ? 'which has none' : `whose states are 0 to ${size - 1}`;
  throw new InvalidAutomatonError(
    `${describeValue(state)} is not a state of this automaton, ${states}.`,
    { state },
  );
}
