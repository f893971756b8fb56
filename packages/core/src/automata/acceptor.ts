import { checkIterable, symbolsOf } from '../alphabet/alphabet.js';
import { CREATE, TABLE } from '../keys.js';
import { Runner } from '../running/runner.js';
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

  /** A runner that reads symbols one at a time, from the initial states or from the given ones. */
  start(from?: Iterable<number>): Runner<I> {
    const table = this[TABLE];
    const states = from === undefined ? table.initials : checkIterable(from, 'from');
    return Runner[CREATE](
      table,
      Array.from(states, (state) => this.checkState(state)),
    );
  }

  /** The states of a run on a word: before its first symbol, and after each one. */
  trace(word: Iterable<I> | string): number[][] {
    const runner = this.start();
    const trace = [runner.states];
    for (const symbol of symbolsOf(this.alphabet, word)) trace.push(runner.step(symbol).states);
    return trace;
  }
}
