// The DFAs find where a match starts and ends. Its groups come from the most preferred path through
// the program that spans exactly that. A backtracker finds the path fastest, and stays linear by
// marking where it has been. For a span too long for its marks, Pike's simulation takes over.

import { IntList, NONE, StateSet, ints } from '@finitary/core/internal';
import { ANCHORED } from '../program/compiler.js';
import { CLEAR, FAIL, MATCH, type Program, READ, SAVE, SPLIT } from '../program/program.js';

/** The most marks that the backtracker uses: 128 KiB, which is quick to wipe. */
const MAX_MARKS = 1 << 20;
/** A stack that has grown past this is not kept for the next match. */
const MAX_KEPT_STACK = 1 << 16;

/** Shared by all programs, since nothing that a backtracker calls looks for groups. */
let scratch: { marks: Int32Array; stack: IntList } | undefined;

/** Finds the groups of matches of one program. */
export class GroupFinder {
  /** Only where paths join can one be walked twice. Those instructions are numbered here. */
  private readonly joins: Int32Array;
  private joinCount = 0;

  constructor(private readonly program: Program) {
    const { ops, args, nexts, size } = program;
    const arrivals = ints(size);
    for (let pc = 0; pc < size; pc++) {
      if (nexts[pc] !== NONE) arrivals[nexts[pc]]++;
      if (ops[pc] === SPLIT) arrivals[args[pc]]++;
    }
    this.joins = arrivals.map((count) => (count > 1 ? this.joinCount++ : NONE));
  }

  /** Writes into `slots` the groups of the match that reads from `from` to `to`. There is one. */
  fill(text: string, from: number, to: number, slots: number[]): void {
    const marks = (Math.abs(to - from) + 1) * Math.max(this.joinCount, 1);
    if (marks <= MAX_MARKS) this.backtrack(text, from, to, slots, marks);
    else this.simulate(text, from, to, slots).forEach((at, slot) => (slots[slot] = at));
    for (const condition of this.program.conditions) condition.fillGroups(text, slots);
  }

  /** The stack holds pairs: an instruction and a position to try, or `~slot` and what to restore. */
  private backtrack(
    text: string,
    from: number,
    to: number,
    slots: number[],
    markCount: number,
  ): void {
    const { program, joins, joinCount } = this;
    const { ops, args, nexts } = program;
    const { marks, stack } = (scratch ??= { marks: ints(MAX_MARKS >> 5), stack: new IntList() });
    const direction = program.backward ? -1 : 1;
    marks.fill(0, 0, (markCount + 31) >> 5);
    stack.length = 0;
    for (let pc = program.entries[ANCHORED], at = from; ;) {
      let op = ops[pc];
      if (joins[pc] !== NONE) {
        const mark = Math.abs(at - from) * joinCount + joins[pc];
        if (marks[mark >> 5] & (1 << (mark & 31))) op = FAIL;
        marks[mark >> 5] |= 1 << (mark & 31);
      }
      let alive = true;
      if (op === READ) {
        alive = at !== to && program.has(args[pc], program.columnAhead(text, at));
        at += direction;
      } else if (op === SPLIT) {
        stack.push(at);
        stack.push(args[pc]);
      } else if (op === SAVE || op === CLEAR) {
        stack.push(slots[args[pc]]);
        stack.push(~args[pc]);
        slots[args[pc]] = op === SAVE ? at : NONE;
      } else if (op === MATCH && at === to) {
        if (stack.data.length > MAX_KEPT_STACK) scratch = undefined;
        return;
      } else {
        alive = op !== MATCH && op !== FAIL && program.passes(pc, text, at);
      }
      if (alive) {
        pc = nexts[pc];
      } else {
        while ((pc = stack.pop()) < 0) slots[~pc] = stack.pop();
        at = stack.pop();
      }
    }
  }

  /** Advances all threads together. Threads share their slots until one of them writes. */
  private simulate(text: string, from: number, to: number, initial: number[]): number[] {
    const { program } = this;
    const { ops, args, nexts } = program;
    const seen = new StateSet(program.size);
    let threads: [pc: number, slots: number[]][] = [[program.entries[ANCHORED], initial]];
    for (let at = from; ; at += program.backward ? -1 : 1) {
      const column = program.columnAhead(text, at);
      const stack = threads.reverse();
      threads = [];
      seen.clear();
      for (let thread; (thread = stack.pop());) {
        for (let [pc, slots] = thread; !seen.has(pc); pc = nexts[pc]) {
          seen.add(pc);
          const op = ops[pc];
          if (op === MATCH && at === to) return slots;
          if (op === READ && program.has(args[pc], column)) threads.push([nexts[pc], slots]);
          if (op === SPLIT) stack.push([args[pc], slots]);
          else if (op === SAVE || op === CLEAR)
            slots = slots.with(args[pc], op === SAVE ? at : NONE);
          else if (op === READ || op === MATCH || op === FAIL || !program.passes(pc, text, at))
            break;
        }
      }
    }
  }
}
