// The subset construction, carried to its end, for a program of several patterns. A state is the
// context of the symbol just read and a list of threads. Which patterns match there can depend on
// the symbol that comes next, so a state has a verdict for each context ahead.

import { Alphabet } from '@finitary/core';
import { type Budget, IntList, NONE, type RangeSet, intsOf } from '@finitary/core/internal';
import { SubsetTable, readableIndex } from '@finitary/ops/internal';
import { Closure } from './closure.js';
import type { Program } from './program.js';
import { unitOf } from './symbols.js';

/** Turns the patterns that match a word into a number from 0 up, or `NONE`. */
export type Judge = (patterns: Int32Array, isEmpty: boolean, word: () => string) => number;

/** A DFA over a program's columns, with states numbered breadth-first. */
export class Subsets {
  /** The initial state for each context behind. */
  readonly starts: number[];
  /** The transitions of state `q` are `labels` and `targets` from `offsets[q]` to `offsets[q + 1]`. */
  readonly offsets: IntList;
  readonly labels: IntList;
  readonly targets: IntList;
  /** One verdict for each state; or `-2 - i`, if they are `lateVerdicts` from `i` on. */
  readonly verdicts: IntList;
  readonly lateVerdicts: IntList;
  private readonly parents: IntList;
  private readonly table: SubsetTable;
  private readonly closure: Closure;

  /** The program has one entry for each pattern, and no conditions. */
  constructor(
    readonly program: Program,
    private readonly isOrdered: (pattern: number) => boolean,
    private readonly judge: Judge,
    private readonly budget: Budget,
  ) {
    this.offsets = new IntList(budget);
    this.labels = new IntList(budget);
    this.targets = new IntList(budget);
    this.verdicts = new IntList(budget);
    this.lateVerdicts = new IntList(budget);
    this.parents = new IntList(budget);
    this.table = new SubsetTable(budget);
    this.closure = new Closure(program, isOrdered);
    this.starts = program.behind.members.map((_, c) => this.stateOf(c, program.entries, NONE));
    this.offsets.push(0);
    for (let state = 0; state < this.size; state++) this.expand(state);
  }

  /** The number of states. */
  get size(): number {
    return this.table.size;
  }

  /** The verdict of a state before a symbol of some context. */
  verdict(state: number, context: number): number {
    const verdict = this.verdicts.data[state];
    return verdict >= NONE ? verdict : this.lateVerdicts.data[-2 - verdict + context];
  }

  /** The symbols that lead from a state to each of its targets. */
  edgesFrom(state: number): Map<number, RangeSet> {
    const byTarget = new Map<number, number[]>();
    for (let at = this.offsets.data[state]; at < this.offsets.data[state + 1]; at++) {
      append(byTarget, this.targets.data[at], this.labels.data[at]);
    }
    const { columns } = this.program;
    return new Map(Array.from(byTarget, ([target, list]) => [target, columns.symbolsOf(list)]));
  }

  private expand(state: number): void {
    const { program, closure } = this;
    const { ahead, behind, args, nexts, sets } = program;
    const key = this.table.get(state);
    const successors = new Map<number, number[]>();
    const verdicts: number[] = [];
    const isInitial = this.parents.data[state] === NONE;
    for (const [context, [column]] of ahead.members.entries()) {
      closure.follow(key, 1, key.length, behind.members[key[0]][0], column);
      const { readers, matches, peekedAhead } = closure;
      const word = (): string => this.wordTo(state);
      verdicts.push(matches.length > 0 ? this.judge(matches.view(), isInitial, word) : NONE);
      for (let i = 0; i < readers.length; i++) {
        const pc = readers.data[i];
        for (const label of sets[args[pc]]) {
          if (!peekedAhead || ahead.of[label] === context) append(successors, label, nexts[pc]);
        }
        this.budget.tick(sets[args[pc]].length);
      }
      if (!peekedAhead) break;
    }
    for (const [label, threads] of successors) {
      this.labels.push(label);
      this.targets.push(this.stateOf(behind.of[label], threads, state));
    }
    this.offsets.push(this.labels.length);
    const late = verdicts.length > 1 && verdicts.some((verdict) => verdict !== NONE);
    this.verdicts.push(late ? -2 - this.lateVerdicts.length : verdicts[0]);
    if (late) for (const verdict of verdicts) this.lateVerdicts.push(verdict);
  }

  /** Threads are sorted, unless their order matters, so that equal sets make one state. */
  private stateOf(context: number, threads: readonly number[], parent: number): number {
    const { owners } = this.program;
    const order = (a: number, b: number): number =>
      owners[a] - owners[b] || (this.isOrdered(owners[a]) ? 0 : a - b);
    const sorted = threads.length === 1 ? threads : [...new Set(threads)].sort(order);
    const state = this.table.intern(intsOf([context, ...sorted]));
    if (state === this.parents.length) this.parents.push(parent);
    return state;
  }

  /** A shortest text that leads to a state. */
  private wordTo(state: number): string {
    const units: string[] = [];
    for (let parent; (parent = this.parents.data[state]) !== NONE; state = parent) {
      const symbols = this.edgesFrom(parent).get(state) as RangeSet;
      units.push(unitOf(readableIndex(Alphabet.codePoints, symbols)));
    }
    return units.reverse().join('');
  }
}

function append(lists: Map<number, number[]>, key: number, value: number): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
