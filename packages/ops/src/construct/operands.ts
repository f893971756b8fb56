import type { Automaton, Limits } from '@finitary/core';
import {
  Budget,
  METADATA,
  type Metadata,
  type Table,
  isPlainObject,
  tableOf,
} from '@finitary/core/internal';
import { alignAll } from '../align/align.js';
import { restrictToStrings } from '../align/strings.js';

/** Any number of automata, and then perhaps the limits. */
export type Operands<I> = Automaton<I>[] | [...Automaton<I>[], Limits];

/** The tables of a list of operands, and a budget with room for all of them and their joints. */
export function readOperands<I>(
  operation: string,
  operands: unknown[],
): { tables: Table<I>[]; budget: Budget } {
  const last = operands.at(-1);
  // In second place, `undefined` is more likely a missing operand than missing limits.
  const hasLimits = operands.length > (last === undefined ? 2 : 1) && isLimits(last);
  const automata = (hasLimits ? operands.slice(0, -1) : operands) as Automaton<I>[];
  const tables = automata.map(tableOf);
  const states = tables.reduce((sum, table) => sum + table.size + 1, 0);
  return { tables, budget: new Budget(operation, hasLimits ? last : undefined, states) };
}

/** Anything else in the last place is taken for an operand, so that a wrong one is reported. */
function isLimits(value: unknown): value is Limits | undefined {
  return value === undefined || value instanceof Budget || isPlainObject(value);
}

/** The table of one operand, and a budget with room for it and one more state. */
export function readOperand<I>(
  operation: string,
  automaton: Automaton<I>,
  options: Limits | undefined,
): { table: Table<I>; budget: Budget } {
  const table = tableOf(automaton);
  return { table, budget: new Budget(operation, options, table.size + 1) };
}

/**
 * Aligns tables and drops their words that are no strings. An operation that cuts words up or
 * interleaves them needs this, or it would make strings of those.
 */
export function alignStrings<I>(tables: readonly Table<I>[], budget: Budget): Table<I>[] {
  const strings = alignAll(tables, budget).map((table) => restrictToStrings(table, budget));
  return alignAll(strings, budget);
}

/** What the states of an automaton carry, for a result in which they keep their numbers. */
export function notesOnStates(automaton: Automaton<unknown>): Metadata {
  const { stateNames, stateProperties, stateAnnotations } = automaton[METADATA];
  return { stateNames, stateProperties, stateAnnotations };
}
