import { ArgumentError, type Automaton, InvalidAutomatonError, type Limits } from '@finitary/core';
import {
  Budget,
  checkCount,
  checkIterable,
  checkState,
  countAtMost,
  describeValue,
  tableOf,
} from '@finitary/core/internal';
import { EliminationGraph, type GnfaTransition } from './elimination-graph.js';
import type { LabelAlgebra, SymbolAlgebra } from './label-algebra.js';

/** What {@link Gnfa.of} takes. */
export interface GnfaParts<L> {
  /** The states are `0 … size - 1`. */
  readonly size: number;
  /** A state that no transition enters. */
  readonly initial: number;
  /** Another state, which no transition leaves. */
  readonly final: number;
  /** Several between the same two states are united. */
  readonly transitions: Iterable<GnfaTransition<L>>;
  /** The names of the states. A state without one is shown by its number. */
  readonly names?: readonly (string | undefined)[];
}

/**
 * A generalized NFA: its transitions carry labels of any Kleene algebra, such as regexes, and
 * eliminating its inner states leaves one label for the whole language. It is immutable. States
 * keep their numbers while others are eliminated. `toGnfa` gives one with `Regex` labels.
 */
export class Gnfa<L> {
  /** The state that no transition enters. */
  readonly initial: number;
  /** The only accepting state. No transition leaves it. */
  readonly final: number;

  private constructor(
    /** The states that are left, in order. */
    readonly states: readonly number[],
    private readonly graph: EliminationGraph<L>,
    private readonly algebra: LabelAlgebra<L>,
    private readonly frame: Omit<GnfaParts<L>, 'transitions'>,
  ) {
    this.initial = frame.initial;
    this.final = frame.final;
  }

  /** The automaton's states, then a new initial one and a new final one. */
  static from<I, L>(
    automaton: Automaton<I>,
    algebra: SymbolAlgebra<I, L>,
    options?: Limits,
  ): Gnfa<L> {
    const { size, initials, accepting } = tableOf(automaton);
    const { epsilon } = checkAlgebra(algebra, 'symbols');
    const [initial, final] = [size, size + 1];
    function* transitions(): Generator<GnfaTransition<L>> {
      for (const to of initials) yield { from: initial, to, label: epsilon };
      for (const { from, to, symbols } of automaton.edges()) {
        yield { from, to, label: symbols ? algebra.symbols(symbols) : epsilon };
      }
      for (let from = 0; from < size; from++) {
        if (accepting[from]) yield { from, to: final, label: epsilon };
      }
    }
    const names = Array.from(accepting, (_, state) => automaton.stateName(state));
    names.push('start', 'end');
    const parts = { size: size + 2, initial, final, transitions: transitions(), names };
    return Gnfa.of(parts, algebra, options);
  }

  /** A GNFA with the given transitions. One that breaks a rule is an `InvalidAutomatonError`. */
  static of<L>(parts: GnfaParts<L>, algebra: LabelAlgebra<L>, options?: Limits): Gnfa<L> {
    checkAlgebra(algebra);
    const size = checkCount(parts?.size, 'size');
    const initial = checkState(parts.initial, size);
    const final = checkState(parts.final, size);
    if (initial === final) throw invalid('The initial and final states must differ', initial);
    const graph = new EliminationGraph(size, algebra, new Budget('Gnfa', options, size));
    for (const { from, to, label } of checkIterable(parts.transitions, 'transitions')) {
      if (checkState(to, size) === initial)
        throw invalid('Nothing may enter the initial state', to);
      if (checkState(from, size) === final)
        throw invalid('Nothing may leave the final state', from);
      if (label !== algebra.empty) graph.add(from, label, to);
    }
    const states = Object.freeze(Array.from({ length: size }, (_, state) => state));
    return new Gnfa(states, graph, algebra, { size, initial, final, names: parts.names?.slice() });
  }

  /** The name of a state, or else its number as text. */
  stateName(state: number): string {
    return this.frame.names?.[this.checkLeft(state)] ?? String(state);
  }

  /** The label from one state to another: the algebra's `empty` if there is no transition. */
  label(from: number, to: number): L {
    return this.graph.label(this.checkLeft(from), this.checkLeft(to));
  }

  /** The transitions, by source and then by target. */
  transitions(): GnfaTransition<L>[] {
    return this.graph.transitions();
  }

  /** The inner state that is cheapest to eliminate, or `undefined` if none is left. */
  nextState(): number | undefined {
    const { graph } = this;
    const inner = this.innerStates();
    if (inner.length === 0) return undefined;
    return inner.reduce((best, state) => (graph.weight(state) < graph.weight(best) ? state : best));
  }

  /** A GNFA for the same language without an inner state, by default {@link nextState}. */
  eliminate(state: number | undefined = this.nextState(), options?: Limits): Gnfa<L> {
    if (state === undefined) throw new InvalidAutomatonError('No state is left to eliminate.');
    if (this.checkLeft(state) === this.initial || state === this.final) {
      throw invalid('The initial and final states cannot be eliminated', state);
    }
    const graph = this.copyGraph(options);
    graph.eliminate(state);
    const states = Object.freeze(this.states.filter((other) => other !== state));
    return new Gnfa(states, graph, this.algebra, this.frame);
  }

  /** The label that is left when every inner state has been eliminated, cheapest first. */
  eliminateAll(options?: Limits): L {
    const graph = this.copyGraph(options);
    graph.eliminateAll(this.innerStates());
    return graph.label(this.initial, this.final);
  }

  private innerStates(): number[] {
    return this.states.filter((state) => state !== this.initial && state !== this.final);
  }

  private copyGraph(options: Limits | undefined): EliminationGraph<L> {
    const { size } = this.frame;
    const graph = new EliminationGraph(size, this.algebra, new Budget('eliminate', options, size));
    for (const { from, label, to } of this.transitions()) graph.add(from, label, to);
    return graph;
  }

  private checkLeft(state: number): number {
    checkState(state, this.frame.size);
    if (this.states[countAtMost(this.states, state) - 1] === state) return state;
    throw invalid('An eliminated state cannot be used', state);
  }
}

function invalid(rule: string, state: number): InvalidAutomatonError {
  return new InvalidAutomatonError(`${rule} (state ${state}).`, { state });
}

function checkAlgebra<A extends object>(algebra: A, ...extra: string[]): A {
  const members: Partial<Record<string, unknown>> = Object(algebra);
  const missing =
    ['concat', 'union', 'star', ...extra].find((name) => typeof members[name] !== 'function') ??
    ['empty', 'epsilon'].find((name) => !(name in members));
  if (missing === undefined) return algebra;
  const message = `The label algebra ${describeValue(algebra)} has no ${missing}. For Regex labels, call toGnfa.`;
  throw new ArgumentError(message, 'algebra');
}
