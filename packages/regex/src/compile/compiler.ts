import { Alphabet, LimitError } from '@finitary/core';
import { Budget, ClassMap, type RangeSet, type Table } from '@finitary/core/internal';
import { align, coaccessible, minimizeTable, productTable, subTable } from '@finitary/ops/internal';
import { singleton } from '../syntax/character-sets.js';
import { Captures } from './captures.js';
import { counterOrder } from './counters.js';
import type { Domain } from './domain.js';
import { Explorer } from './explorer.js';
import { type Expr, type Expressions, Kind, NOTHING } from './expressions.js';
import { Situations } from './situations.js';
import { SpanAutomaton } from './span-automaton.js';
import { tame } from './tame.js';
import { factoredItems } from './unions.js';

/** A span within a span is compiled by recursion. Real patterns nest three or four. */
const MAX_SPAN_DEPTH = 250;

/** Turns the expression of a pattern into a table. It keeps what the pattern's spans share. */
export class Compiler {
  /** The classes of symbols that no part of the pattern tells apart. */
  readonly classes: ClassMap<unknown>;
  /** The automaton that each span state belongs to. */
  readonly owners: SpanAutomaton[] = [];
  readonly situations: Situations;
  private readonly labels: (number[] | undefined)[] = [];
  private readonly unions = new Map<Expr, Expr[]>();
  private readonly automata = new Map<string, SpanAutomaton>();
  /** One symbol for each class, and one more for the mark. */
  private markedClasses: ClassMap<number> | undefined = undefined;
  private depth = 0;

  constructor(
    readonly store: Expressions,
    private readonly root: Expr,
    private readonly domain: Domain,
    /** The symbols that can be captured. Each needs a class of its own. */
    captured: RangeSet,
    private readonly budget: Budget,
  ) {
    const sets: RangeSet[] = [];
    for (const leaf of store.leaves(root, true)) {
      if (store.kind(leaf) === Kind.Set) sets.push(store.sets[store.first(leaf)]);
    }
    for (const index of captured) sets.push(singleton(index));
    this.classes = ClassMap.separating(domain.alphabet, sets, budget);
    this.situations = new Situations(this.owners, budget);
  }

  /** The table of the whole pattern. `finish` gives it its last form. */
  compile(finish: typeof tame): Table<unknown> {
    return this.tableOf(this.root, Captures.none, this.classes, finish);
  }

  /** The classes that make up a set. */
  labelsOf(set: Expr): readonly number[] {
    const index = this.store.first(set);
    return (this.labels[index] ??= this.classes.classesIn(this.store.sets[index]));
  }

  /** The branches of a union. */
  itemsOf(union: Expr): readonly Expr[] {
    let items = this.unions.get(union);
    if (!items) this.unions.set(union, (items = factoredItems(this.store, union)));
    return items;
  }

  /** What a backreference matches, given the captures. */
  textOf(reference: Expr, captures: Captures): Expr {
    const { store, domain } = this;
    const ignoreCase = store.second(reference) === 1;
    const sets = captures.text(store.first(reference)).map((label) => this.classes.sets[label]);
    return store.sequence(sets.map((s) => store.set(ignoreCase ? domain.casesOf(s.bounds[0]) : s)));
  }

  /** The automaton of a span. A span with backreferences has one for each text that they read. */
  automatonOf(span: Expr, captures: Captures): SpanAutomaton {
    const seen = captures.seenBy(this.store.readBits(span));
    const key = `${span} ${seen.key}`;
    let automaton = this.automata.get(key);
    if (!automaton) {
      const table = this.markedWords(span, seen);
      automaton = new SpanAutomaton(table, this.owners.length, this.store.spanBits(span));
      this.budget.reserve(8 * (table.offsets.length + table.targets.length));
      for (let state = 0; state < table.size; state++) this.owners.push(automaton);
      this.automata.set(key, automaton);
    }
    return automaton;
  }

  private markedWords(span: Expr, captures: Captures): Table<number> {
    const { store, budget } = this;
    if (++this.depth > MAX_SPAN_DEPTH) {
      const message = `Lookarounds, & and ~ nest more than ${MAX_SPAN_DEPTH} levels deep.`;
      throw new LimitError(message, 'nesting', MAX_SPAN_DEPTH);
    }
    const classes = (this.markedClasses ??= ClassMap.identity(
      Alphabet.integers(0, this.classes.count),
    ));
    const minimal = (e: Expr): Table<number> =>
      minimizeTable(this.tableOf(e, captures, classes), new Budget(budget.operation, budget));
    const combined = (a: Table<number>, b: Table<number>, inB: boolean): Table<number> => {
      const work = new Budget(budget.operation, budget);
      const [left, right] = align(a, b, work);
      return minimizeTable(
        productTable(left, right, (x, y) => x && y === inB, work),
        work,
      );
    };
    const { within, without } = store.spans[store.first(span)];
    let table = minimal(within[0]);
    for (const part of within.slice(1)) table = combined(table, minimal(part), true);
    if (without !== NOTHING) table = combined(table, minimal(without), false);
    this.depth--;
    return table;
  }

  private tableOf<I>(
    root: Expr,
    captures: Captures,
    classes: ClassMap<I>,
    finish = tame,
  ): Table<I> {
    const { store, budget } = this;
    budget.checkStates(store.length(root));
    const hasSpans = store.spanBits(root) !== 0;
    const tracked: SpanAutomaton[] = [];
    for (const leaf of hasSpans ? store.leaves(root, false) : []) {
      const automaton = store.kind(leaf) === Kind.Span && this.automatonOf(leaf, captures);
      if (automaton && automaton.looksBack) tracked.push(automaton);
    }
    for (;;) {
      const work = new Budget(budget.operation, budget);
      const explorer = new Explorer(this, tracked, work);
      const table = explorer.run(root, captures, classes);
      tracked.push(...explorer.untracked);
      if (explorer.untracked.size > 0) continue;
      // Only a duty that cannot be met makes a state dead. The initial state stays, even so.
      const kept = hasSpans ? coaccessible(table, work).fill(1, 0, 1) : undefined;
      const nfa = kept ? subTable(table, kept, work) : table;
      return finish(nfa, work, () => counterOrder(store, explorer.states, kept, work));
    }
  }
}
