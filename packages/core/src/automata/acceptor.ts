import { SymbolSet } from '../alphabet/symbol-set.js';
import { CREATE, TABLE } from '../keys.js';
import { tableAccepts } from '../table/run.js';
import { StateMachine, checkState } from './state-machine.js';

/** All transitions from one state to another, or one epsilon move. */
export interface Edge<I> {
  readonly from: number;
  readonly to: number;
  /** The symbols that take the edge; `undefined` for an epsilon move. */
  readonly symbols: SymbolSet<I> | undefined;
}

/** What {@link Dfa} and {@link Nfa} share. */
export abstract class Acceptor<I> extends StateMachine<I> {
  /** Whether the word is in the language. A symbol outside the alphabet rejects. */
  accepts(word: Iterable<I> | string): boolean {
    return tableAccepts(this[TABLE], word);
  }

  /** Whether a state is accepting. */
  isAccepting(state: number): boolean {
    return this[TABLE].accepting[checkState(state, this.size)] === 1;
  }

  /** The edges that leave a state: epsilon moves first, the rest in symbol order. */
  outgoing(from: number): Edge<I>[] {
    const table = this[TABLE];
    checkState(from, this.size);
    return [
      ...Array.from(table.epsilonTargets(from), (to) => ({ from, to, symbols: undefined })),
      ...table
        .edgesFrom(from)
        .map(([to, indices]) => ({ from, to, symbols: SymbolSet[CREATE](this.alphabet, indices) })),
    ];
  }

  /** Every edge, state by state. */
  *edges(): IterableIterator<Edge<I>> {
    for (let state = 0; state < this.size; state++) yield* this.outgoing(state);
  }
}
