import type { Budget, Table } from '@finitary/core/internal';
import { EliminationGraph } from '@finitary/ops/internal';
import { hasAmbiguousLoop } from './ambiguity.js';
import { type Label, Labels } from './rewrite/labels.js';
import type { Term, TermStore } from './rewrite/term.js';
import type { Translator } from './rewrite/translator.js';
import { Dice } from './search/dice.js';

/** An automaton with terms on its transitions. It runs from state 0 to state 1. */
export interface Network {
  readonly size: number;
  readonly arcs: Iterable<readonly [from: number, label: Term, to: number]>;
}

/** A term for a network, and how it was found. */
export interface Outcome {
  readonly term: Term;
  /** The length of the term once it is laid out. */
  readonly cost: number;
  readonly network: Network;
  /** The order in which the states were eliminated. */
  readonly order: readonly number[];
}

/** Turns networks into terms, by state elimination. */
export class Eliminator {
  readonly store: TermStore;
  private readonly labels: Labels;
  private readonly ambiguous = new Map<Term, boolean>();

  constructor(readonly translator: Translator<unknown>) {
    this.store = translator.store;
    this.labels = new Labels(translator.rewriter);
  }

  /** The network of a trim table. Its arcs are made as they are read. */
  networkOf(table: Table<unknown>): Network {
    const { store } = this;
    function* arcs(): Generator<[number, Term, number]> {
      for (const state of table.initials) yield [0, store.epsilon, state + 2];
      for (let state = 0; state < table.size; state++) {
        for (const [to, set] of table.edgesFrom(state)) yield [state + 2, store.set(set), to + 2];
        for (const to of table.epsilonTargets(state)) yield [state + 2, store.epsilon, to + 2];
        if (table.accepting[state]) yield [state + 2, store.epsilon, 1];
      }
    }
    return { size: table.size + 2, arcs: { [Symbol.iterator]: arcs } };
  }

  /** Eliminates the lightest state first. Gives up once the labels add up to `maxSize`. */
  greedily(network: Network, maxSize: number): Outcome | undefined {
    const { budget } = this.store;
    const loan = budget.nested();
    const graph = this.graphOf(network, loan);
    // The terms that are made meanwhile have to fit beside the graph.
    const held = budget.memoryLeft - loan.memoryLeft;
    budget.reserve(held);
    const inner = Array.from({ length: network.size - 2 }, (_, i) => i + 2);
    const order = graph.eliminateAll(inner, maxSize);
    budget.release(held);
    return order && this.outcome(graph, network, order);
  }

  /**
   * Looks for a better order by moving one state at a time, until `steps` more have been spent or
   * many moves in a row have gained nothing. It brings in no ambiguous loop.
   */
  reorder(start: Outcome, steps: number): Outcome {
    const { length } = start.order;
    const network = { size: start.network.size, arcs: [...start.network.arcs] };
    const dice = new Dice();
    const deadline = this.store.steps + steps;
    let best = start;
    for (let idle = 0; idle < (length * length) / 2 && this.store.steps < deadline; idle++) {
      const order = [...best.order];
      const [state] = order.splice(dice.below(length), 1);
      order.splice(dice.below(length), 0, state);
      const tried = this.inOrder(network, order, 3 * best.cost + 4 * network.arcs.length);
      if (!tried || tried.cost > best.cost || !this.isSafe(tried.term)) continue;
      if (tried.cost < best.cost) idle = 0;
      best = tried;
    }
    return best.cost < start.cost ? best : start;
  }

  /** Whether a backtracking engine can run the term without taking exponential time. */
  isSafe(term: Term): boolean {
    return !hasAmbiguousLoop(term, this.ambiguous, this.store);
  }

  private inOrder(network: Network, order: number[], maxSize: number): Outcome | undefined {
    const graph = this.graphOf(network, this.store.budget.nested());
    for (const state of order) {
      if (graph.totalSize + graph.weight(state) > maxSize) return undefined;
      graph.eliminate(state);
    }
    return this.outcome(graph, network, order);
  }

  /** The graph's memory is a loan, unlike that of the terms. */
  private graphOf({ size, arcs }: Network, loan: Budget): EliminationGraph<Label> {
    const { store } = this;
    const graph = new EliminationGraph(size, this.labels, loan);
    store.steps += size;
    for (const [from, label, to] of arcs) {
      graph.add(from, label, to);
      store.steps += 2;
    }
    return graph;
  }

  private outcome(graph: EliminationGraph<Label>, network: Network, order: number[]): Outcome {
    const term = this.labels.settle(graph.label(0, 1));
    return { term, cost: this.translator.layout.of(term).cost, network, order };
  }
}
