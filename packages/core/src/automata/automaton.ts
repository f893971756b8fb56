import { describeValue } from '../describe.js';
import { ArgumentError } from '../errors.js';
import { CREATE, TABLE } from '../keys.js';
import type { Table } from '../table/table.js';
import { Acceptor } from './acceptor.js';
import { Dfa } from './dfa.js';
import type { Metadata } from './metadata.js';
import { Nfa } from './nfa.js';
import { StateMachine } from './state-machine.js';

/** A DFA or an NFA. */
export type Automaton<I> = Dfa<I> | Nfa<I>;

/** The table of an operand. Public functions start here, so it explains a wrong argument. */
export function tableOf<I>(automaton: Automaton<I>): Table<I> {
  const value: unknown = automaton;
  if (value instanceof Acceptor) return automaton[TABLE];
  throw new ArgumentError(`Expected a Dfa or an Nfa, but got ${explain(value)}.`, 'automaton');
}

function explain(value: unknown): string {
  if (value instanceof StateMachine) return 'a Mealy machine';
  if (value instanceof Promise) return 'a Promise. Await it first';
  if (value instanceof RegExp || typeof value === 'string') {
    return `${describeValue(value)}. Turn a pattern into an automaton with fromRegex`;
  }
  if (typeof value === 'object' && value !== null && 'freeze' in value) {
    return 'a mutable automaton. Call its freeze method first';
  }
  return describeValue(value);
}

/** Wraps a deterministic table. */
export function dfaOf<I>(table: Table<I>, metadata?: Metadata): Dfa<I> {
  return Dfa[CREATE](table, metadata);
}

/** Wraps any table. */
export function nfaOf<I>(table: Table<I>, metadata?: Metadata): Nfa<I> {
  return Nfa[CREATE](table, metadata);
}
