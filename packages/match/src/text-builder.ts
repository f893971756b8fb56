import { LimitError } from '@finitary/core';

/** The longest string that V8 can hold. Other engines allow more. */
const MAX_LENGTH = 2 ** 29 - 24;
/** Pieces are joined this many at a time. Left as one long chain, they would burden the collector. */
const BATCH = 512;

/** Collects a text from many small pieces. */
export class TextBuilder {
  private joined = '';
  private pieces: string[] = [];
  private length = 0;

  add(piece: string): void {
    this.length = checkLength(this.length + piece.length);
    if (piece === '' || this.pieces.push(piece) < BATCH) return;
    this.joined += this.pieces.join('');
    this.pieces = [];
  }

  /** Returns the text, and starts again. */
  take(): string {
    const text = this.joined + this.pieces.join('');
    this.joined = '';
    this.pieces = [];
    this.length = 0;
    return text;
  }
}

/** One text after another, or a `LimitError` if no string can hold that. */
export function joinText(left: string, right: string): string {
  checkLength(left.length + right.length);
  return left + right;
}

function checkLength(length: number): number {
  if (length <= MAX_LENGTH) return length;
  throw new LimitError(
    `A string can have at most ${MAX_LENGTH.toLocaleString('en-US')} characters. ` +
      "For more output, use a filter's stream; for less pending input, its maxLength.",
    'textLength',
    MAX_LENGTH,
  );
}
