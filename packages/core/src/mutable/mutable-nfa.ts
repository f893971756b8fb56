import type { Alphabet } from '../alphabet/alphabet.js';
import { Nfa } from '../automata/nfa.js';
import { CREATE, DRAFT } from '../keys.js';
import { EPSILON } from '../table/table.js';
import { freeze } from './conversion.js';
import { MutableAutomaton } from './mutable-automaton.js';
import { connect, disconnect } from './transitions.js';

/** An NFA that can be edited. Operations take the `Nfa` that `freeze` gives. */
export class MutableNfa<I> extends MutableAutomaton<I> {
  /** Starts with no states. */
  constructor(alphabet: Alphabet<I>) {
    super(alphabet, false);
  }

  /** Adds a move that reads no symbol. */
  addEpsilon(from: number, to: number): void {
    connect(this[DRAFT], this.checkState(from), EPSILON, this.checkState(to));
  }

  /** Removes an epsilon move. Returns whether it was there. */
  removeEpsilon(from: number, to: number): boolean {
    return disconnect(this[DRAFT], this.checkState(from), EPSILON, this.checkState(to));
  }

  freeze(): Nfa<I> {
    return Nfa[CREATE](...freeze(this[DRAFT]));
  }
}
