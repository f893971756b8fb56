// L# (Vaandrager, Garhewal, Rot and Wißmann, "A New Approach for Active Automata Learning Based on
// Apartness", 2022). It works on the observation tree alone. The basis is a set of nodes that are
// known to be different states, and the frontier is their other children. Queries rule out the
// candidates of each frontier node until one is left, which gives a transition, or none, which
// gives a new state.

import { NONE } from '@finitary/core/internal';
import { type Learner, separatingSuffix } from '../learner.js';
import type { Inputs, Machine } from '../machine/machine.js';
import type { Plan } from '../system/black-box.js';
import { ROOT } from '../system/observation-tree.js';
import type { Teacher } from '../system/teacher.js';
import { Basis, type Transition } from './basis.js';
import { likelyTargets, queryFromBasis } from './guesses.js';
import { Planner } from './planner.js';

/** The nodes that one plan may look at: about a millisecond. More finds hardly better plans. */
const MAX_EFFORT = 30_000;
/** A plan for this many candidates also splits the others well, and is quick to find. */
const MAX_SUSPECTS = 64;
/** A plan for fewer than this splits the others badly, which costs queries. */
const MIN_SUSPECTS = 8;
/** Past this many transitions, plans get ever less of both, so that planning stays a small cost. */
const LARGE_MACHINE = 750;

/** Each of its hypotheses has one candidate for every transition, and agrees with the whole tree. */
export class LSharp implements Learner {
  private readonly basis: Basis;
  private readonly planner: Planner;

  constructor(private readonly teacher: Teacher) {
    this.basis = new Basis(teacher.tree, teacher.meter);
    this.planner = new Planner(teacher);
  }

  async start(): Promise<void> {
    await this.teacher.ask([]);
    this.basis.add(ROOT);
    await this.stabilize();
  }

  /** The counterexample is in the tree, where it may show a new state with no further query. */
  refine(): Promise<void> {
    return this.stabilize();
  }

  hypothesis(): Machine {
    return this.basis.toMachine();
  }

  /** The queries of the search leave some frontier node apart from its one candidate. */
  private async isolate(counterexample: Inputs): Promise<void> {
    const access = (state: number): Inputs => this.basis.accessWord(state);
    await separatingSuffix(this.teacher, this.hypothesis(), access, counterexample);
  }

  /**
   * Each new state can reopen any transition, so states are best found early: untried transitions
   * go first, and the rest wait whenever the basis grows. One query then often settles the doubts
   * that several new states have raised.
   */
  private async stabilize(): Promise<void> {
    const { basis, teacher } = this;
    for (;;) {
      await teacher.meter.poll();
      const { size } = basis;
      const open = basis.transitions.filter((transition) => !basis.settle(transition));
      if (basis.size > size) continue;
      if (open.length > 0) {
        const untried = open.filter((transition) => transition.node === NONE);
        await teacher.inParallel(
          untried.length > 0 ? untried : open,
          async (transition) => {
            while (basis.size === size && !basis.settle(transition)) await this.probe(transition);
          },
          () => basis.size === size,
        );
      } else {
        const counterexample = teacher.tree.refute(this.hypothesis());
        if (!counterexample) return;
        await this.isolate(counterexample);
      }
    }
  }

  /** Asks one query towards the target of a transition. */
  private probe(transition: Transition): Promise<void> {
    const { basis, teacher } = this;
    const { from, input, node } = transition;
    const shared = queryFromBasis(basis, transition);
    if (shared) return teacher.query(shared);

    // If prefixes are labelled, the query that first tries a transition goes on to identify it.
    const identify = (seen?: number): Plan | undefined => {
      if (node === NONE && !teacher.labelsPrefixes) return undefined;
      const label = node === NONE ? seen : teacher.tree.label(node);
      const share = Math.min(1, LARGE_MACHINE / basis.transitions.length);
      const most = Math.max(MIN_SUSPECTS, Math.round(MAX_SUSPECTS * share));
      const suspects = likelyTargets(basis, transition, label, most);
      return this.planner.plan(suspects, MAX_EFFORT * share ** 2);
    };
    return teacher.query(basis.accessWord(from), { input, after: identify });
  }
}
