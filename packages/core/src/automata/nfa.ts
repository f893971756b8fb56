import { CREATE, TABLE } from '../keys.js';
import type { Table } from '../table/table.js';
import { Acceptor } from './acceptor.js';
import { type Metadata, NO_METADATA } from './metadata.js';
import { checkState } from './state-machine.js';

/** An immutable nondeterministic finite automaton, with epsilon moves and any initial states. */
export class Nfa<I> extends Acceptor<I> {
  /** Tells an `Nfa` from the other machines. */
  readonly kind = 'nfa';

  /** @internal */
  static [CREATE]<I>(table: Table<I>, metadata: Metadata = NO_METADATA): Nfa<I> {
    return new Nfa(table, metadata);
  }

  /** The initial states, in order. */
  get initials(): number[] {
    return [...this[TABLE].initials];
  }

  /** The targets of the transitions on `symbol`, in order. Epsilon moves are not followed. */
  successors(state: number, symbol: I): number[] {
    const table = this[TABLE];
    checkState(state, this.size);
    const index = this.alphabet.indexOf(symbol);
    if (index < 0) return [];
    const label = table.classes.classOf(index);
    const start = table.lowerBound(state, label);
    return [...table.targets.subarray(start, table.lowerBound(state, label + 1))];
  }
}
