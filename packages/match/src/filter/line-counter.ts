import type { Position } from '@finitary/core';

/** Follows the position in a text that is read piece by piece. Lines end in LF, CRLF or CR. */
export class LineCounter {
  /** The code units read so far. */
  offset = 0;
  private line = 1;
  private lineStart = 0;
  private afterReturn = false;

  get position(): Position {
    const { offset, line, lineStart } = this;
    return { offset, line, column: offset - lineStart + 1 };
  }

  /** Reads the next piece, which is not empty. */
  read(text: string): void {
    let past = 0;
    for (let at = 0; (at = text.indexOf('\r', at) + 1) > 0; past = at) this.line++;
    for (let at = 0; (at = text.indexOf('\n', at) + 1) > 0; past = Math.max(past, at)) {
      if (!(at === 1 ? this.afterReturn : text[at - 2] === '\r')) this.line++;
    }
    if (past > 0) this.lineStart = this.offset + past;
    this.afterReturn = text.endsWith('\r');
    this.offset += text.length;
  }
}
