// A program is a Thompson NFA with ordered choices, in the style of Pike's VM (Cox, "Regular
// Expression Matching: the Virtual Machine Approach"). A thread is the index of an instruction.
// What a thread can still match depends on that index and the position alone, never on its
// groups. So of two threads that meet, the later can be dropped: that makes every engine linear.

import { type Budget, type RangeSet, ints } from '@finitary/core/internal';
import { Columns, Contexts } from './columns.js';

/** Reads one symbol of the set `arg`. */
export const READ = 0;
/** Tries `next`, and then `arg`. */
export const SPLIT = 1;
/** Stores the position in slot `arg`. Group `g` starts at slot `2g` and ends at slot `2g + 1`. */
export const SAVE = 2;
/** Unsets slot `arg`. */
export const CLEAR = 3;
/** Goes on if the symbol on the side already read is in the set `arg`. */
export const BEHIND = 4;
/** Goes on if the symbol that would be read next is in the set `arg`. */
export const AHEAD = 5;
/** Goes on if the condition `arg` holds. */
export const CHECK = 6;
/** Reports a match of the pattern `arg`. */
export const MATCH = 7;
/** Ends the thread. */
export const FAIL = 8;

/** A lookaround that is wider than one character. */
export interface Condition {
  /** Whether it holds at a position. */
  holds(text: string, at: number): boolean;
  /** Sets its own groups, if `slots` say that the match went through it. */
  fillGroups(text: string, slots: number[]): void;
}

/** Instruction `pc` is `ops[pc]` with the operand `args[pc]`, and goes on to `nexts[pc]`. */
export interface Code {
  readonly ops: Int32Array;
  readonly args: Int32Array;
  readonly nexts: Int32Array;
  /** The instructions at which threads begin. */
  readonly entries: readonly number[];
  /** The index of the first entry that reaches each instruction. It never falls as `pc` grows. */
  readonly owners: Int32Array;
}

/** Finished code, with the sets and conditions that it refers to. */
export class Program implements Code {
  readonly ops: Int32Array;
  readonly args: Int32Array;
  readonly nexts: Int32Array;
  readonly entries: readonly number[];
  readonly owners: Int32Array;
  readonly columns: Columns;
  /** The columns of each set. */
  readonly sets: readonly (readonly number[])[];
  readonly behind: Contexts;
  readonly ahead: Contexts;
  /** One bit for each column of each set, in rows of `rowWords` integers. */
  private readonly membership: Int32Array;
  private readonly rowWords: number;

  constructor(
    code: Code,
    sets: readonly RangeSet[],
    readonly conditions: readonly Condition[],
    /** Whether it reads from right to left. */
    readonly backward: boolean,
    budget: Budget,
  ) {
    this.ops = code.ops;
    this.args = code.args;
    this.nexts = code.nexts;
    this.entries = code.entries;
    this.owners = code.owners;
    this.columns = new Columns(sets, budget);
    this.rowWords = (this.columns.count + 31) >> 5;
    this.membership = ints(sets.length * this.rowWords, budget);
    this.sets = sets.map((set, index) => {
      const columns = this.columns.within(set);
      budget.reserve(8 * columns.length);
      for (const c of columns) this.membership[index * this.rowWords + (c >> 5)] |= 1 << (c & 31);
      return columns;
    });
    this.behind = this.contextsOf(BEHIND);
    this.ahead = this.contextsOf(AHEAD);
  }

  /** The number of instructions. */
  get size(): number {
    return this.ops.length;
  }

  /** Whether a column is in a set. */
  has(set: number, column: number): boolean {
    return (this.membership[set * this.rowWords + (column >> 5)] & (1 << (column & 31))) !== 0;
  }

  /** The column of the symbol that is read next from a position. */
  columnAhead(text: string, at: number): number {
    return this.columns.at(text, this.backward ? at - 1 : at);
  }

  /** The column of the symbol on the other side of a position. */
  columnBehind(text: string, at: number): number {
    return this.columns.at(text, this.backward ? at : at - 1);
  }

  /** Whether a `BEHIND`, `AHEAD` or `CHECK` instruction lets a thread through at a position. */
  passes(pc: number, text: string, at: number): boolean {
    const op = this.ops[pc];
    if (op === CHECK) return this.conditions[this.args[pc]].holds(text, at);
    const column = op === AHEAD ? this.columnAhead(text, at) : this.columnBehind(text, at);
    return this.has(this.args[pc], column);
  }

  private contextsOf(peek: number): Contexts {
    const peeked = new Set<readonly number[]>();
    for (let pc = 0; pc < this.size; pc++) {
      if (this.ops[pc] === peek) peeked.add(this.sets[this.args[pc]]);
    }
    return new Contexts(this.columns, [...peeked]);
  }
}
