import { isHighSurrogate } from '@finitary/core/internal';
import { TextBuilder } from '../text-builder.js';

/** The output of a run: the text that is ready to go, and the text of each hold that is open. */
export class Output {
  private readonly ready = new TextBuilder();
  private readonly holds: TextBuilder[] = [];
  private closed = false;

  write(text: string): void {
    (this.holds.at(-1) ?? this.ready).add(text);
  }

  hold(): void {
    this.holds.push(new TextBuilder());
  }

  /** Removes and returns what was written since the latest hold, if there is one. */
  release(): string | undefined {
    return this.holds.pop()?.take();
  }

  /** Removes and returns what is ready. Half a pair waits, since each chunk is encoded alone. */
  takeReady(): string {
    const text = this.ready.take();
    if (this.closed || text === '' || !isHighSurrogate(text.charCodeAt(text.length - 1)))
      return text;
    this.ready.add(text.slice(-1));
    return text.slice(0, -1);
  }

  /** Makes everything ready, held or not. */
  close(): void {
    for (const held of this.holds.splice(0)) this.ready.add(held.take());
    this.closed = true;
  }
}
