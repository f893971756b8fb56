// The subset construction on demand, in a cache of bounded size, after RE2's DFA (Cox, "Regular
// Expression Matching in the Wild"). A state is the context of the symbol just read and a list of
// threads. A full cache is emptied. If it filled so fast that its states were hardly used twice,
// the threads are stepped for a while without it, which is plain NFA simulation.

import { Budget, IntList, NONE, grown, ints } from '@finitary/core/internal';
import { SubsetTable } from '@finitary/ops/internal';
import { Closure } from '../program/closure.js';
import type { Program } from '../program/program.js';

// A state is known by the offset of its row in `table`. An entry of the table says where a symbol
// leads, and whether a match ends just before that symbol:
//
//   row              go there                  -row            a match; go there
//   DEAD             no thread is left         LAST_MATCH      a match; no thread is left
//   UNKNOWN          not worked out yet        QUESTION - i    it depends on `questions[i]`

/** The entry of a transition that no thread survives. */
export const DEAD = -1;
/** The same, after a match. Every entry below `DEAD` that `step` returns is a match. */
export const LAST_MATCH = -2;
/** The entries from here down depend on a lookaround. */
export const QUESTION = -(2 ** 30);
const UNKNOWN = 0;

/** A cache thrashes if it fills with fewer steps than this for each state. */
const MIN_STEPS_PER_STATE = 8;
/** It then rests for this many times the steps that filled it, so refilling costs little in all. */
const REST_FACTOR = 16;

/** No limit applies while a search runs: the size of the cache bounds its memory. */
export function unlimited(): Budget {
  return new Budget('Matcher', { maxStates: Infinity, maxMemory: Infinity });
}

/** A lazy DFA for one entry of a program. */
export class StateCache {
  /** The transitions. It is replaced when it grows. */
  table!: Int32Array;
  /** The rows up to this one are the initial states, one for each context. */
  readonly lastStart: number;
  /** The row that stands for `threads` during simulation. Its entries stay unknown. */
  readonly loose: number;
  /** How often the cache was emptied, each time giving the rows new meanings. */
  generation = 0;
  /** The symbols read since then. Whoever walks the table adds to it. */
  steps = 0;
  /** A row has a spare column, always unknown, for `Columns.direct`. */
  readonly stride: number;
  private readonly closure: Closure;
  private probe: Closure | undefined = undefined;
  private states!: SubsetTable;
  /** Triples: a `CHECK` instruction, and the entries for when it fails and when it passes. */
  private readonly questions = new IntList();
  /** The state last computed: its context, and then its threads. */
  private readonly threads = new IntList();
  private rest = 0;

  constructor(
    readonly program: Program,
    private readonly entry: number,
    /** Whether a match ends the threads of lower preference. If not, all matches are found. */
    private readonly ordered: boolean,
    private readonly maxBytes: number,
  ) {
    this.stride = program.columns.count + 1;
    this.lastStart = program.behind.members.length * this.stride;
    this.loose = this.lastStart + this.stride;
    this.closure = new Closure(program, () => ordered);
    this.clear();
  }

  /** The state in which a scan from this position begins. */
  start(text: string, at: number): number {
    if (this.lastStart === this.stride) return this.stride;
    return (this.program.behind.of[this.program.columnBehind(text, at)] + 1) * this.stride;
  }

  /** The entry for the next symbol from a position. It is never unknown, nor a question. */
  step(row: number, text: string, at: number): number {
    const { program } = this;
    const column = program.columnAhead(text, at);
    let entry = this.table[row + column];
    while (entry <= QUESTION) {
      const question = QUESTION - entry;
      const passes = program.passes(this.questions.data[question], text, at);
      entry = this.questions.data[question + (passes ? 2 : 1)];
    }
    return entry === UNKNOWN ? this.compute(row, column, text, at) : entry;
  }

  private compute(row: number, column: number, text: string, at: number): number {
    const { program, closure, threads } = this;
    const answers: [pc: number, passes: boolean][] = [];
    const ask = (pc: number): boolean => {
      if (!this.matters(pc, behind, column)) return false;
      const passes = program.passes(pc, text, at);
      answers.push([pc, passes]);
      return passes;
    };
    const id = row / this.stride - 1;
    const cached = row !== this.loose;
    const list = cached ? this.states.pool.data : threads.data;
    const from = cached ? this.states.offsets.data[id] : 0;
    const to = cached ? this.states.offsets.data[id + 1] : threads.length;
    const behind = program.behind.members[list[from]][0];
    closure.follow(list, from + 1, to, behind, column, ask);
    threads.length = 0;
    threads.push(program.behind.of[column]);
    closure.read(column, threads);

    const { generation } = this;
    const matched = closure.matches.length > 0;
    let entry = matched ? LAST_MATCH : DEAD;
    if (this.isFull) this.makeRoom();
    if (threads.length > 1) entry = (matched ? -1 : 1) * this.rowOfThreads();
    if (cached && generation === this.generation && Math.abs(entry) !== this.loose) {
      this.record(row + column, answers, entry);
    }
    return entry;
  }

  /** Whether a thread past a `CHECK` could match or read on. If not, there is no need to ask. */
  private matters(pc: number, behind: number, column: number): boolean {
    const { program } = this;
    const probe = (this.probe ??= new Closure(program, () => false));
    probe.follow(program.nexts, pc, pc + 1, behind, column);
    const reads = (reader: number): boolean => program.has(program.args[reader], column);
    return probe.matches.length > 0 || probe.readers.view().some(reads);
  }

  /** Stores an entry at the end of the path of questions that led to it. */
  private record(cell: number, answers: readonly [number, boolean][], entry: number): void {
    const { questions } = this;
    questions.reserve(3 * answers.length);
    let cells = this.table;
    for (const [pc, passes] of answers) {
      if (cells[cell] === UNKNOWN) {
        cells[cell] = QUESTION - questions.length;
        for (const value of [pc, UNKNOWN, UNKNOWN]) questions.push(value);
      }
      cell = QUESTION - cells[cell] + (passes ? 2 : 1);
      cells = questions.data;
    }
    cells[cell] = entry;
  }

  private rowOfThreads(): number {
    const { threads } = this;
    if (this.rest > 0) {
      this.rest--;
      return this.loose;
    }
    if (!this.ordered && threads.length > 2) threads.data.subarray(1, threads.length).sort();
    const row = (this.states.intern(threads.data, threads.length) + 1) * this.stride;
    if (row + this.stride > this.table.length) this.table = grown(this.table, 2 * row);
    return row;
  }

  /** Arrays grow by doubling, so they may take twice what is in use. The first rows are free. */
  private get isFull(): boolean {
    const { size, pool } = this.states;
    const rows = size - this.loose / this.stride;
    const inUse = rows * (this.stride + 6) + pool.length + this.questions.length;
    return rows + this.questions.length > 0 && 8 * inUse > this.maxBytes;
  }

  private makeRoom(): void {
    const thrashing = this.steps < MIN_STEPS_PER_STATE * this.states.size;
    this.rest = thrashing ? REST_FACTOR * this.steps : 0;
    this.generation++;
    this.clear();
  }

  private clear(): void {
    this.steps = this.questions.length = 0;
    this.table = ints(this.loose + 4 * this.stride);
    this.states = new SubsetTable(unlimited());
    this.program.behind.members.forEach((_, context) => {
      this.states.intern(Int32Array.of(context, this.entry));
    });
    this.states.intern(Int32Array.of(NONE));
  }
}
