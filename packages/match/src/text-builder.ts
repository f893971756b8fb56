/** Pieces are joined this many at a time. Left as one long chain, they would burden the collector. */
const BATCH = 512;

/** Collects a text from many small pieces. */
export class TextBuilder {
  private joined = '';
  private pieces: string[] = [];

  add(piece: string): void {
    if (piece !== '' && this.pieces.push(piece) === BATCH) this.joined = this.take();
  }

  /** Returns the text, and starts again. */
  take(): string {
    const text = this.joined + this.pieces.join('');
    this.joined = '';
    this.pieces = [];
    return text;
  }
}
