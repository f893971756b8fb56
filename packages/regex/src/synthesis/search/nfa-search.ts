// A local search among the subautomata of the universal automaton for one with a short regex.
// It starts from a few that are known to be small, and then again and again adds some transitions
// and deletes whatever that makes needless.

import { RangeSet } from '@finitary/core/internal';
import type { Eliminator, Network, Outcome } from '../eliminator.js';
import type { Term, TermStore } from '../rewrite/term.js';
import { Coverage } from './coverage.js';
import { Dice } from './dice.js';
import type { Link, Universal } from './universal.js';

/** A regex with an ambiguous loop is never the result, but may lead to one. It counts double. */
const UNSAFE_PENALTY = 2;
/** Narrowing labels is dear, and seldom makes up for being this much longer. */
const WORTH_NARROWING = 1.25;
/** The search ends after this many changes for each state have gained nothing. */
const PATIENCE = 2;

/** A subautomaton with no needless transition. */
interface Solution {
  readonly links: readonly Link[];
  /** The length of its regex, with a penalty if that is not safe. */
  readonly score: number;
}

/** The search for one language. */
export class NfaSearch {
  /** How many openings there are. */
  static readonly openings = 8;
  private readonly store: TermStore;
  private readonly dice = new Dice();
  private readonly labelTerms = new Map<string, Term>();
  private readonly saturated: Link[][] = [];
  private readonly tried = new Set<string>();
  /** Where the search stands. It may pass through solutions that are not safe. */
  private current: Solution | undefined;
  /** The best safe result so far. */
  best: Outcome | undefined;

  constructor(
    private readonly universal: Universal,
    private readonly eliminator: Eliminator,
    /** The length to beat. Much longer results are abandoned half way. */
    private bound: number,
  ) {
    this.store = eliminator.store;
  }

  /** The score of where the search stands. */
  get score(): number {
    return this.current?.score ?? Infinity;
  }

  /** The length of the best safe result so far. */
  get length(): number {
    return this.best?.cost ?? Infinity;
  }

  /**
   * Tries one of the fixed openings: a residual automaton, with or without the states that are
   * unions of others, thinned out in one of four orders.
   */
  open(opening: number, steps: number): void {
    const { universal } = this;
    if (steps < universal.size) return;
    const deadline = this.store.steps + steps;
    const links = (this.saturated[opening % 2] ??= this.saturate(
      opening % 2 === 0 ? universal.primes() : universal.residuals,
    ));
    const moves = links.filter((link) => link.labels.length > 0);
    const skips = links.filter((link) => link.labels.length === 0);
    const orders = [
      [...skips, ...moves].reverse(),
      [...moves, ...skips].reverse(),
      links.toReversed(),
      [...moves, ...skips],
    ];
    this.consider(orders[opening >> 1], deadline);
  }

  private saturate(chosen: readonly number[]): Link[] {
    const { universal } = this;
    const states = [...new Set([universal.initial, universal.final, ...chosen])];
    states.sort((a, b) => a - b);
    return universal.linksFrom(states, states);
  }

  /** Makes random changes, and keeps those that do no harm. */
  improve(steps: number): void {
    const deadline = this.store.steps + steps;
    const patience = PATIENCE * this.universal.size;
    for (let idle = 0; this.current && idle < patience && this.store.steps < deadline; idle++) {
      const { links, score } = this.current;
      this.store.steps += links.length;
      this.consider(
        this.dice.below(3) === 0 ? this.withoutState(links) : this.withState(links),
        deadline,
      );
      if (this.score < score) idle = 0;
    }
  }

  /** Connects a state, old or new, in every useful way. Old transitions are deleted first. */
  private withState(links: readonly Link[]): Link[] {
    const { universal, dice } = this;
    const state = dice.below(universal.size);
    const states = [...new Set([state, ...this.statesOf(links)])];
    const arriving = links.flatMap(({ from }) => universal.between(from, state));
    const added = new Set([...universal.linksFrom([state], states), ...arriving]);
    const old = links.filter((link) => !added.has(link));
    return [...dice.shuffled(old), ...dice.shuffled([...added])];
  }

