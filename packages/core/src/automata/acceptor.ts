import { TABLE } from '../keys.js';
import { tableAccepts } from '../table/run.js';
import { StateMachine } from './state-machine.js';

/** What {@link Dfa} and {@link Nfa} share. */
export abstract class Acceptor<I> extends StateMachine<I> {
  /** Whether the word is in the language. A symbol outside the alphabet rejects. */
  accepts(word: Iterable<I> | string): boolean {
    return tableAccepts(this[TABLE], word);
  }

  /** Whether a state is accepting. */
  isAccepting(state: number): boolean {
    return this[TABLE].accepting[this.checkState(state)] === 1;
  }
}
