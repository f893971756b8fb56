import { ArgumentError, Dfa, Mealy, Nfa } from '@finitary/core';
import { TABLE, type Table, describeValue } from '@finitary/core/internal';

/** The table of a Mealy machine. Public functions start here, so it explains a wrong argument. */
export function mealyTableOf<I, O>(machine: Mealy<I, O>): Table<I> {
  const value: unknown = machine;
  if (value instanceof Mealy) return machine[TABLE];
  const got =
    value instanceof Dfa || value instanceof Nfa
      ? 'an automaton without outputs. Use minimize or compare for a Dfa or an Nfa'
      : describeValue(value);
  throw new ArgumentError(`Expected a Mealy machine, but got ${got}.`, 'machine');
}
