// Builds an NFA without epsilon moves from partial derivatives (Antimirov, 1996). A state is what
// is left to match, together with a situation. Its transitions are found by taking the expression
// apart from the left, until each branch starts with a set of symbols.

import {
  type Budget,
  type ClassMap,
  IntList,
  NONE,
  Table,
  bytes,
  intsOf,
  sortRows,
} from '@finitary/core/internal';
import { PairTable } from '@finitary/ops/internal';
import type { Captures } from './captures.js';
import type { Compiler } from './compiler.js';
import { EMPTY_WORD, type Expr, type Expressions, Kind } from './expressions.js';
import type { Situation, Situations } from './situations.js';
import type { SpanAutomaton } from './span-automaton.js';

/** One run over the states of one expression. */
export class Explorer {
  /** Spans that look back and were met with no tracker. The run must be repeated with theirs. */
  readonly untracked = new Set<SpanAutomaton>();
  private readonly store: Expressions;
  private readonly situations: Situations;
  /** Pairs of an expression and the id of a situation. */
  readonly states: PairTable;
  private readonly labels: IntList;
  private readonly targets: IntList;
  /** The branches still to take apart, each a head, a rest and the id of a situation. */
  private readonly branches: IntList;
  /** For each rest, the last state that reached it with no symbol in the plain situation, plus 1. */
  private readonly reachedIn: IntList;
  /** The rests that the current state has reached in other situations. */
  private readonly reached = new Set<string>();
  private state = 0;
  private accepts = false;

  constructor(
    private readonly compiler: Compiler,
    private readonly tracked: readonly SpanAutomaton[],
    private readonly budget: Budget,
  ) {
    this.store = compiler.store;
    this.situations = compiler.situations;
    this.states = new PairTable(budget);
    this.labels = new IntList(budget, 128);
    this.targets = new IntList(budget, 128);
    this.branches = new IntList(budget, 48);
    this.reachedIn = new IntList(budget, 64);
  }

  /** The NFA of `root`, from the start of a text. Some of its states may be dead. */
  run<I>(root: Expr, captures: Captures, classes: ClassMap<I>): Table<I> {
    const { states, branches, situations, budget } = this;
    const trackers = this.tracked.map(({ initial }) => initial).sort((a, b) => a - b);
    states.intern(this.unfolded(root), situations.of(trackers, [], captures).id);
    const offsets = new IntList(budget, 32);
    const finals: number[] = [];
    offsets.push(0);
    for (this.state = 0; this.state < states.size; this.state++) {
      this.accepts = false;
      if (this.reached.size > 0) this.reached.clear();
      this.expand(states.lefts[this.state], EMPTY_WORD, situations.all[states.rights[this.state]]);
      while (branches.length > 0) {
        const situation = situations.all[branches.pop()];
        const rest = branches.pop();
        this.expand(branches.pop(), rest, situation);
      }
      offsets.push(this.labels.length);
      if (this.accepts) finals.push(this.state);
    }
    const accepting = bytes(states.size, budget);
    for (const state of finals) accepting[state] = 1;
    const length = sortRows(offsets.view(), this.labels.data, this.targets.data);
    const labels = this.labels.data.subarray(0, length);
    const targets = this.targets.data.subarray(0, length);
    const initials = intsOf([0]);
    return new Table({ classes, offsets: offsets.view(), labels, targets, accepting, initials });
  }

  /** Takes one step in finding the transitions of `head` followed by `rest`. */
  private expand(head: Expr, rest: Expr, situation: Situation): void {
    const { store } = this;
    this.budget.tick();
    for (; store.kind(head) === Kind.Concat; head = store.first(head)) {
      rest = store.concat(store.second(head), rest);
    }
    switch (store.kind(head)) {
      case Kind.Nothing:
        return;
      case Kind.Epsilon:
        return this.pass(rest, situation);
      case Kind.Set:
        return this.consume(this.compiler.labelsOf(head), rest, situation);
      case Kind.Union:
        for (const item of this.compiler.itemsOf(head)) this.branch(item, rest, situation);
        return;
      case Kind.Repeat:
        return this.expandRepeat(head, rest, situation);
      case Kind.Mark:
        this.labels.push(this.compiler.classes.count);
        return this.targets.push(this.states.intern(this.unfolded(rest), situation.id));
      case Kind.Span:
        return this.enterSpan(head, rest, situation);
      case Kind.Inside:
        return this.continueSpan(store.first(head), rest, situation);
      case Kind.Reference:
        return this.branch(this.compiler.textOf(head, situation.captures), rest, situation);
      case Kind.EndTurn:
        return situation.captures.idle ? undefined : this.pass(rest, situation);
      default: {
        const captures = this.capturesAfter(head, situation.captures);
        return this.pass(rest, this.situations.withCaptures(situation, captures));
      }
    }
  }

