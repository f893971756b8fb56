// Parsers for the values of flags.

import { InvalidArgumentError } from 'commander';

const COUNT = { '': 1, k: 1e3, m: 1e6 };
const MILLISECONDS = { '': 1000, ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000 };
const BYTES = { '': 2 ** 20, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };

/** A whole number, such as `5000`, `5,000`, `5e3` or `5k`. */
export function parseCount(text: string): number {
  const count = quantity(text, COUNT);
  if (Number.isSafeInteger(count)) return count;
  throw new InvalidArgumentError('Give a whole number, 0 or more.');
}

/** A count, or `none`. */
export function parseBound(text: string): number {
  return text === 'none' ? Infinity : parseCount(text);
}

/** A time, in milliseconds. A bare number counts seconds. */
export function parseDuration(text: string): number {
  const ms = text === 'none' ? Infinity : quantity(text, MILLISECONDS);
  if (ms > 0) return ms;
  throw new InvalidArgumentError('Give a time such as 30 (seconds), 500ms or 2min.');
}

/** A size, in bytes. A bare number counts megabytes. */
export function parseSize(text: string): number {
  const bytes = text === 'none' ? Infinity : quantity(text.replace(/(?<=[kmg])i?b$/i, ''), BYTES);
  if (bytes > 0) return Math.ceil(bytes);
  throw new InvalidArgumentError('Give a size such as 500M or 4G.');
}

/** A number times its unit, or `NaN`. */
function quantity(text: string, units: Record<string, number>): number {
  const digits = text.toLowerCase().replace(/[,_](?=\d{3}(?!\d))/g, '');
  const match = /^((?:\d+\.?\d*|\.\d+)(?:e\d+)?) ?([a-z]*)$/.exec(digits);
  // Rounding to 16 digits makes 1.1k whole.
  return match ? Number((Number(match[1]) * units[match[2]]).toPrecision(16)) : NaN;
}
