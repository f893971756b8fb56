// Turns what was thrown into a message and an exit code. The library's messages name its options;
// here they come to name flags.

import { FinitaryError, LimitError, ParseError, UnsupportedError } from '@finitary/core';
import { EXIT, Failure } from './exit.js';
import { visible } from './visible.js';

/** Options with names that cannot be taken for plain words. */
const LONG_OPTIONS =
  /\b(?:max(?:States|Memory|Bytes|Nodes|Edges|EdgeLength|Length|Queries|Rounds)|minLength|timeoutMs)\b/g;
/** The others, in "the option NAME" and "the NAME option". */
const SHORT_OPTIONS = /\b[Tt]he (?:option (\w+)|(\w+) option)\b/g;
const RENAMED: Record<string, string | undefined> = { timeoutMs: '--timeout', format: '--from' };
/** How much of a line is shown on each side of a fault. */
const CONTEXT = 36;

/** The flag that sets an option of the library. */
export function flagOf(option: string): string {
  return RENAMED[option] ?? `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** A message of the library, in the terms of the command line. */
export function withFlags(message: string): string {
  return message
    .replace(SHORT_OPTIONS, (_, after?: string, before = '') => flagOf(after ?? before))
    .replace(LONG_OPTIONS, flagOf);
}

/** What to tell the user about any error. */
export function explain(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof Error && error.cause instanceof Failure) return error.cause;
  if (error instanceof LimitError) {
    // The library knows only what was left of the time, so its figure would mislead.
    const message =
      error.limit === 'timeoutMs'
        ? error.message.replace(/more than [\d,.]+ ms/, 'more time')
        : error.message;
    return new Failure(withFlags(message), EXIT.limit);
  }
  if (error instanceof FinitaryError) return new Failure(withFlags(error.message));
  const detail = error instanceof Error && process.env.FINITARY_DEBUG ? error.stack : String(error);
  return new Failure(
    `This is a bug in Finitary (FINITARY_DEBUG=1 shows where): ${detail}`,
    EXIT.bug,
  );
}

/** Runs `read` on a text. A fault in the text is reported with its name and the line at fault. */
export function reading<T>(name: string, text: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FinitaryError)) throw error;
    const { message, exitCode } = explain(error);
    const located = error instanceof ParseError || error instanceof UnsupportedError;
    const place = located && error.offset !== undefined ? pointAt(text, error.offset) : '';
    throw new Failure(`${name}: ${message}${place}`, exitCode);
  }
}

function pointAt(text: string, offset: number): string {
  const shown = (line: string): string => visible(line.replaceAll('\t', ' '));
  const before = shown(
    text.slice(Math.max(0, offset - CONTEXT), offset).replace(/^[^]*[\r\n]/, ''),
  );
  const after = shown(text.slice(offset, offset + CONTEXT).replace(/[\r\n][^]*/, ''));
  return before + after === '' ? '' : `\n  ${before}${after}\n  ${' '.repeat([...before].length)}^`;
}
