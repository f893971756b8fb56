// JavaScript rejects an optional iteration that matches the empty string. One bit of thread state
// decides that: "entered an iteration and has read nothing since" (Barrière and Pit-Claudel,
// "Linear Matching of JavaScript Regular Expressions", 2024). The assembler puts the bit into the
// code, by copying an instruction that is reached both ways. The engines never see it.

import { type Budget, IntList, NONE, type RangeSet, ints } from '@finitary/core/internal';
import { type Code, type Condition, FAIL, MATCH, Program, READ, SPLIT } from './program.js';

/** Goes on. Like the next two, it is gone from a finished program. */
export const JUMP = 9;
/** Begins an iteration that must read something. */
export const ENTER = 10;
/** Ends that iteration. */
export const LEAVE = 11;

/** Collects instructions in any order: each is reserved first, and written when it is known. */
export class Assembler {
  private readonly ops: IntList;
  private readonly args: IntList;
  private readonly nexts: IntList;
  private readonly sets: RangeSet[] = [];
  private readonly setIndices = new Map<string, number>();
  private readonly conditions = new Map<Condition, number>();
  private readonly failure: number;

  constructor(private readonly budget: Budget) {
    this.ops = new IntList(budget);
    this.args = new IntList(budget);
    this.nexts = new IntList(budget);
    this.failure = this.reserve();
  }

  /** Declares that at least `count` more instructions will come. */
  expect(count: number): void {
    this.budget.checkStates(this.ops.length + count);
  }

  /** A new instruction, which fails until it is written. */
  reserve(): number {
    this.expect(1);
    this.ops.push(FAIL);
    this.args.push(0);
    this.nexts.push(0);
    return this.ops.length - 1;
  }

  /** Writes the instruction `pc`, and returns `next`. */
  write(pc: number, op: number, arg: number, next = this.reserve()): number {
    this.ops.data[pc] = op;
    this.args.data[pc] = arg;
    this.nexts.data[pc] = next;
    return next;
  }

  /** Writes a choice at `pc`, and returns where each of its branches begins, the preferred first. */
  choice(pc: number, count: number): number[] {
    const branches: number[] = [];
    for (let i = 1; i < count; i++) {
      const rest = this.reserve();
      branches.push(this.write(pc, SPLIT, rest));
      pc = rest;
    }
    if (count > 0) branches.push(pc);
    return branches;
  }

  /** The operand for a set of symbols. */
  set(symbols: RangeSet): number {
    let index = this.setIndices.get(symbols.key);
    if (index === undefined) {
      this.setIndices.set(symbols.key, (index = this.sets.push(symbols) - 1));
    }
    return index;
  }

  /** The operand for a condition. */
  condition(condition: Condition): number {
    if (!this.conditions.has(condition)) this.conditions.set(condition, this.conditions.size);
    return this.conditions.get(condition) as number;
  }

  /** The program that begins at `entries`. */
  finish(entries: readonly number[], backward: boolean): Program {
    const conditions = [...this.conditions.keys()];
    return new Program(this.link(entries), this.sets, conditions, backward, this.budget);
  }

  /** Copies out what the entries reach. A variant of an instruction is `2 * pc + bit`. */
  private link(draftEntries: readonly number[]): Code {
    const numbers = ints(2 * this.ops.length, this.budget).fill(NONE);
    const [variants, ops, args, nexts, owners] = [0, 1, 2, 3, 4].map(
      () => new IntList(this.budget),
    );
    const numberOf = (pc: number, bit: number): number => {
      const variant = this.resolve(pc, bit);
      if (numbers[variant] === NONE) {
        numbers[variant] = variants.length;
        variants.push(variant);
      }
      return numbers[variant];
    };
    const entries = draftEntries.map((draftEntry, owner) => {
      const entry = numberOf(draftEntry, 0);
      while (ops.length < variants.length) {
        const pc = variants.data[ops.length] >> 1;
        const bit = variants.data[ops.length] & 1;
        const op = this.ops.data[pc];
        nexts.push(op === MATCH || op === FAIL ? NONE : numberOf(this.nexts.data[pc], bit));
        args.push(op === SPLIT ? numberOf(this.args.data[pc], bit) : this.args.data[pc]);
        owners.push(owner);
        ops.push(op);
      }
      return entry;
    });
    const lists = { ops: ops.view(), args: args.view(), nexts: nexts.view() };
    return { ...lists, owners: owners.view(), entries };
  }

  /** The variant of the first real instruction that a thread comes to. */
  private resolve(pc: number, bit: number): number {
    for (; ; pc = this.nexts.data[pc]) {
      const op = this.ops.data[pc];
      if (op === ENTER) bit = 1;
      else if (op === LEAVE && bit === 1) return 2 * this.failure;
      else if (op === READ || op === FAIL) return 2 * pc;
      else if (op !== JUMP && op !== LEAVE) return 2 * pc + bit;
    }
  }
}
