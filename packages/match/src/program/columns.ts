import { Alphabet } from '@finitary/core';
import {
  type Budget,
  CODE_POINTS,
  CODE_UNITS,
  ClassMap,
  HIGH_START,
  LOW_END,
  RangeSet,
  ints,
} from '@finitary/core/internal';
import { ASTRAL, EDGE, SECOND, reaches, shifted, symbolAt } from './symbols.js';

const FIRST_HALVES = RangeSet.range(0, CODE_POINTS - 1);
const SECOND_HALVES = shifted(ASTRAL, SECOND);
/** The direct table starts with Latin-1, which keeps a matcher small. */
const NARROW = 256;
/** Look-ups past the narrow table that cost about as much as filling the whole one. */
const MISSES_BEFORE_WIDENING = 512;

/**
 * The classes of symbols that a program treats alike, which are the columns of its DFA. They are
 * the classes of a `ClassMap` over code points; then one more for each astral class, for its
 * second halves; then one for the edge of the text.
 */
export class Columns {
  /** The number of columns. */
  readonly count: number;
  /** The column of `EDGE`. */
  readonly edge: number;
  /**
   * The column of each code unit below its length, for hot loops. A surrogate's column depends on
   * its neighbour, so it has `count` here, which every table treats as "look more closely".
   */
  direct: Int32Array;
  private readonly classes: ClassMap<string>;
  private readonly astralCount: number;
  private misses = 0;

  /** The fewest columns such that each of `sets` is a union of them. */
  constructor(sets: readonly RangeSet[], budget: Budget) {
    const parts = sets.flatMap((set) => (reaches(set, CODE_POINTS) ? halvesOf(set) : set));
    this.classes = ClassMap.separating(Alphabet.codePoints, [...parts, ASTRAL], budget);
    this.astralCount = this.classes.count - this.classes.classOf(CODE_UNITS);
    this.edge = this.classes.count + this.astralCount;
    this.count = this.edge + 1;
    this.direct = this.directTable(NARROW);
  }

  /** The column of a symbol. */
  of(symbol: number): number {
    if (symbol < NARROW) return this.direct[symbol];
    if (symbol === EDGE) return this.edge;
    if (symbol >= CODE_POINTS) return this.classes.classOf(symbol - SECOND) + this.astralCount;
    if (this.misses < MISSES_BEFORE_WIDENING && ++this.misses === MISSES_BEFORE_WIDENING) {
      this.direct = this.directTable(CODE_UNITS);
    }
    return this.classes.classOf(symbol);
  }

  /** The column of the symbol at an index, which may lie outside the text. */
  at(text: string, index: number): number {
    if (index < 0 || index >= text.length) return this.edge;
    const unit = text.charCodeAt(index);
    const column = unit < this.direct.length ? this.direct[unit] : this.count;
    return column < this.count ? column : this.of(symbolAt(text, index));
  }

  /** The columns that make up one of the sets. */
  within(set: RangeSet): number[] {
    if (!reaches(set, CODE_POINTS)) return this.classes.classesIn(set);
    const [first, second] = halvesOf(set).map((half) => this.classes.classesIn(half));
    const edge = set.has(EDGE) ? [this.edge] : [];
    return [...first, ...second.map((column) => column + this.astralCount), ...edge];
  }

  /** The symbols of some columns. */
  symbolsOf(columns: readonly number[]): RangeSet {
    const { sets } = this.classes;
    const symbols = columns.map((column) => {
      if (column === this.edge) return RangeSet.of(EDGE);
      return column < sets.length ? sets[column] : shifted(sets[column - this.astralCount], SECOND);
    });
    return RangeSet.unionOf(symbols);
  }

  private directTable(length: number): Int32Array {
    const { starts, runClasses } = this.classes;
    const table = ints(length);
    for (let run = 0; run < starts.length && starts[run] < length; run++) {
      table.fill(runClasses[run], starts[run], this.classes.runEnd(run));
    }
    return table.fill(this.count, HIGH_START, LOW_END);
  }
}

/** A set of symbols as two sets of code points: those it begins, and those it is the second of. */
function halvesOf(set: RangeSet): RangeSet[] {
  return [set.intersect(FIRST_HALVES), shifted(set.intersect(SECOND_HALVES), -SECOND)];
}

/** A coarser grouping of the columns: those that a program's peeks to one side cannot tell apart. */
export class Contexts {
  /** The context of each column. */
  readonly of: Int32Array;
  /** The columns of each context. */
  readonly members: number[][] = [];

  /** `sets` are the lists of columns that are peeked for. */
  constructor(columns: Columns, sets: readonly (readonly number[])[]) {
    const signatures = new Array<string>(columns.count).fill('');
    sets.forEach((set, i) => set.forEach((column) => (signatures[column] += `${i},`)));
    const known = new Map<string, number>();
    this.of = ints(columns.count);
    signatures.forEach((signature, column) => {
      let context = known.get(signature);
      if (context === undefined) known.set(signature, (context = this.members.push([]) - 1));
      this.members[context].push(column);
      this.of[column] = context;
    });
  }
}