  private expandRepeat(repeat: Expr, rest: Expr, situation: Situation): void {
    const { store } = this;
    const body = store.first(repeat);
    const min = store.second(repeat);
    const again = store.concat(store.repeat(body, min && min - 1, store.max(repeat) - 1), rest);
    if (min === 0) {
      this.pass(rest, situation);
      // An optional turn that consumes nothing only uses up a turn, so it is not followed.
      this.reachesFirst(again, situation);
    }
    this.branch(body, again, situation);
  }

  private enterSpan(span: Expr, rest: Expr, situation: Situation): void {
    const automaton = this.compiler.automatonOf(span, situation.captures);
    let state: number | undefined = automaton.initial;
    if (automaton.looksBack) {
      if (!this.tracked.includes(automaton)) this.untracked.add(automaton);
      state = situation.trackers.find((tracker) => this.compiler.owners[tracker] === automaton);
    }
    const inside = state === undefined ? NONE : automaton.cross(state);
    if (inside !== NONE) this.continueSpan(inside, rest, situation);
  }

  private continueSpan(state: number, rest: Expr, situation: Situation): void {
    const { store } = this;
    const automaton = this.compiler.owners[state];
    const duty = automaton.cross(state);
    if (duty !== NONE) this.pass(rest, this.situations.withDuty(situation, duty));
    for (let label = 0; label < this.compiler.classes.count; label++) {
      const next = automaton.step(state, label);
      if (next === NONE) continue;
      this.consume([label], store.concat(store.make(Kind.Inside, next), rest), situation);
    }
  }

  private capturesAfter(action: Expr, captures: Captures): Captures {
    const [kind, operand] = [this.store.kind(action), this.store.first(action)];
    if (kind === Kind.Open) return captures.open(operand);
    if (kind === Kind.Close) return captures.close(operand);
    return kind === Kind.Reset ? captures.keep(~operand) : captures.beginTurn();
  }

  /** Adds a transition on each of these classes to the state in which `rest` is left. */
  private consume(labels: readonly number[], rest: Expr, situation: Situation): void {
    const { store, states, situations } = this;
    const left = this.unfolded(rest);
    const kept =
      situation.id === 0
        ? situation
        : situations.narrowed(situation, store.spanBits(left), store.readBits(left));
    let previous = NONE;
    let target = NONE;
    for (const label of labels) {
      const next = kept.id === 0 ? kept : situations.step(kept, label);
      if (next === null) continue;
      if (next.id !== previous) target = states.intern(left, (previous = next.id));
      this.labels.push(label);
      this.targets.push(target);
    }
  }

  /** Goes on to `rest` with no symbol. */
  private pass(rest: Expr, situation: Situation): void {
    if (rest === EMPTY_WORD) this.accepts ||= this.situations.accepts(situation);
    else if (this.reachesFirst(rest, situation)) this.branch(rest, EMPTY_WORD, situation);
  }

  /** Notes that the current state reaches `rest`, and tells whether that is new. */
  private reachesFirst(rest: Expr, situation: Situation): boolean {
    const { reached, reachedIn } = this;
    if (situation.id !== 0) return reached.size < reached.add(`${rest} ${situation.id}`).size;
    while (reachedIn.length <= rest) reachedIn.push(0);
    const last = reachedIn.data[rest];
    return last !== (reachedIn.data[rest] = this.state + 1);
  }

  private branch(head: Expr, rest: Expr, situation: Situation): void {
    this.branches.push(head);
    this.branches.push(rest);
    this.branches.push(situation.id);
  }

  /** `(ab)c` as `a(bc)`, so that a state has one name however it is reached. */
  private unfolded(e: Expr): Expr {
    const { store } = this;
    while (store.kind(e) === Kind.Concat && store.kind(store.first(e)) === Kind.Concat) {
      const head = store.first(e);
      e = store.concat(store.first(head), store.concat(store.second(head), store.second(e)));
    }
    return e;
  }
}
