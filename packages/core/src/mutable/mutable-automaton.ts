import { Alphabet, listedSymbols } from '../alphabet/alphabet.js';
import { Acceptor } from '../automata/acceptor.js';
import {
  type AnnotationKey,
  type AnnotationTarget,
  type TransitionRef,
  checkKey,
  symbolKey,
} from '../automata/annotations.js';
import type { Automaton } from '../automata/automaton.js';
import { EdgeList } from '../automata/edge-list.js';
import { type Metadata, setAnnotations } from '../automata/metadata.js';
import { type Edge, StateGraph } from '../automata/state-graph.js';
import { badArgument, checkObject, checkOptional } from '../checks.js';
import { CREATE, DRAFT, METADATA, TABLE, TEXT_SIZE } from '../keys.js';
import { EPSILON, NONE } from '../table/table.js';
import {
  addTrap,
  deadStates,
  patternEdges,
  resolvePatterns,
  unreachableStates,
} from './clean-up.js';
import { errorsOf, lacksInitial, noInitialState, thaw } from './conversion.js';
import { copyInto, replaceAlphabet } from './copy.js';
import { Draft } from './draft.js';
import type { TransitionLabel } from './label-pattern.js';
import type { OpenLabel } from './labels.js';
import type { CopyOptions, PatternTransition, StateOptions, WellFormedness } from './options.js';
import { connect, disconnect, edgesOn, isConnected } from './transitions.js';

/**
 * What {@link MutableDfa} and {@link MutableNfa} share. A state keeps its id until it is removed,
 * and no id is used twice. A call that throws has changed nothing.
 */
export abstract class MutableAutomaton<I> extends StateGraph<I> {
  /** @internal */
  readonly [DRAFT]: Draft<I>;

  /** @internal */
  protected constructor(alphabet: Alphabet<I>, deterministic: boolean) {
    super();
    this[DRAFT] = new Draft(alphabet, deterministic);
  }

  /**
   * An immutable copy, with patterns resolved against the present alphabet. Its states are
   * numbered from 0 in the order of `states()`, so ids change only if a state has been removed.
   */
  abstract freeze(): Automaton<I>;

  /** @internal */
  get [METADATA](): Metadata {
    return this[DRAFT].metadata;
  }

  get alphabet(): Alphabet<I> {
    return this[DRAFT].labels.alphabet;
  }

  get size(): number {
    return this[DRAFT].size;
  }

  override get name(): string | undefined {
    return super.name;
  }

  override set name(name: string | undefined) {
    this[DRAFT].metadata.name = checkOptional(name, 'string', 'name');
  }

  override get description(): string | undefined {
    return super.description;
  }

  override set description(description: string | undefined) {
    this[DRAFT].metadata.description = checkOptional(description, 'string', 'description');
  }

  // States

  states(): IterableIterator<number> {
    return this[DRAFT].states().values();
  }

  get initials(): number[] {
    return [...this[DRAFT].initials].sort((a, b) => a - b);
  }

  /** Whether `state` was added and has not been removed. */
  hasState(state: number): boolean {
    return this[DRAFT].has(state);
  }

  /** Adds a state, and returns its id. */
  addState(options: StateOptions = {}): number {
    const { accepting = false, initial, name, property } = checkObject(options);
    checkOptional(name, 'string', 'name');
    const state = this[DRAFT].addState(accepting);
    if (initial) this.setInitial(state);
    if (name !== undefined) this.setStateName(state, name);
    if (property !== undefined) this.setStateProperty(state, property);
    return state;
  }

  /** Removes a state and the transitions that touch it. */
  removeState(state: number): void {
    this[DRAFT].removeState(this.checkState(state));
  }

  /** Removes all states and transitions. */
  clear(): void {
    this.removeStates([...this.states()]);
  }

  /** Makes a state initial, or no longer so. In a DFA it replaces the former initial state. */
  setInitial(state: number, initial = true): void {
    this.checkState(state);
    if (initial) this[DRAFT].addInitial(state);
    else this[DRAFT].initials.delete(state);
  }

