import { type Automaton, InvalidAutomatonError } from '@finitary/core';
import {
  EPSILON,
  type Metadata,
  type Table,
  describeValue,
  dfaOf,
  nfaOf,
} from '@finitary/core/internal';

/** The automaton of the kind that a file declares. A DFA that is none is an error. */
export function automatonOfKind<I>(
  kind: 'dfa' | 'nfa',
  table: Table<I>,
  metadata: Metadata,
): Automaton<I> {
  if (kind === 'nfa') return nfaOf(table, metadata);
  if (table.isDeterministic) return dfaOf(table, metadata);
  const fail = (what: string, facts = {}): InvalidAutomatonError =>
    new InvalidAutomatonError(`The file's kind is dfa, but ${what}. Make its kind nfa.`, facts);
  const { offsets, labels, classes, initials } = table;
  for (let q = 0; q < table.size; q++) {
    for (let at = offsets[q]; at < offsets[q + 1]; at++) {
      const state = metadata.stateNames?.[q] ?? q;
      if (labels[at] === EPSILON) {
        throw fail(`state ${describeValue(state)} has an epsilon move`, { state });
      }
      if (at === offsets[q] || labels[at] !== labels[at - 1]) continue;
      const symbol = table.alphabet.symbolAt(classes.sets[labels[at]].bounds[0]);
      const what = `state ${describeValue(state)} has two transitions on ${describeValue(symbol)}`;
      throw fail(what, { state, symbol });
    }
  }
  throw fail(`it has ${initials.length} initial states`);
}
