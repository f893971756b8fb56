import { ArgumentError } from '@finitary/core';
import { checkIterable, describeValue } from '@finitary/core/internal';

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
  const states = names.map(String).map((name) => {
    const naming = namings.find((candidate) => candidate.includes(name));
    if (naming && naming.indexOf(name) === naming.lastIndexOf(name)) return naming.indexOf(name);
    const problem = naming ? 'more than one state has that name' : 'the file has no such state';
    throw new ArgumentError(
      `The option ${option} names ${describeValue(name)}, but ${problem}. ` +
        `Its states are ${describeValue(namings[0].slice(0, 40))}.`,
      option,
    );
  });
  return [...new Set(states)];
}
