import type { Alphabet } from '../alphabet/alphabet.js';
import { Chain } from '../builders/chain.js';
import { acceptorPlan } from '../builders/plans.js';
import type { NfaBuilder } from '../builders/stages.js';
import { CREATE, METADATA, TABLE } from '../keys.js';
import { thaw } from '../mutable/conversion.js';
import { MutableNfa } from '../mutable/mutable-nfa.js';
import type { Table } from '../table/table.js';
import { Acceptor } from './acceptor.js';
import { type Metadata, NO_METADATA } from './metadata.js';

/** An immutable nondeterministic finite automaton, with epsilon moves and any initial states. */
export class Nfa<I> extends Acceptor<I> {
  /** Tells an `Nfa` from the other machines. */
  readonly kind = 'nfa';

  /** @internal */
  static [CREATE]<I>(table: Table<I>, metadata: Metadata = NO_METADATA): Nfa<I> {
    return new Nfa(table, metadata);
  }

  /** Starts a fluent description of an NFA. */
  static builder<I>(alphabet: Alphabet<I>): NfaBuilder<I> {
    return new Chain(acceptorPlan(new MutableNfa(alphabet)));
  }

  /** An editable copy, in which the states have the same numbers. */
  toMutable(): MutableNfa<I> {
    return thaw(new MutableNfa(this.alphabet), this[TABLE], this[METADATA]);
  }
}
