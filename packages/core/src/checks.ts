// Checks of arguments, for callers whom the types do not reach.

import { describeValue } from './describe.js';
import { ArgumentError } from './errors.js';

/** The error for an argument that is not what it must be. */
export function badArgument(name: string, expected: string, value: unknown): ArgumentError {
  return new ArgumentError(`${name} must be ${expected}, but is ${describeValue(value)}.`, name);
}

/** Returns `value` if it is a string, and throws otherwise. */
export function checkText(value: unknown, name = 'text'): string {
  if (typeof value === 'string') return value;
  throw badArgument(name, 'a string', value);
}

/** Returns `value` if it is a function, and throws otherwise. */
export function checkFunction<F>(value: F, name: string): F {
  if (typeof value === 'function') return value;
  throw badArgument(name, 'a function', value);
}

/** Returns `value` if it is an object, and throws otherwise. */
export function checkObject<T>(value: T, name = 'options'): T {
  if (typeof value === 'object' && value !== null) return value;
  throw badArgument(name, 'an object', value);
}

/** Returns `value` if it is left out or has this type, and throws otherwise. */
export function checkOptional<T>(
  value: T,
  type: 'boolean' | 'function' | 'string',
  name: string,
): T {
  if (value === undefined || typeof value === type) return value;
  throw badArgument(name, `a ${type}`, value);
}

/** Returns `value` if it is a whole number that is not negative, and throws otherwise. */
export function checkCount(value: unknown, name: string): number {
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= 0) return value;
  throw badArgument(name, 'a whole number, 0 or more', value);
}

/** Returns `value` if it is left out or can be a limit, as `Infinity` can, and throws otherwise. */
export function checkLimit(value: number | undefined, name: string): number | undefined {
  if (value === undefined || (typeof value === 'number' && value >= 0)) return value;
  throw badArgument(name, 'a number, 0 or more', value);
}
