import type { Automaton } from '@finitary/core';
import { type Metadata, type Table, dfaOf, nfaOf } from '@finitary/core/internal';

/** Wraps a table as a `Dfa` if `like` is one, and as an `Nfa` otherwise. */
export function sameKind<I>(
  like: Automaton<unknown>,
  table: Table<I>,
  metadata?: Metadata,
): Automaton<I> {
  return like.kind === 'dfa' ? dfaOf(table, metadata) : nfaOf(table, metadata);
}
