// In `@NFA-bits` a symbol is an assignment to Boolean variables, and a label is a formula. A
// formula is evaluated on all assignments at once: its value is a truth table, 32 rows to a word.

import { Alphabet, LimitError } from '@finitary/core';
import { RangeSet, describeValue } from '@finitary/core/internal';
import { type Source, checkNesting } from '../reading/source.js';
import { constantOf, isOperator, unquote } from './tokens.js';

/** 65,536 symbols, as many as there are code units. Each variable more doubles time and memory. */
const MAX_VARIABLES = 16;

/** The assignments to some variables, and the meaning of formulas over them. */
export class Assignments {
  /** Each assignment as a string of `0` and `1`, with one digit for each variable. */
  readonly alphabet: Alphabet<string>;
  private readonly columns = new Map<string, Int32Array>();
  private readonly words: number;

  /** `variables` runs from the highest bit down. */
  constructor(
    private readonly source: Source,
    variables: readonly string[],
  ) {
    const count = variables.length;
    if (count > MAX_VARIABLES) {
      const message = `The formulas have ${count} variables, and at most ${MAX_VARIABLES} can be read.`;
      throw new LimitError(message, 'variables', MAX_VARIABLES);
    }
    const size = 2 ** count;
    this.words = Math.ceil(size / 32);
    this.alphabet = Alphabet.from(
      Array.from({ length: size }, (_, row) => (size + row).toString(2).slice(1)),
    );
    variables.forEach((name, position) => {
      const column = new Int32Array(this.words);
      for (let row = 0; row < size; row++)
        column[row >> 5] |= ((row >> (count - 1 - position)) & 1) << row;
      this.columns.set(name, column);
    });
  }

  /** The assignments that satisfy a formula, in which `!` binds before `&`, and `&` before `|`. */
  satisfying(tokens: readonly string[], offset: number): RangeSet {
    const { source, words } = this;
    let at = 0;
    const fail = (expected: string): Error => {
      const found = at < tokens.length ? describeValue(tokens[at]) : 'its end';
      return source.malformed(`Expected ${expected} in the formula, but found ${found}.`, offset);
    };
    const skip = (token: string): boolean => tokens[at] === token && ++at > 0;
    const operand = (depth: number): Int32Array => {
      checkNesting(depth);
      source.budget.tick(words);
      if (skip('!')) return negate(operand(depth + 1));
      if (skip('(')) {
        const value = disjunction(depth + 1);
        if (!skip(')')) throw fail('")"');
        return value;
      }
      if (at === tokens.length || isOperator(tokens[at])) throw fail('a variable');
      const constant = constantOf(tokens[at]);
      const column =
        constant === undefined
          ? this.columns.get(unquote(tokens[at]))?.slice()
          : new Int32Array(words).fill(-constant);
      if (!column) throw fail('a variable of the option variables');
      at++;
      return column;
    };
    const conjunction = (depth: number): Int32Array => {
      const value = operand(depth);
      while (skip('&')) intersect(value, operand(depth));
      return value;
    };
    const disjunction = (depth: number): Int32Array => {
      const value = conjunction(depth);
      while (skip('|')) unite(value, conjunction(depth));
      return value;
    };
    const table = disjunction(0);
    if (at < tokens.length) throw fail('"&" or "|"');
    const set = rowsOf(table, this.alphabet.size);
    source.budget.reserve(16 * set.bounds.length);
    return set;
  }
}

function negate(table: Int32Array): Int32Array {
  for (let i = 0; i < table.length; i++) table[i] = ~table[i];
  return table;
}

function intersect(table: Int32Array, other: Int32Array): void {
  for (let i = 0; i < table.length; i++) table[i] &= other[i];
}

function unite(table: Int32Array, other: Int32Array): void {
  for (let i = 0; i < table.length; i++) table[i] |= other[i];
}

/** The rows that are true. An odd number of bounds means that the last row was. */
function rowsOf(table: Int32Array, size: number): RangeSet {
  const bounds: number[] = [];
  for (let row = 0; row < size; row++) {
    if (((table[row >> 5] >> row) & 1) !== bounds.length % 2) bounds.push(row);
  }
  return new RangeSet(bounds.length % 2 === 1 ? [...bounds, size] : bounds);
}
