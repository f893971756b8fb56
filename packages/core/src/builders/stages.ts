// The types of the fluent builders. Each step of a chain offers only the calls that may follow it.

import type { Dfa } from '../automata/dfa.js';
import type { Mealy } from '../automata/mealy.js';
import type { Nfa } from '../automata/nfa.js';
import type { TransitionLabel } from '../mutable/label-pattern.js';

/**
 * What a builder calls a state; `1` and `'1'` are the same. States are numbered in the order in
 * which they are first mentioned, and keep these names.
 */
export type StateName = string | number;

/** What every builder offers between transitions. */
export interface MachineBuilder<Self, Machine> {
  /** Mentions states, to fix their order or to add some that no transition touches. */
  withStates(...states: StateName[]): Self;
  /** Names the machine. */
  withName(name: string): Self;
  /** Describes the machine. */
  withDescription(description: string): Self;
  /** The machine so far. The builder can go on. */
  create(): Machine;
}

/** A fluent description of a DFA: `from(…).on(…).to(…)`, as often as needed, and then `create`. */
export interface DfaBuilder<I> extends MachineBuilder<DfaBuilder<I>, Dfa<I>> {
  /** Chooses the initial state. */
  withInitial(state: StateName): DfaBuilder<I>;
  /** Makes states accepting. */
  withAccepting(...states: StateName[]): DfaBuilder<I>;
  /** Begins the transitions that leave each of these states. */
  from(...states: StateName[]): DfaBuilderFrom<I>;
}

/** A {@link DfaBuilder} that knows the sources of the next transitions. */
export interface DfaBuilderFrom<I> {
  /** Begins a transition on each of these symbols, sets or patterns. */
  on(...labels: TransitionLabel<I>[]): {
    /** Ends the transitions in a state. */
    to(state: StateName): DfaBuilder<I> & DfaBuilderFrom<I>;
    /** Ends each transition in its own source. */
    loop(): DfaBuilder<I> & DfaBuilderFrom<I>;
  };
}

/** A fluent description of an NFA. It adds epsilon moves, several targets and initial states. */
export interface NfaBuilder<I> extends MachineBuilder<NfaBuilder<I>, Nfa<I>> {
  /** Makes states initial. */
  withInitial(...states: StateName[]): NfaBuilder<I>;
  /** Makes states accepting. */
  withAccepting(...states: StateName[]): NfaBuilder<I>;
  /** Begins the transitions that leave each of these states. */
  from(...states: StateName[]): NfaBuilderFrom<I>;
}

/** An {@link NfaBuilder} that knows the sources of the next transitions. */
export interface NfaBuilderFrom<I> {
  /** Begins a transition on each of these symbols, sets or patterns. */
  on(...labels: TransitionLabel<I>[]): NfaBuilderOn<I>;
  /** Begins an epsilon move. */
  onEpsilon(): NfaBuilderOn<I>;
}

/** An {@link NfaBuilder} that waits for targets. */
export interface NfaBuilderOn<I> {
  /** Ends the transitions in each of these states. */
  to(...states: StateName[]): NfaBuilder<I> & NfaBuilderFrom<I>;
  /** Ends each transition in its own source. */
  loop(): NfaBuilder<I> & NfaBuilderFrom<I>;
}

/** A fluent description of a Mealy machine: `from(…).on(…).withOutput(…).to(…)`. */
export interface MealyBuilder<I, O> extends MachineBuilder<MealyBuilder<I, O>, Mealy<I, O>> {
  /** Chooses the initial state. */
  withInitial(state: StateName): MealyBuilder<I, O>;
  /** Begins the transitions that leave each of these states. */
  from(...states: StateName[]): MealyBuilderFrom<I, O>;
}

/** A {@link MealyBuilder} that knows the sources of the next transitions. */
export interface MealyBuilderFrom<I, O> {
  /** Begins a transition on each of these inputs, sets or patterns. */
  on(...labels: TransitionLabel<I>[]): {
    /** Gives the transitions their output. */
    withOutput(output: O): {
      /** Ends the transitions in a state. */
      to(state: StateName): MealyBuilder<I, O> & MealyBuilderFrom<I, O>;
      /** Ends each transition in its own source. */
      loop(): MealyBuilder<I, O> & MealyBuilderFrom<I, O>;
    };
  };
}
