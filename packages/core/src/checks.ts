// Checks of arguments, for callers whom the types do not reach.

import { describeValue } from './describe.js';
import { ArgumentError } from './errors.js';

/** Returns `text` if it is a string or is left out, and throws otherwise. */
export function checkText(text: string | undefined, argument: string): string | undefined {
  if (text === undefined || typeof text === 'string') return text;
  throw new ArgumentError(`${argument} must be a string, but is ${describeValue(text)}.`, argument);
}

/** Returns `value` if it is a function, and throws otherwise. */
export function checkFunction<F>(value: F, argument: string): F {
  if (typeof value === 'function') return value;
  throw new ArgumentError(
    `${argument} must be a function, but is ${describeValue(value)}.`,
    argument,
  );
}

/** Returns `options` if it is an object, and throws otherwise. */
export function checkOptions<T extends object>(options: T): T {
  if (typeof options === 'object' && options !== null) return options;
  throw new ArgumentError(
    `The options must be an object, but are ${describeValue(options)}.`,
    'options',
  );
}