  /** Whether a state is accepting. */
  isAccepting(state: number): boolean {
    return this[DRAFT].isAccepting(this.checkState(state));
  }

  /** Makes a state accepting, or no longer so. */
  setAccepting(state: number, accepting = true): void {
    this[DRAFT].setAccepting(this.checkState(state), accepting);
  }

  /** Names a state; `undefined` removes its name. */
  setStateName(state: number, name: string | undefined): void {
    this.checkState(state);
    checkOptional(name, 'string', 'name');
    (this[DRAFT].metadata.stateNames ??= [])[state] = name;
  }

  /** Attaches any value to a state. */
  setStateProperty(state: number, property: unknown): void {
    this.checkState(state);
    (this[DRAFT].metadata.stateProperties ??= [])[state] = property;
  }

  // Transitions

  /**
   * Adds a transition on a symbol, on each symbol of a set, or on a pattern. In a DFA a second
   * target for a symbol is an error: at once, or at `freeze` if a pattern takes part.
   */
  addTransition(from: number, on: TransitionLabel<I>, to: number): void {
    const draft = this[DRAFT];
    connect(draft, draft.check(from), draft.labels.encode(on), draft.check(to));
  }

  /**
   * Removes the transitions on a symbol, a set or a pattern: those to `to`, or else to any state.
   * A wider transition keeps its other symbols. Returns whether anything was removed.
   */
  removeTransition(from: number, on: TransitionLabel<I>, to?: number): boolean {
    const draft = this[DRAFT];
    const target = to === undefined ? NONE : draft.check(to);
    return disconnect(draft, draft.check(from), draft.labels.encode(on), target);
  }

  /** Removes all transitions and epsilon moves that leave a state. */
  clearTransitions(from: number): void {
    const { edges, metadata } = this[DRAFT];
    for (const edge of edges.outgoing(this.checkState(from))) edges.remove(edge);
    if (metadata.transitionAnnotations) metadata.transitionAnnotations[from] = undefined;
  }

  /** The transitions on patterns, state by state. */
  patternTransitions(): PatternTransition<I>[] {
    const { edges } = this[DRAFT];
    return patternEdges(this[DRAFT]).map((edge) => ({
      from: edges.source(edge),
      pattern: (edges.label(edge) as OpenLabel<I>).pattern,
      to: edges.target(edge),
    }));
  }

  /** Replaces each pattern by the symbols that it covers now. Returns whether there was any. */
  resolvePatterns(): boolean {
    return resolvePatterns(this[DRAFT]);
  }

  outgoing(state: number): Edge<I>[] {
    return this.gather(this[DRAFT].edges.outgoing(this.checkState(state)), 'target').leaving(state);
  }

  incoming(state: number): Edge<I>[] {
    return this.gather(this[DRAFT].edges.incoming(this.checkState(state)), 'source').entering(
      state,
    );
  }

  successors(state: number, symbol: I): number[] {
    const draft = this[DRAFT];
    draft.check(state);
    const index = draft.labels.indexOf(symbol);
    const found = index < 0 ? [] : edgesOn(draft, state, index, NONE);
    return [...new Set(found.map((edge) => draft.edges.target(edge)))].sort((a, b) => a - b);
  }

  override hasTransition(transition: TransitionRef<I>): boolean {
    const { from, to } = this.checkEnds(transition);
    return isConnected(this[DRAFT], from, symbolKey(transition), to);
  }

  // The alphabet

  /** Adds symbols at the end of the alphabet. Returns whether any was new. */
  addSymbols(...symbols: I[]): boolean {
    return this[DRAFT].labels.addSymbols(symbols);
  }

  /** Removes symbols and the transitions on them. Returns whether any was in the alphabet. */
  removeSymbols(...symbols: I[]): boolean {
    const { alphabet } = this;
    const removed = Alphabet.from(symbols.filter((symbol) => alphabet.has(symbol)));
    if (removed.size === 0) return false;
    const keepsText = [...removed].every((s) => alphabet.indexOf(s) >= alphabet[TEXT_SIZE]);
    const kept = (keepsText ? listedSymbols(alphabet) : [...alphabet]).filter(
      (s) => !removed.has(s),
    );
    this.setAlphabet(Alphabet[CREATE](keepsText ? alphabet[TEXT_SIZE] : 0, kept));
    return true;
  }