  /** Leads around a state. The new transitions are deleted first. */
  private withoutState(links: readonly Link[]): Link[] {
    const { universal, dice } = this;
    const state = dice.pick(links).to;
    if (state === universal.initial || state === universal.final) return [];
    const states = this.statesOf(links).filter((other) => other !== state);
    const old = links.filter(({ from, to }) => from !== state && to !== state);
    const added = universal.linksFrom(states, states);
    return [...new Set([...dice.shuffled(old), ...dice.shuffled(added)])].reverse();
  }

  /** Deletes what it can of `candidates`, in their order, and weighs what is left. */
  private consider(candidates: readonly Link[], deadline: number): void {
    const coverage =
      candidates.length > 0 && Coverage.of(this.universal, candidates, this.store, deadline);
    if (!coverage) return;
    const links = candidates.filter((link) => !coverage.drop(link));
    if (this.store.steps >= deadline) return;
    links.sort((a, b) => a.from - b.from || a.to - b.to || a.labels.length - b.labels.length);
    const key = links.map(({ from, to, labels }) => [from, to, labels.length]).join();
    if (this.tried.has(key)) return;
    this.tried.add(key);

    const widest = this.weigh(links, (link) => link.labels);
    if (!widest || widest.cost > WORTH_NARROWING * this.score) return;
    this.offer(links, widest);
    // A transition may read classes that it need not. Fewer can be shorter, and less ambiguous.
    const needed = new Map(links.map((link) => [link, this.narrow(coverage, link)]));
    if (links.every((link) => needed.get(link)?.length === link.labels.length)) return;
    const narrowest = (link: Link): readonly number[] => needed.get(link) ?? link.labels;
    const cheapest = (link: Link): readonly number[] =>
      this.termOf(narrowest(link)).cost < this.termOf(link.labels).cost
        ? narrowest(link)
        : link.labels;
    this.offer(links, this.weigh(links, narrowest));
    this.offer(links, this.weigh(links, cheapest));
  }

  private narrow(coverage: Coverage, link: Link): readonly number[] {
    if (link.labels.length < 2) return link.labels;
    return link.labels.filter((label) => !coverage.dropLabels(link, [label]));
  }

  private offer(links: readonly Link[], outcome: Outcome | undefined): void {
    if (!outcome || outcome.cost > Math.max(this.score, this.length)) return;
    const safe = this.eliminator.isSafe(outcome.term);
    const score = safe ? outcome.cost : UNSAFE_PENALTY * outcome.cost;
    if (score <= this.score) this.current = { links, score };
    if (safe && outcome.cost < this.length) this.best = outcome;
    this.bound = Math.min(this.bound, score);
  }

  private weigh(
    links: readonly Link[],
    labelsOf: (link: Link) => readonly number[],
  ): Outcome | undefined {
    const { initial, final } = this.universal;
    const { epsilon } = this.store;
    const ids = new Map(this.statesOf(links).map((state, i) => [state, i + 2]));
    const id = (state: number): number => ids.get(state) as number;
    const arcs: [number, Term, number][] = [
      [0, epsilon, id(initial)],
      [id(final), epsilon, 1],
    ];
    for (const link of links) {
      const label = link.labels.length === 0 ? epsilon : this.termOf(labelsOf(link));
      arcs.push([id(link.from), label, id(link.to)]);
    }
    const network: Network = { size: ids.size + 2, arcs };
    const size = arcs.reduce((sum, [, label]) => sum + label.cost + 1, 0);
    return this.eliminator.greedily(network, size + 4 * this.bound);
  }

  private statesOf(links: readonly Link[]): number[] {
    const { initial, final } = this.universal;
    const states = new Set([initial, final]);
    for (const { from, to } of links) states.add(from).add(to);
    return [...states];
  }

  private termOf(labels: readonly number[]): Term {
    const key = labels.join();
    let term = this.labelTerms.get(key);
    if (!term) {
      const { classes } = this.universal.dfa;
      term = this.store.set(RangeSet.unionOf(labels.map((label) => classes[label])));
      this.labelTerms.set(key, term);
    }
    return term;
  }
}
