import type { Alphabet } from '../alphabet/alphabet.js';
import { Chain } from '../builders/chain.js';
import { acceptorPlan } from '../builders/plans.js';
import type { DfaBuilder } from '../builders/stages.js';
import { CREATE, METADATA, TABLE } from '../keys.js';
import { thaw } from '../mutable/conversion.js';
import { MutableDfa } from '../mutable/mutable-dfa.js';
import { NONE, type Table } from '../table/table.js';
import { Acceptor } from './acceptor.js';
import { type Metadata, NO_METADATA } from './metadata.js';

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

  /** Starts a fluent description of a DFA. */
  static builder<I>(alphabet: Alphabet<I>): DfaBuilder<I> {
    return new Chain(acceptorPlan(new MutableDfa(alphabet)));
  }

  /** The initial state. */
  get initial(): number {
    return this[TABLE].initials[0];
  }

  /** The state that `symbol` leads to, or `undefined` if there is no such transition. */
  successor(state: number, symbol: I): number | undefined {
    const table = this[TABLE];
    this.checkState(state);
    const index = this.alphabet.indexOf(symbol);
    const next = index < 0 ? NONE : table.step(state, table.classes.classOf(index));
    return next === NONE ? undefined : next;
  }

  /** An editable copy, in which the states have the same numbers. */
  toMutable(): MutableDfa<I> {
    return thaw(new MutableDfa(this.alphabet), this[TABLE], this[METADATA]);
  }
}
