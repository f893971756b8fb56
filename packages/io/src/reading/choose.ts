import { ArgumentError } from '@finitary/core';
import { checkIterable, describeValue } from '@finitary/core/internal';

const SHARED = -1;

/**
 * The states that an option names. Each of `namings` gives every state a name, or none; the first
 * naming that has a name decides what it means.
 */
export function chooseStates(
  option: string,
  wanted: string | readonly string[],
  namings: readonly (readonly (string | undefined)[])[],
): number[] {
  const names = typeof wanted === 'object' ? [...checkIterable(wanted, option)] : [wanted];
  const known = new Map<string | undefined, number>();
  for (const naming of namings.toReversed()) {
    const seen = new Set<string | undefined>();
    naming.forEach((name, state) => {
      known.set(name, seen.has(name) ? SHARED : state);
      seen.add(name);
    });
  }
  const states = names.map(String).map((name) => {
    const state = known.get(name);
    if (state !== undefined && state !== SHARED) return state;
    const problem =
      state === SHARED ? 'more than one state has that name' : 'the file has no such state';
    throw new ArgumentError(
      `The option ${option} names ${describeValue(name)}, but ${problem}. ` +
        `Its states are ${describeValue(namings[0].slice(0, 40))}.`,
      option,
    );
  });
  return [...new Set(states)];
}
