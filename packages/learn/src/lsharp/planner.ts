// Chooses the query that does most to identify a state.
//
// The unknown state is one of some candidates, each with a weight: how likely it is. An input rules
// out every candidate that is known to label it otherwise, so a plan's worth is the number that it
// is expected to rule out. The planner walks the candidates' subtrees side by side, breadth-first,
// and then picks the best inputs from the leaves up. Where each step shows its label, the result is
// an adaptive distinguishing sequence.

import { NONE } from '@finitary/core/internal';
import type { Plan } from '../system/black-box.js';
import type { ObservationTree } from '../system/observation-tree.js';
import type { Teacher } from '../system/teacher.js';

/** Candidates, as their nodes in the tree and their weights, which are positive integers. */
export interface Suspects {
  readonly nodes: number[];
  readonly weights: number[];
}

/** Each input makes what follows it worth less, so that plans stay short. */
const DISCOUNT = 0.9;

/** The candidates that some inputs have not told apart, and where those inputs led them. */
class Situation implements Suspects {
  readonly nodes: number[] = [];
  readonly weights: number[] = [];
  weight = 0;
  readonly moves: Move[] = [];
  best: Move | undefined = undefined;
  worth = 0;

  /** `label` is the one that leads here, or `NONE` if any does. */
  constructor(readonly label = NONE) {}

  /** The worth of telling all of them apart, which no plan can beat. */
  get ceiling(): number {
    return this.weight * (this.nodes.length - 1);
  }

  add(node: number, weight: number): void {
    this.nodes.push(node);
    this.weights.push(weight);
    this.weight += weight;
  }
}

/** An input, what it is worth by itself, and the situations that it can lead to. */
class Move implements Plan {
  constructor(
    readonly input: number,
    readonly gain: number,
    public outcomes: Situation[],
  ) {}

  after(label?: number): Plan | undefined {
    if (label === undefined) return this.richestOutcome()?.best;
    return this.outcomes.find((next) => next.label === label || next.label === NONE)?.best;
  }

  /** The outcome that has most to gain from going on. */
  richestOutcome(): Situation | undefined {
    let richest = this.outcomes.at(0);
    for (const next of this.outcomes) if (richest && next.worth > richest.worth) richest = next;
    return richest;
  }
}

/** Makes plans from what the tree holds at the time. */
export class Planner {
  private readonly tree: ObservationTree;
  /** Scratch space, by input and by label. It is cleared after each use. */
  private readonly counts: Int32Array;
  private readonly labelCounts: number[] = [];

  constructor(private readonly teacher: Teacher) {
    this.tree = teacher.tree;
    this.counts = new Int32Array(this.tree.inputs);
  }

  /**
   * A plan that rules out at least one of the suspects, which are pairwise apart, if two are left.
   * After visiting `effort` nodes of the tree, the search settles for the best that it has.
   */
  plan({ nodes, weights }: Suspects, effort: number): Plan | undefined {
    const root = new Situation();
    nodes.forEach((node, i) => root.add(node, weights[i]));
    const situations = [root];
    let bestGain = 0;
    for (const situation of situations) {
      if (bestGain >= root.ceiling || (bestGain > 0 && effort < 0)) break;
      // Without labels on the way, gains do not add up, and only the best one counts.
      if (!this.teacher.labelsPrefixes && situation.ceiling <= bestGain) continue;
      effort -= this.expand(situation);
      const gain = situation.moves.reduce((most, move) => Math.max(most, move.gain), 0);
      bestGain = Math.max(bestGain, gain);
      if (gain >= situation.ceiling) continue;
      for (const move of situation.moves) {
        for (const next of move.outcomes) if (next.nodes.length > 1) situations.push(next);
      }
    }
    for (const situation of situations.reverse()) this.choose(situation);
    return root.best;
  }

  /** Adds a move for each input that two candidates have tried. Returns the nodes visited. */
  private expand({ nodes, weights, moves }: Situation): number {
    const { tree, counts } = this;
    let visited = 0;
    for (const node of nodes) {
      for (let child = tree.firstChild(node); child !== NONE; child = tree.nextSibling(child)) {
        counts[tree.input(child)]++;
        visited++;
      }
    }
    for (let input = 0; input < counts.length; input++) {
      if (counts[input] > 1) {
        const next = new Situation();
        for (let i = 0; i < nodes.length; i++) {
          const child = tree.child(nodes[i], input);
          if (child !== NONE) next.add(child, weights[i]);
        }
        const gain = this.gainOf(next);
        const splits = gain > 0 && this.teacher.labelsPrefixes;
        moves.push(new Move(input, gain, splits ? this.splitByLabel(next) : [next]));
      }
      counts[input] = 0;
    }
    return visited;
  }

  /** For each candidate, its weight times the number of others that have another label. */
  private gainOf({ nodes, weights }: Situation): number {
    const { tree, labelCounts } = this;
    let labelled = 0;
    for (const node of nodes) {
      const label = tree.label(node);
      if (label === NONE) continue;
      while (labelCounts.length <= label) labelCounts.push(0);
      labelCounts[label]++;
      labelled++;
    }
    let gain = 0;
    for (let i = 0; i < nodes.length; i++) {
      const label = tree.label(nodes[i]);
      if (label !== NONE) gain += weights[i] * (labelled - labelCounts[label]);
    }
    for (const node of nodes) if (tree.label(node) !== NONE) labelCounts[tree.label(node)] = 0;
    return gain;
  }

  private splitByLabel({ nodes, weights }: Situation): Situation[] {
    const parts: Situation[] = [];
    for (let i = 0; i < nodes.length; i++) {
      const label = this.tree.label(nodes[i]);
      if (label === NONE) continue;
      let at = 0;
      while (at < parts.length && parts[at].label !== label) at++;
      if (at === parts.length) parts.push(new Situation(label));
      parts[at].add(nodes[i], weights[i]);
    }
    return parts;
  }

  /** Picks the best move of a situation, once those after it have theirs. */
  private choose(situation: Situation): void {
    const { labelsPrefixes, isAdaptive } = this.teacher;
    for (const move of situation.moves) {
      const later =
        DISCOUNT *
        (isAdaptive
          ? move.outcomes.reduce((sum, next) => sum + next.worth, 0)
          : (move.richestOutcome()?.worth ?? 0));
      const worth = labelsPrefixes ? move.gain + later : Math.max(move.gain, later);
      // Where only the end of a word is labelled, a query has to stop at its gain.
      if (!labelsPrefixes && move.gain >= later) move.outcomes = [];
      if (worth > situation.worth) {
        situation.worth = worth;
        situation.best = move;
      }
    }
  }
}
