/**
 * Alphabets, words, automata, builders, limits and errors.
 * @module core
 */

export { Alphabet } from './alphabet/alphabet.js';
export { SymbolSet } from './alphabet/symbol-set.js';
export type { Acceptor, Edge } from './automata/acceptor.js';
export type { Automaton } from './automata/automaton.js';
export { Dfa } from './automata/dfa.js';
export { Mealy, type MealyTransition } from './automata/mealy.js';
export { Nfa } from './automata/nfa.js';
export type { StateMachine } from './automata/state-machine.js';
export type { Limits, Progress } from './budget.js';
export {
  AlphabetError,
  ArgumentError,
  type ErrorCode,
  FinitaryError,
  InvalidAutomatonError,
  LimitError,
  ParseError,
  type Position,
  UnsupportedError,
} from './errors.js';
export { Word } from './word/word.js';
