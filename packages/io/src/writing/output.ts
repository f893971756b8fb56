import { LimitError } from '@finitary/core';
import { MAX_TEXT_LENGTH } from '../text/size.js';

/** Lines are joined in batches, so that few small strings live long. */
const BATCH = 4096;

/** The lines of a file that is being written. */
export class Output {
  private readonly batches: string[] = [];
  private lines: string[] = [];
  private length = 0;

  line(text: string): void {
    checkLength((this.length += text.length + 1));
    if (this.lines.push(text) === BATCH) this.flush();
  }

  /** The text, with a line feed after every line. */
  toString(): string {
    this.flush();
    return this.batches.join('');
  }

  private flush(): void {
    if (this.lines.length > 0) this.batches.push(`${this.lines.join('\n')}\n`);
    this.lines = [];
  }
}

/** Refuses a text of this length if no string could hold it. */
export function checkLength(length: number): void {
  if (length <= MAX_TEXT_LENGTH) return;
  const size = MAX_TEXT_LENGTH.toLocaleString('en-US');
  const message = `The file would be longer than ${size} characters. JSON is the shortest format.`;
  throw new LimitError(message, 'textLength', MAX_TEXT_LENGTH);
}
