// Turns what was thrown into something to show.

import { FinitaryError, LimitError, ParseError, UnsupportedError } from '@finitary/core';
import type { Outcome, Problem } from '../protocol.js';
import type { Operand } from '../state/settings.js';
import { withoutAdvice } from '../text.js';

class OperandError extends Error {
  constructor(
    readonly operand: string,
    cause: unknown,
  ) {
    super(`The operand ${operand} cannot be read.`, { cause });
  }
}

/** Runs `read`, and lays any error at the door of an operand. */
export function blaming<T>({ key }: Operand, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new OperandError(key, error);
  }
}

/** The result of `work`, or the problem that stopped it. */
export function attempt<T>(work: () => T): Outcome<T> {
  try {
    return { value: work() };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}

/** What to tell the user about an error. */
export function problemOf(error: unknown): Problem {
  if (error instanceof OperandError) return { ...problemOf(error.cause), operand: error.operand };
  if (error instanceof LimitError) {
    return { kind: 'limit', message: withoutAdvice(error.message) };
  }
  if (error instanceof ParseError || error instanceof UnsupportedError) {
    return { kind: 'input', message: error.reason, offset: error.offset };
  }
  if (error instanceof FinitaryError) return { kind: 'input', message: error.message };
  return { kind: 'bug', message: String(error) };
}
