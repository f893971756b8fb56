import type { Alphabet } from '../alphabet/alphabet.js';
import { Dfa } from '../automata/dfa.js';
import { CREATE, DRAFT } from '../keys.js';
import { NONE } from '../table/table.js';
import { freeze } from './conversion.js';
import type { TransitionLabel } from './label-pattern.js';
import { MutableAutomaton } from './mutable-automaton.js';
import { edgesOn, reconnect } from './transitions.js';

/** A DFA that can be edited. Operations take the `Dfa` that `freeze` gives. */
export class MutableDfa<I> extends MutableAutomaton<I> {
  /** Starts with no states. */
  constructor(alphabet: Alphabet<I>) {
    super(alphabet, true);
  }

  /** The initial state, once there is one. */
  get initial(): number | undefined {
    return this.initials[0];
  }

  /** The state that `symbol` leads to, or `undefined` if there is no such transition. */
  successor(state: number, symbol: I): number | undefined {
    const draft = this[DRAFT];
    draft.check(state);
    const index = draft.labels.indexOf(symbol);
    const edge = index < 0 ? undefined : edgesOn(draft, state, index, NONE).at(0);
    return edge === undefined ? undefined : draft.edges.target(edge);
  }

  /** Like `addTransition`, but replaces the transitions that would conflict with the new one. */
  setTransition(from: number, on: TransitionLabel<I>, to: number): void {
    const draft = this[DRAFT];
    reconnect(draft, draft.check(from), draft.labels.encode(on), draft.check(to));
  }

  freeze(): Dfa<I> {
    return Dfa[CREATE](...freeze(this[DRAFT]));
  }
}
