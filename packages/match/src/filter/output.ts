import { isHighSurrogate } from '@finitary/core/internal';

/** The output of a run: the text that is ready to go, and the text of each hold that is open. */
export class Output {
  /** What each open hold interrupted, the oldest first. */
  private readonly interrupted: string[] = [];
  private current = '';

  write(text: string): void {
    this.current += text;
  }

  hold(): void {
    this.interrupted.push(this.current);
    this.current = '';
  }

  /** Removes and returns what was written since the latest hold, if there is one. */
  release(): string | undefined {
    const before = this.interrupted.pop();
    if (before === undefined) return undefined;
    const held = this.current;
    this.current = before;
    return held;
  }

  /** Removes and returns what is ready. Half a pair waits, since each chunk is encoded alone. */
  takeReady(): string {
    const isHeld = this.interrupted.length > 0;
    const ready = isHeld ? this.interrupted[0] : this.current;
    const cut =
      ready.length - (ready !== '' && isHighSurrogate(ready.charCodeAt(ready.length - 1)) ? 1 : 0);
    if (isHeld) this.interrupted[0] = ready.slice(cut);
    else this.current = ready.slice(cut);
    return ready.slice(0, cut);
  }

  /** Everything that is left, held or not. */
  rest(): string {
    return this.interrupted.join('') + this.current;
  }
}
