import type { Map as ImmutableMap } from 'immutable';
import type { Alphabet } from '../alphabet/alphabet.js';
import { RangeSet } from '../alphabet/range-set.js';
import { SymbolSet } from '../alphabet/symbol-set.js';
import { describeValue } from '../describe.js';
import { ArgumentError, InvalidAutomatonError } from '../errors.js';
import { CREATE, INDICES, METADATA } from '../keys.js';
import {
  type AnnotationKey,
  type AnnotationTarget,
  type TransitionRef,
  checkKey,
} from './annotations.js';
import { type Metadata, annotationsAt } from './metadata.js';

/** All transitions from one state to another, or one epsilon move. */
export interface Edge<I> {
  readonly from: number;
  readonly to: number;
  /** The symbols that take the edge; `undefined` for an epsilon move. */
  readonly symbols: SymbolSet<I> | undefined;
}

/**
 * The questions that every machine answers about its states, whether it is frozen or mutable.
 * A number that is not one of its states is an `InvalidAutomatonError`.
 */
export abstract class StateGraph<I> {
  /** The symbols that it reads. */
  abstract readonly alphabet: Alphabet<I>;
  /** The number of states. */
  abstract readonly size: number;
  /** @internal */
  abstract readonly [METADATA]: Metadata;

  /** The states, in order. */
  abstract states(): IterableIterator<number>;

  /** The initial states, in order. */
  abstract get initials(): number[];

  /** The edges that leave a state: epsilon moves first, the rest in symbol order. */
  abstract outgoing(state: number): Edge<I>[];

  /** The edges that enter a state, in the order of their sources. */
  abstract incoming(state: number): Edge<I>[];

  /** The targets of the transitions on `symbol`, in order. Epsilon moves are not followed. */
  abstract successors(state: number, symbol: I): number[];

  /** Returns `state` if it is a state, and throws otherwise. @internal */
  protected abstract checkState(state: number): number;

  /** Its name, if it was given one. */
  get name(): string | undefined {
    return this[METADATA].name;
  }

  /** Its description, if it was given one. */
  get description(): string | undefined {
    return this[METADATA].description;
  }

  /** The name of a state, if it has one. */
  stateName(state: number): string | undefined {
    this.checkState(state);
    return this[METADATA].stateNames?.[state];
  }

  /** The first state with this name, if there is one. It takes a scan of the states. */
  stateNamed(name: string): number | undefined {
    const state = this[METADATA].stateNames?.indexOf(name) ?? -1;
    return state < 0 || name === undefined ? undefined : state;
  }

  /** The value that was attached to a state as its property, if there is one. */
  stateProperty(state: number): unknown {
    this.checkState(state);
    return this[METADATA].stateProperties?.[state];
  }

  /** The value of an annotation on a state, on a transition or, without `at`, on the automaton. */
  annotation<T>(key: AnnotationKey<T>, at?: AnnotationTarget<I>): T | undefined {
    return this.annotations(at).get(checkKey(key)) as T | undefined;
  }

  /** All annotations of a state, of a transition or, without `at`, of the automaton. */
  annotations(at?: AnnotationTarget<I>): ImmutableMap<AnnotationKey<unknown>, unknown> {
    if (typeof at !== 'object' || at === null) {
      if (at !== undefined) this.checkState(at);
    } else if (!this.hasTransition(at)) {
      const { from, symbol, to } = at;
      const what = 'symbol' in at ? `transition on ${describeValue(symbol)}` : 'epsilon move';
      throw new InvalidAutomatonError(`There is no ${what} from state ${from} to state ${to}.`, {
        state: from,
        symbol,
      });
    }
    return annotationsAt(this[METADATA], at);
  }

  /** Every edge, state by state. */
  *edges(): IterableIterator<Edge<I>> {
    for (const state of this.states()) yield* this.outgoing(state);
  }

  /** Whether there is this transition or, without `symbol`, this epsilon move. */
  hasTransition(transition: TransitionRef<I>): boolean {
    const { from, symbol, to } = this.checkEnds(transition);
    const targets =
      'symbol' in transition ? this.successors(from, symbol as I) : this.epsilonSuccessors(from);
    return targets.includes(to);
  }

  /** The sources of the transitions on `symbol` into a state, in order. */
  predecessors(state: number, symbol: I): number[] {
    return this.incoming(state).flatMap(({ from, symbols }) => (symbols?.has(symbol) ? from : []));
  }

  /** The targets of a state's epsilon moves, in order. */
  epsilonSuccessors(state: number): number[] {
    return this.outgoing(state).flatMap(({ to, symbols }) => (symbols ? [] : to));
  }

  /** The sources of the epsilon moves into a state, in order. */
  epsilonPredecessors(state: number): number[] {
    return this.incoming(state).flatMap(({ from, symbols }) => (symbols ? [] : from));
  }

  /** The symbols on which a state has a transition. */
  localInputs(state: number): SymbolSet<I> {
    const sets = this.outgoing(state).flatMap(({ symbols }) => symbols?.[INDICES] ?? []);
    return SymbolSet[CREATE](this.alphabet, RangeSet.unionOf(sets));
  }

  /** Whether no transition or epsilon move leads from a state to another one. */
  isSink(state: number): boolean {
    return this.outgoing(state).every(({ to }) => to === state);
  }

  /**
   * Whether a state has no epsilon move and at most one transition on each symbol. Without
   * `state`: whether that holds of all states, and exactly one is initial.
   */
  isDeterministic(state?: number): boolean {
    if (state === undefined) {
      return this.initials.length === 1 && this.everyState((q) => this.isDeterministic(q));
    }
    const total = this.outgoing(state).reduce((sum, e) => sum + (e.symbols?.size ?? Infinity), 0);
    return total === this.localInputs(state).size;
  }

  /** Whether a state has a transition on every symbol. Without `state`: whether all states do. */
  isComplete(state?: number): boolean {
    if (state === undefined) return this.everyState((q) => this.isComplete(q));
    return this.localInputs(state).size === this.alphabet.size;
  }

  /** Returns `transition` if it joins two states, and throws otherwise. @internal */
  protected checkEnds(transition: TransitionRef<I>): TransitionRef<I> {
    if (typeof transition !== 'object' || transition === null) {
      const reason = `A transition is { from, symbol, to }, but this is ${describeValue(transition)}.`;
      throw new ArgumentError(reason, 'transition');
    }
    this.checkState(transition.from);
    this.checkState(transition.to);
    return transition;
  }

  private everyState(holds: (state: number) => boolean): boolean {
    for (const state of this.states()) if (!holds(state)) return false;
    return true;
  }
}
