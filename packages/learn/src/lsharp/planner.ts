// Chooses the query that does most to identify a state.
//
// The unknown state is one of some candidates, each with a weight: how likely it is. An input rules
// out every candidate that is known to label it otherwise, so a plan's worth is the number that it
// is expected to rule out. The planner walks the candidates' subtrees side by side, breadth-first,
// and then picks the best inputs from the leaves up. Where each step shows its label, the result is
// an adaptive distinguishing sequence.

import { IntList, NONE, ints } from '@finitary/core/internal';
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

/**
 * The candidates that some inputs have not told apart, and where those inputs led them. They are
 * the entries from `start` up to `end` of the planner's lists.
 */
class Situation {
  readonly moves: Move[] = [];
  best: Move | undefined = undefined;
  worth = 0;

  constructor(
    readonly start: number,
    readonly end: number,
    /** The worth of telling all of them apart, which no plan can beat. */
    readonly ceiling: number,
    /** The label that leads here, or `NONE` if any does. */
    readonly label: number,
  ) {}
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
  /** The candidates of all situations of one plan: their nodes, and their places as suspects. */
  private readonly nodes = new IntList();
  private readonly places = new IntList();
  private weights: readonly number[] = [];
  /** Scratch space, by input and by label. It is cleared after each use. */
  private readonly counts: Int32Array;
  private readonly labelCounts: number[] = [];
  /** The children of one situation, as pairs of a node and a place, in a row for each input. */
  private readonly children = new IntList();

  constructor(private readonly teacher: Teacher) {
    this.tree = teacher.tree;
    this.counts = ints(this.tree.inputs);
  }

  /**
   * A plan that rules out at least one of the suspects, which are pairwise apart, if two are left.
   * After visiting `effort` nodes of the tree, the search settles for the best that it has.
   */
  plan({ nodes, weights }: Suspects, effort: number): Plan | undefined {
    this.weights = weights;
    this.nodes.length = this.places.length = 0;
    nodes.forEach((node, place) => this.add(node, place));
    const root = this.situationFrom(0, NONE);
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
        for (const next of move.outcomes) if (next.ceiling > 0) situations.push(next);
      }
    }
    for (const situation of situations.reverse()) this.choose(situation);
    return root.best;
  }

  /** Adds a move for each input that two candidates have tried. Returns the nodes visited. */
  private expand({ start, end, moves }: Situation): number {
    const { tree, counts, nodes, places, children } = this;
    const width = 2 * (end - start);
    children.reserve(width * counts.length);
    const slots = children.data;
    let visited = 0;
    for (let i = start; i < end; i++) {
      const node = nodes.data[i];
      for (let child = tree.firstChild(node); child !== NONE; child = tree.nextSibling(child)) {
        const input = tree.input(child);
        const slot = input * width + 2 * counts[input]++;
        slots[slot] = child;
        slots[slot + 1] = places.data[i];
        visited++;
      }
    }
    for (let input = 0; input < counts.length; input++) {
      if (counts[input] > 1) {
        const first = nodes.length;
        for (let i = 0, slot = input * width; i < counts[input]; i++, slot += 2) {
          this.add(slots[slot], slots[slot + 1]);
        }
        const next = this.situationFrom(first, NONE);
        const gain = this.gainOf(next);
        const splits = gain > 0 && this.teacher.labelsPrefixes;
        moves.push(new Move(input, gain, splits ? this.splitByLabel(next) : [next]));
      }
      counts[input] = 0;
    }
    return visited;
  }

  /** For each candidate, its weight times the number of others that have another label. */
  private gainOf({ start, end }: Situation): number {
    const { labelCounts, weights, places } = this;
    let labelled = 0;
    for (let i = start; i < end; i++) {
      const label = this.labelAt(i);
      if (label === NONE) continue;
      while (labelCounts.length <= label) labelCounts.push(0);
      labelCounts[label]++;
      labelled++;
    }
    let gain = 0;
    for (let i = start; i < end; i++) {
      const label = this.labelAt(i);
      if (label !== NONE) gain += weights[places.data[i]] * (labelled - labelCounts[label]);
    }
    for (let i = start; i < end; i++)
      if (this.labelAt(i) !== NONE) labelCounts[this.labelAt(i)] = 0;
    return gain;
  }

  private splitByLabel({ start, end }: Situation): Situation[] {
    const { nodes, places } = this;
    const parts: Situation[] = [];
    for (let i = start; i < end; i++) {
      const label = this.labelAt(i);
      if (label === NONE || parts.some((part) => part.label === label)) continue;
      const first = nodes.length;
      for (let j = i; j < end; j++) {
        if (this.labelAt(j) === label) this.add(nodes.data[j], places.data[j]);
      }
      parts.push(this.situationFrom(first, label));
    }
    return parts;
  }

  private add(node: number, place: number): void {
    this.nodes.push(node);
    this.places.push(place);
  }

  private labelAt(entry: number): number {
    return this.tree.label(this.nodes.data[entry]);
  }

  /** The situation of the candidates that were added from `start` on. */
  private situationFrom(start: number, label: number): Situation {
    const { data, length: end } = this.places;
    let weight = 0;
    for (let i = start; i < end; i++) weight += this.weights[data[i]];
    return new Situation(start, end, weight * (end - start - 1), label);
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
