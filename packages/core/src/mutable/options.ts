// What the methods of a mutable automaton take and report.

import type { AnnotationKey } from '../automata/annotations.js';
import type { InvalidAutomatonError } from '../errors.js';
import type { LabelPattern } from './label-pattern.js';

/** What a new state starts with. */
export interface StateOptions {
  /** Default: `false`. */
  readonly accepting?: boolean;
  /** Whether to call `setInitial` on it. Default: `false`. */
  readonly initial?: boolean;
  /** Shown in pictures, files and error messages. */
  readonly name?: string;
  /** Any value of yours. */
  readonly property?: unknown;
}

/** A transition on a pattern, as it was added. Symbols may have been removed from it since. */
export interface PatternTransition<I> {
  readonly from: number;
  readonly pattern: LabelPattern<I>;
  readonly to: number;
}

/** The report of `validate`. */
export interface WellFormedness {
  /** Whether `freeze` will succeed, which is when there are no `errors`. */
  readonly isWellFormed: boolean;
  /** A missing initial state, and the first conflict of each state that has one. */
  readonly errors: InvalidAutomatonError[];
  /** The states that no initial state leads to. They are allowed. */
  readonly unreachableStates: number[];
  /** The states that lead to no accepting state. They are allowed. */
  readonly deadStates: number[];
}

/** What `copyFrom` takes along. */
export interface CopyOptions {
  /** The states to copy, with the transitions among them. Default: all. */
  readonly states?: Iterable<number>;
  /** Whether initial states stay initial; in a DFA, in place of its own. Default: `false`. */
  readonly initial?: boolean;
  /** Whether accepting states stay accepting. Default: `true`. */
  readonly accepting?: boolean;
  /** Whether to take the automaton's own name, description and annotations. Default: `false`. */
  readonly attributes?: boolean;
  /** Which annotations to copy. Default: all. */
  readonly annotations?: (key: AnnotationKey<unknown>, value: unknown) => boolean;
}
