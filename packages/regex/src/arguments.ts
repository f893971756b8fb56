// Checks of what callers pass to the functions on patterns and text.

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

/** Throws unless `value` is left out or has this type. */
export function checkOptional(
  value: unknown,
  type: 'boolean' | 'function' | 'string',
  name: string,
): void {
  if (value !== undefined && typeof value !== type) throw badArgument(name, `a ${type}`, value);
}
