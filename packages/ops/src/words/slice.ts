// The words of a language whose lengths lie between two bounds.

import { ArgumentError, LimitError, type Limits } from '@finitary/core';
import {
  Budget,
  EPSILON,
  type Table,
  TableBuilder,
  badArgument,
  checkCount,
} from '@finitary/core/internal';
import { determinizeTable } from '../determinize/determinize.js';
import { UNBOUNDED, longestLength, longestLengths, shortestLengths } from '../language/lengths.js';
import { usefulPart } from '../language/reachability.js';
import { PairTable } from '../tables/pair-table.js';
import { trimTable } from '../structure/trim.js';

/** Which words to take, by their number of symbols. */
export interface LengthOptions extends Limits {
  /** Only words of exactly this length. It stands for both of the other two. */
  readonly length?: number;
  /** Only words at least this long. */
  readonly minLength?: number;
  /** Only words at most this long. */
  readonly maxLength?: number;
}

/** The least and the greatest length, both included. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
}

/** Checks the length options. */
export function boundsOf(options: LengthOptions): Bounds {
  if (typeof options !== 'object' || options === null) {
    throw badArgument('options', 'an object, such as { length: 5 }', options);
  }
  const { length, minLength, maxLength } = options;
  if (length === undefined) {
    const unbounded = maxLength === undefined || maxLength === Infinity;
    return {
      min: checkCount(minLength ?? 0, 'minLength'),
      max: unbounded ? Infinity : checkCount(maxLength, 'maxLength'),
    };
  }
  if (minLength !== undefined || maxLength !== undefined) {
    throw new ArgumentError('Give either length, or minLength and maxLength.', 'length');
  }
  return { min: checkCount(length, 'length'), max: length };
}

/** An NFA whose DFA is this small is determinized whole, which takes a moment at most. */
const SMALL_DFA = 50_000;

/** The finitely many words of a table within some bounds. */
export class Slice<I> implements Bounds {
  /** The bounds, drawn in to the shortest and the longest word. */
  readonly min: number;
  readonly max: number;
  /** Whether the bounds leave every word in. The table then has no cycle that reads a symbol. */
  readonly isWhole: boolean;
  private readonly shortest: Int32Array;
  private readonly longest: Int32Array;

  private constructor(
    /** Trim, with no pairs of surrogates. */
    readonly table: Table<I>,
    { min, max }: Bounds,
    private readonly budget: Budget,
  ) {
    this.shortest = shortestLengths(table, budget);
    this.longest = longestLengths(table, budget);
    const least = table.initials.reduce((n, q) => Math.min(n, this.shortest[q]), Infinity);
    const most = longestLength(table, this.longest);
    this.min = Math.max(min, least);
    this.max = Math.min(max, most);
    this.isWhole = min <= least && max >= most;
  }

  /** The slice as one of a deterministic table, or `undefined` if it plainly has no words. */
  static of<I>(table: Table<I>, bounds: Bounds, budget: Budget): Slice<I> | undefined {
    const useful = usefulPart(table, budget);
    if (!useful.accepting.includes(1)) return undefined;
    const slice = new Slice(useful, bounds, budget);
    if (slice.min > slice.max) return undefined;
    if (slice.max === Infinity) {
      throw new ArgumentError(
        `The language is infinite, so ${budget.operation} needs a length or a maxLength.`,
        'length',
      );
    }
    if (useful.isDeterministic) return slice;
    // The words of a few lengths can have a small DFA although the language has a huge one.
    const small = slice.isWhole ? undefined : smallDfa(useful, budget);
    return Slice.of(small ?? determinizeTable(slice.unrolled(), budget), bounds, budget);
  }

  /** False if no word that is in `state` after `position` symbols can end within the bounds. */
  canFinish(state: number, position: number): boolean {
    const longest = this.longest[state];
    if (position + this.shortest[state] > this.max) return false;
    return longest === UNBOUNDED || position + longest >= this.min;
  }

  /** A trim table of just these words. Its states are pairs of a state and a position. */
  unrolled(): Table<I> {
    const { table, budget } = this;
    if (this.isWhole) return table;
    const { offsets, labels, targets } = table;
    budget.checkStates(this.max);
    const pairs = new PairTable(budget, table.size, this.max + 1);
    const builder = new TableBuilder(budget);
    for (const state of table.initials) builder.addInitial(pairs.intern(state, 0));
    for (let pair = 0; pair < pairs.size; pair++) {
      const state = pairs.lefts[pair];
      const position = pairs.rights[pair];
      builder.addState(table.accepting[state] === 1 && position >= this.min);
      for (let at = offsets[state]; at < offsets[state + 1]; at++) {
        const next = labels[at] === EPSILON ? position : position + 1;
        if (!this.canFinish(targets[at], next)) continue;
        builder.add(pair, labels[at], pairs.intern(targets[at], next));
      }
    }
    return trimTable(builder.build(table.classes), budget);
  }
}

/** The DFA of a table, unless it is large. */
function smallDfa<I>(table: Table<I>, budget: Budget): Table<I> | undefined {
  const { operation, memoryLeft: maxMemory, timeoutMs, onProgress } = budget;
  const maxStates = Math.min(Math.max(SMALL_DFA, 2 * table.size), budget.maxStates);
  try {
    const trial = new Budget(operation, { maxStates, maxMemory, timeoutMs, onProgress });
    return determinizeTable(table, trial);
  } catch (error) {
    if (error instanceof LimitError && error.limit !== 'timeoutMs') return undefined;
    throw error;
  }
}
