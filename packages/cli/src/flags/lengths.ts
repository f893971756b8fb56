import { Option } from 'commander';
import { parseCount } from './values.js';

/** The values of {@link lengthFlags}. */
export interface LengthFlags {
  readonly length?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
}

/** The flags that choose words by their length. */
export function lengthFlags(): Option[] {
  return [
    new Option('--length <n>', 'only words of this length').conflicts(['minLength', 'maxLength']),
    new Option('--min-length <n>', 'only words at least this long'),
    new Option('--max-length <n>', 'only words at most this long'),
  ].map((flag) => flag.argParser(parseCount));
}

/** The options of `words`, `countWords` and `sample` that the flags stand for. */
export function lengthsOf({ length, minLength, maxLength }: LengthFlags): LengthFlags {
  return { length, minLength, maxLength };
}

/** Whether the flags leave the length without an upper bound. */
export function isUnbounded(flags: LengthFlags): boolean {
  return (flags.length ?? flags.maxLength) === undefined;
}
