import { FinitaryError, type Word } from '@finitary/core';
import { describeValue, isCharacter } from '@finitary/core/internal';

/** Learning cannot go on, because of what the system, an oracle or the caller did. */
export class LearningError extends FinitaryError {
  override readonly name: string = 'LearningError';

  constructor(
    message: string,
    /** What went wrong. After `'system-failed'`, `cause` is what the system threw. */
    readonly reason:
      'nondeterministic' | 'not-a-counterexample' | 'bad-answer' | 'system-failed' | 'out-of-order',
    /** The word at fault, if there is one. */
    readonly word?: Word<unknown>,
    options?: ErrorOptions,
  ) {
    super('LEARNING', message, options);
  }
}

/** A longer word is cut short in a message. The error's `word` has all of it. */
const MAX_SHOWN = 200;

/** Writes a word for a message: characters as one quoted string, other symbols as a list. */
export function describeWord(word: Word<unknown>): string {
  if (word.length === 0) return 'the empty word';
  const symbols = word.toArray().slice(0, MAX_SHOWN);
  const text = symbols.every(isCharacter)
    ? JSON.stringify(symbols.join(''))
    : `[${symbols.map(describeValue).join(', ')}]`;
  return word.length > MAX_SHOWN ? `${text}…` : text;
}
