import { FinitaryError, type Position } from '@finitary/core';

/** A filter's rules conflict, or a run cannot go on. */
export class FilterError extends FinitaryError {
  override readonly name: string = 'FilterError';
  /** For `'tie'` and `'empty'`, the indices of the rules at fault, each in its own list. */
  readonly rules: readonly number[];
  /** For `'tie'`, a shortest text that all those rules match. */
  readonly word: string | undefined;
  /** For a fault in a run, its place in the input. See {@link Position}. */
  readonly offset: number | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(
    /**
     * In compiling: two rules `'tie'`, or one matches the `'empty'` string. In a run: there is
     * `'unmatched'` text, an `'action'` asks the impossible, or bytes have a bad `'encoding'`.
     */
    readonly kind: 'tie' | 'empty' | 'unmatched' | 'action' | 'encoding',
    reason: string,
    facts: { rules?: readonly number[]; word?: string; position?: Position } = {},
  ) {
    const { rules = [], word, position } = facts;
    const place = position ? ` (line ${position.line}, column ${position.column})` : '';
    super('FILTER', reason + place);
    this.rules = rules;
    this.word = word;
    this.offset = position?.offset;
    this.line = position?.line;
    this.column = position?.column;
  }
}
