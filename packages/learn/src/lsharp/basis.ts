import { NONE } from '@finitary/core/internal';
import { type Inputs, Machine } from '../machine/machine.js';
import type { Meter } from '../system/meter.js';
import type { ObservationTree } from '../system/observation-tree.js';
import { LOOP, Precedents } from './precedents.js';

/** What is known of where one input leads from one state of the basis. */
export class Transition {
  /** Its node in the tree, once that has a label. */
  node = NONE;
  /** The states that the node is not apart from, among the first `offered`, at time `checkedAt`. */
  readonly candidates: number[] = [];
  offered = 0;
  checkedAt = NONE;
  /** The state that was last its only candidate, for as long as it stays a candidate. */
  target = NONE;
  /** Whether the node is itself a state of the basis. If not, it is on the frontier. */
  isInner = false;

  constructor(
    readonly from: number,
    readonly input: number,
  ) {}

  /** The best guess at where it leads, even while it has several candidates or none. */
  get guess(): number {
    return this.target === NONE ? (this.candidates.at(0) ?? this.from) : this.target;
  }
}

/** The states found so far, as nodes of the tree that are pairwise apart, and their transitions. */
export class Basis {
  /** The node of each state. */
  readonly nodes: number[] = [];
  /** The transition from `state` on `input` is at `state * inputs + input`. */
  readonly transitions: Transition[] = [];
  /** For each state, how many transitions have it as their `target`. */
  readonly indegrees: number[] = [];
  readonly precedents: Precedents;

  constructor(
    readonly tree: ObservationTree,
    private readonly meter: Meter,
  ) {
    this.precedents = new Precedents(tree.inputs);
  }

  get size(): number {
    return this.nodes.length;
  }

  transition(state: number, input: number): Transition {
    return this.transitions[state * this.tree.inputs + input];
  }

  accessWord(state: number): Inputs {
    return this.tree.wordOf(this.nodes[state]);
  }

  /** Makes a node the next state. */
  add(node: number): number {
    const state = this.size;
    this.meter.checkStates(state + 1);
    this.nodes.push(node);
    this.indegrees.push(0);
    for (let input = 0; input < this.tree.inputs; input++) {
      this.transitions.push(new Transition(state, input));
    }
    return state;
  }

  /**
   * Brings a transition up to date with the tree, and tells whether its target is now known.
   * A node that is apart from every state becomes a new one.
   */
  settle(transition: Transition): boolean {
    if (transition.isInner) return true;
    if (transition.node === NONE) {
      const node = this.tree.child(this.nodes[transition.from], transition.input);
      if (node === NONE || this.tree.label(node) === NONE) return false;
      transition.node = node;
    }
    this.narrow(transition);
    const { candidates, target } = transition;
    if (candidates.length === 0) {
      candidates.push(this.add(transition.node));
      transition.isInner = true;
    }
    if (candidates.length === 1) this.retarget(transition, candidates[0]);
    else if (target !== NONE && !candidates.includes(target)) this.retarget(transition, NONE);
    return candidates.length === 1;
  }

  /** The machine with a guess for each transition that has been tried. */
  toMachine(): Machine {
    const { tree, nodes } = this;
    const machine = new Machine(Math.max(this.size, 1), tree.inputs, tree.isAcceptor);
    if (tree.isAcceptor) machine.labels.set(nodes.map((node) => tree.label(node)));
    this.transitions.forEach(({ node, guess }, at) => {
      if (node === NONE) return;
      machine.targets[at] = guess;
      if (!tree.isAcceptor) machine.labels[at] = tree.label(node);
    });
    return machine;
  }

  /** Drops the candidates that have become apart, and takes in the new states that are not. */
  private narrow(transition: Transition): void {
    const { tree, nodes } = this;
    const { node, candidates, checkedAt } = transition;
    if (checkedAt === tree.time && transition.offered === nodes.length) return;
    let kept = 0;
    for (const state of candidates) {
      if (!tree.areApart(node, nodes[state], checkedAt)) candidates[kept++] = state;
    }
    if (kept < candidates.length) candidates.length = kept;
    for (let state = transition.offered; state < nodes.length; state++) {
      if (!tree.areApart(node, nodes[state])) candidates.push(state);
    }
    transition.offered = nodes.length;
    transition.checkedAt = tree.time;
  }

  private retarget(transition: Transition, target: number): void {
    if (target === transition.target) return;
    this.count(transition, -1);
    transition.target = target;
    this.count(transition, 1);
  }

  private count({ from, input, node, target }: Transition, sign: 1 | -1): void {
    if (target === NONE) return;
    this.indegrees[target] += sign;
    this.precedents.count(input, this.tree.label(node), target === from ? LOOP : target, sign);
  }
}
