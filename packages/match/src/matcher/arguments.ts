import { ArgumentError } from '@finitary/core';
import { describeValue } from '@finitary/core/internal';

/** The error for an argument that is not what it must be. */
export function badArgument(name: string, expected: string, value: unknown): ArgumentError {
  return new ArgumentError(`${name} must be ${expected}, but is ${describeValue(value)}.`, name);
}

/** Returns `value` if it is a string, and throws otherwise. */
export function checkText(value: unknown, name = 'text'): string {
  if (typeof value === 'string') return value;
  throw badArgument(name, 'a string', value);
}

/** Returns `value` if it is an object, and throws otherwise. */
export function checkObject<T>(value: T, name: string): T {
  if (typeof value === 'object' && value !== null) return value;
  throw badArgument(name, 'an object', value);
}
