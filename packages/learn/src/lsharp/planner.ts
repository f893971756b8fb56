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

/** Candidates, as their nodes in the tree and their weights. */
export interface Suspects {
  readonly nodes: number[];
  readonly weights: number[];
}

/** The steps in the tree after which the search settles for the best plan that it has. */
const EFFORT = 30_000;
/** Each input makes what follows it worth a little less, so short plans win ties. */
const DISCOUNT = 0.9;

/** The candidates that some inputs have not told apart, and where those inputs led them. */
class Situation implements Suspects {
  readonly nodes: number[] = [];
  readonly weights: number[] = [];
  weight = 0;
  readonly moves: Move[] = [];
  best: Move | undefined = undefined;
  worth = 0;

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

/** An input, what it is worth by itself, and the situation after each label. */
class Move implements Plan {
  constructor(
    readonly input: number,
    readonly gain: number,
    readonly outcomes: Map<number, Situation>,
  ) {}

  after(label?: number): Plan | undefined {
    if (label === undefined) return this.likeliest()?.best;
    return (this.outcomes.get(label) ?? this.outcomes.get(NONE))?.best;
  }

  /** The outcome that has most to gain from going on. */
  likeliest(): Situation | undefined {
    let best: Situation | undefined;
    for (const outcome of this.outcomes.values()) {
      if (!best || outcome.worth > best.worth) best = outcome;
    }
    return best;
  }
}

/** A plan that rules out at least one of the suspects, which are pairwise apart, if two are left. */
export function planQuery(teacher: Teacher, { nodes, weights }: Suspects): Plan | undefined {
  const { tree, labelsPrefixes } = teacher;
  const root = new Situation();
  nodes.forEach((node, i) => root.add(node, weights[i]));
  const situations = [root];
  let bestGain = 0;
  let effort = 0;
  for (const situation of situations) {
    if (bestGain >= root.ceiling || (bestGain > 0 && effort > EFFORT)) break;
    // Without labels on the way, gains do not add up, and only the best one counts.
    if (!labelsPrefixes && situation.ceiling <= bestGain) continue;
    effort += situation.nodes.length * tree.inputs;
    for (let input = 0; input < tree.inputs; input++) {
      const move = tryInput(tree, situation, input, labelsPrefixes);
      if (!move) continue;
      situation.moves.push(move);
      bestGain = Math.max(bestGain, move.gain);
    }
    if (situation.moves.some((move) => move.gain >= situation.ceiling)) continue;
    for (const move of situation.moves) {
      for (const next of move.outcomes.values()) if (next.nodes.length > 1) situations.push(next);
    }
  }
  for (const situation of situations.reverse()) choose(situation, teacher);
  return root.best;
}

/** The move on an input, unless fewer than two of the candidates have tried it. */
function tryInput(
  tree: ObservationTree,
  { nodes, weights }: Situation,
  input: number,
  labelsPrefixes: boolean,
): Move | undefined {
  const all = new Situation();
  for (let i = 0; i < nodes.length; i++) {
    const child = tree.child(nodes[i], input);
    if (child !== NONE) all.add(child, weights[i]);
  }
  if (all.nodes.length < 2) return undefined;

  const byLabel = new Map<number, Situation>();
  let labelled = 0;
  for (let i = 0; i < all.nodes.length; i++) {
    const label = tree.label(all.nodes[i]);
    if (label === NONE) continue;
    let group = byLabel.get(label);
    if (!group) byLabel.set(label, (group = new Situation()));
    group.add(all.nodes[i], all.weights[i]);
    labelled++;
  }
  let gain = 0;
  for (const group of byLabel.values()) gain += group.weight * (labelled - group.nodes.length);
  const splits = labelsPrefixes && byLabel.size > 1;
  return new Move(input, gain, splits ? byLabel : new Map([[NONE, all]]));
}

function choose(situation: Situation, { labelsPrefixes, isAdaptive }: Teacher): void {
  for (const move of situation.moves) {
    let later = 0;
    if (isAdaptive) for (const outcome of move.outcomes.values()) later += outcome.worth;
    else later = move.likeliest()?.worth ?? 0;
    later *= DISCOUNT;
    const worth = labelsPrefixes ? move.gain + later : Math.max(move.gain, later);
    // Where only the end of a word is labelled, a query has to stop at its gain.
    if (!labelsPrefixes && move.gain >= later) move.outcomes.clear();
    if (worth > situation.worth) {
      situation.worth = worth;
      situation.best = move;
    }
  }
}
