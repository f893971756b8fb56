import { inverseOf } from '../automata/inverse.js';
import { StateSet } from '../table/state-set.js';
import { NONE, type Table } from '../table/table.js';

const steppers = /* @__PURE__ */ new WeakMap<Table<unknown>, Stepper<unknown>>();

/** The one stepper of a table. */
export function stepperOf<I>(table: Table<I>): Stepper<I> {
  let stepper = steppers.get(table) as Stepper<I> | undefined;
  if (!stepper) steppers.set(table, (stepper = new Stepper(table)));
  return stepper;
}

/**
 * What all runners of a table share, so that each holds no more than the states that it is in.
 * Whatever is as large as the table is allocated when it is first needed.
 */
export class Stepper<I> {
  private scratch: [StateSet, StateSet] | undefined;
  private live: Uint8Array | undefined;

  constructor(readonly table: Table<I>) {}

  /** The given states and those that their epsilon moves reach, each once. */
  closure(states: Iterable<number>): number[] {
    if (this.table.isDeterministic) return [...new Set(states)];
    const [set] = this.load(states);
    set.close(this.table);
    return Array.from(set.view());
  }

  /** The closed set of states that the symbol with this index leads to. */
  successors(states: readonly number[], index: number): number[] {
    const { table } = this;
    const label = table.classes.classOf(index);
    if (states.length === 0) return [];
    if (states.length === 1 && table.isDeterministic) {
      const next = table.step(states[0], label);
      return next === NONE ? [] : [next];
    }
    const [from, to] = this.load(states);
    to.step(table, from, label);
    return Array.from(to.view());
  }

  /** Whether a path leads from a state to an accepting one. */
  isLive(state: number): boolean {
    return (this.live ??= liveStates(this.table))[state] === 1;
  }

  /** The two scratch sets, of which the first holds `states`. */
  private load(states: Iterable<number>): [StateSet, StateSet] {
    const sets = (this.scratch ??= [new StateSet(this.table.size), new StateSet(this.table.size)]);
    sets[0].clear();
    for (const state of states) sets[0].add(state);
    return sets;
  }
}

function liveStates(table: Table<unknown>): Uint8Array {
  const { offsets, sources } = inverseOf(table);
  const live = table.accepting.slice();
  const stack: number[] = [];
  live.forEach((accepting, state) => accepting && stack.push(state));
  for (let state = stack.pop(); state !== undefined; state = stack.pop()) {
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      if (live[sources[at]] === 0) stack.push(sources[at]);
      live[sources[at]] = 1;
    }
  }
  return live;
}
