import { CREATE, TABLE } from '../keys.js';
import { NONE, type Table } from '../table/table.js';
import { Acceptor } from './acceptor.js';
import { type Metadata, NO_METADATA } from './metadata.js';
import { checkState } from './state-machine.js';

/** An immutable deterministic finite automaton. A missing transition rejects. */
export class Dfa<I> extends Acceptor<I> {
  /** Tells a `Dfa` from the other machines. */
  readonly kind = 'dfa';

  /**
   * Wraps a deterministic table.
   * @internal
   */
  static [CREATE]<I>(table: Table<I>, metadata: Metadata = NO_METADATA): Dfa<I> {
    return new Dfa(table, metadata);
  }

  /** The initial state. */
  get initial(): number {
    return this[TABLE].initials[0];
  }

  /** The state that `symbol` leads to, or `undefined` if there is no such transition. */
  successor(state: number, symbol: I): number | undefined {
    const table = this[TABLE];
    checkState(state, this.size);
    const index = this.alphabet.indexOf(symbol);
    const next = index < 0 ? NONE : table.step(state, table.classes.classOf(index));
    return next === NONE ? undefined : next;
  }
}