  /** Replaces the alphabet, and removes the transitions on symbols that the new one lacks. */
  setAlphabet(alphabet: Alphabet<I>): void {
    replaceAlphabet(this[DRAFT], alphabet);
  }

  // Annotations

  /** Sets an annotation on a state, on a transition or, without `at`, on the automaton. */
  annotate<T>(key: AnnotationKey<T>, value: NoInfer<T>, at?: AnnotationTarget<I>): void {
    setAnnotations(this[DRAFT].metadata, at, this.annotations(at).set(checkKey(key), value));
  }

  /** Removes an annotation. Returns whether it was there. */
  removeAnnotation(key: AnnotationKey<unknown>, at?: AnnotationTarget<I>): boolean {
    const annotations = this.annotations(at);
    if (!annotations.has(checkKey(key))) return false;
    setAnnotations(this[DRAFT].metadata, at, annotations.delete(key));
    return true;
  }

  /** Removes all annotations of a state, of a transition or, without `at`, of the automaton. */
  clearAnnotations(at?: AnnotationTarget<I>): void {
    for (const key of this.annotations(at).keys()) this.removeAnnotation(key, at);
  }

  // The whole automaton

  /**
   * Adds a copy of another automaton's states and transitions, whose symbols must be in this
   * alphabet. Returns the map from each copied state to its copy.
   */
  copyFrom(
    source: Automaton<I> | MutableAutomaton<I>,
    options: CopyOptions = {},
  ): Map<number, number> {
    return copyInto(this[DRAFT], draftOf(source), checkObject(options));
  }

  /** Removes the states that no initial state leads to, and returns them. */
  removeUnreachableStates(): number[] {
    if (lacksInitial(this[DRAFT])) throw noInitialState();
    return this.removeStates(unreachableStates(this[DRAFT]));
  }

  /** Removes the states that lead to no accepting state, except initial ones, and returns them. */
  removeDeadStates(): number[] {
    const draft = this[DRAFT];
    return this.removeStates(deadStates(draft).filter((state) => !draft.initials.has(state)));
  }

  /** Leads each missing transition to a new rejecting state. Returns it, if one was needed. */
  complete(): number | undefined {
    return addTrap(this[DRAFT]);
  }

  /** Swaps accepting and rejecting states. That complements a DFA only if it is complete. */
  flipAcceptance(): void {
    for (const state of this.states()) this.setAccepting(state, !this.isAccepting(state));
  }

  /** Reports what would make `freeze` fail, and which states are of no use. */
  validate(): WellFormedness {
    const draft = this[DRAFT];
    const errors = errorsOf(draft);
    return {
      isWellFormed: errors.length === 0,
      errors,
      unreachableStates: unreachableStates(draft),
      deadStates: deadStates(draft),
    };
  }

  /** @internal */
  protected checkState(state: number): number {
    return this[DRAFT].check(state);
  }

  private removeStates(states: number[]): number[] {
    for (const state of states) this[DRAFT].removeState(state);
    return states;
  }

  private gather(found: number[], end: 'source' | 'target'): EdgeList<I> {
    const draft = this[DRAFT];
    const list = new EdgeList(this.alphabet);
    for (const edge of found) {
      const isEpsilon = draft.edges.label(edge) === EPSILON;
      list.add(draft.edges[end](edge), isEpsilon ? undefined : draft.symbolsOf(edge));
    }
    return list;
  }
}

function draftOf<I>(source: Automaton<I> | MutableAutomaton<I>): Draft<I> {
  if (source instanceof MutableAutomaton) return source[DRAFT];
  if (source instanceof Acceptor) {
    const holder = { [DRAFT]: new Draft(source.alphabet, source.isDeterministic()) };
    return thaw(holder, source[TABLE], source[METADATA])[DRAFT];
  }
  throw badArgument('source', 'an automaton', source);
}
