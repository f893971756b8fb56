import { IntList, NONE, StateSet } from '@finitary/core/internal';
import { AHEAD, BEHIND, CHECK, FAIL, MATCH, type Program, READ, SPLIT } from './program.js';

/** Says whether the `CHECK` instruction `pc` lets a thread through. */
export type Ask = (pc: number) => boolean;

/**
 * Follows a list of threads through every instruction that reads nothing, in order of preference.
 * This is the step of the lazy DFA, of the eager one, and of the simulation without groups.
 */
export class Closure {
  /** The `READ` instructions that were reached. */
  readonly readers = new IntList();
  /** The patterns that matched. */
  readonly matches = new IntList();
  /** Whether the outcome could be another before a different symbol. */
  peekedAhead = false;
  private readonly seen: StateSet;
  private readonly stack = new IntList();

  constructor(
    private readonly program: Program,
    /** Whether a match of this pattern ends its threads of lower preference, as in `RegExp`. */
    private readonly isOrdered: (pattern: number) => boolean,
  ) {
    this.seen = new StateSet(program.size);
  }

  /** Starts from `threads[from]` up to `threads[to]`, between the columns `behind` and `ahead`. */
  follow(
    threads: Int32Array,
    from: number,
    to: number,
    behind: number,
    ahead: number,
    ask?: Ask,
  ): void {
    const { program, seen, stack, readers, matches } = this;
    const { ops, args, nexts, owners } = program;
    seen.clear();
    readers.length = matches.length = 0;
    this.peekedAhead = false;
    let settled = NONE;
    for (let i = from; i < to; i++) {
      if (settled === NONE || owners[threads[i]] !== settled) stack.push(threads[i]);
      while (stack.length > 0) {
        const pc = stack.pop();
        if (seen.has(pc)) continue;
        seen.add(pc);
        const op = ops[pc];
        if (op === READ) {
          readers.push(pc);
        } else if (op === MATCH) {
          matches.push(args[pc]);
          if (this.isOrdered(args[pc])) [settled, stack.length] = [owners[pc], 0];
        } else if (op === BEHIND || op === AHEAD) {
          this.peekedAhead ||= op === AHEAD;
          if (program.has(args[pc], op === AHEAD ? ahead : behind)) stack.push(nexts[pc]);
        } else if (op === CHECK) {
          if (!ask || ask(pc)) stack.push(nexts[pc]);
        } else if (op !== FAIL) {
          if (op === SPLIT) stack.push(args[pc]);
          stack.push(nexts[pc]);
        }
      }
    }
  }

  /** Appends the threads that go on after reading a column, without repeats. */
  read(column: number, into: IntList): void {
    const { program, seen, readers } = this;
    const { args, nexts } = program;
    seen.clear();
    for (let i = 0; i < readers.length; i++) {
      const pc = readers.data[i];
      if (!program.has(args[pc], column) || seen.has(nexts[pc])) continue;
      seen.add(nexts[pc]);
      into.push(nexts[pc]);
    }
  }
}
