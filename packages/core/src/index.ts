/**
 * Alphabets, words, automata, builders, limits and errors.
 * @module core
 */

export { Alphabet } from './alphabet/alphabet.js';
export { SymbolSet } from './alphabet/symbol-set.js';
export type { Acceptor } from './automata/acceptor.js';
export {
  AnnotationKey,
  type AnnotationTarget,
  type TransitionRef,
} from './automata/annotations.js';
export type { Automaton } from './automata/automaton.js';
export { type Cloneable, fromCloneable, toCloneable } from './automata/cloneable.js';
export { Dfa } from './automata/dfa.js';
export { Mealy, type MealyTransition } from './automata/mealy.js';
export { Nfa } from './automata/nfa.js';
export type { Edge, StateGraph } from './automata/state-graph.js';
export type { StateMachine } from './automata/state-machine.js';
export type { Limits, Progress } from './budget.js';
export type * from './builders/stages.js';
export { Heap, type HeapRef } from './collections/heap.js';
export { LinkedList } from './collections/linked-list.js';
export type { ElementRef, RefCollection } from './collections/ref-collection.js';
export { UnorderedCollection } from './collections/unordered-collection.js';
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
export { LabelPattern, type TransitionLabel } from './mutable/label-pattern.js';
export type { MutableAutomaton } from './mutable/mutable-automaton.js';
export { MutableDfa } from './mutable/mutable-dfa.js';
export { MutableNfa } from './mutable/mutable-nfa.js';
export type * from './mutable/options.js';
export type { MealyRunner } from './running/mealy-runner.js';
export type { Runner } from './running/runner.js';
export { Word } from './word/word.js';
export { WordBuilder } from './word/word-builder.js';
