const NO_TEXT: readonly number[] = [];

/**
 * What the remembered groups hold at one point of a match. A text is a list of symbol classes,
 * each of one symbol. A group that is not set holds the empty text, since the two match alike.
 */
export class Captures {
  /** Nothing captured. */
  static readonly none: Captures = new Captures([], 0, false);
  /** The same exactly for equal captures. */
  readonly key: string;

  private constructor(
    private readonly texts: readonly (readonly number[] | undefined)[],
    /** A bit for each register whose group is being matched. */
    private readonly recording: number,
    /** Whether an optional turn of a loop has begun, and has consumed nothing yet. */
    readonly idle: boolean,
  ) {
    const filled = texts.map((text, register) => (text?.length ? `${register}=${text};` : ''));
    this.key = `${filled.join('')}${recording || ''}${idle ? '!' : ''}`;
  }

  text(register: number): readonly number[] {
    return this.texts[register] ?? NO_TEXT;
  }

  open(register: number): Captures {
    return new Captures(this.texts, this.recording | (1 << register), this.idle);
  }

  close(register: number): Captures {
    return new Captures(this.texts, this.recording & ~(1 << register), this.idle);
  }

  beginTurn(): Captures {
    return new Captures(this.texts, this.recording, true);
  }

  /** Only the registers with these bits. */
  keep(bits: number): Captures {
    if (this.key === '') return this;
    const texts = this.texts.map((text, register) => (bits & (1 << register) ? text : undefined));
    return new Captures(texts, this.recording & bits, this.idle);
  }

  /** What a span that reads these registers starts with: the finished captures alone. */
  seenBy(bits: number): Captures {
    if (this.key === '') return this;
    return new Captures(this.keep(bits & ~this.recording).texts, 0, false);
  }

  /** After one more symbol. */
  step(label: number): Captures {
    if (this.recording === 0 && !this.idle) return this;
    const texts = [...this.texts];
    for (let register = 0; this.recording >> register !== 0; register++) {
      if (this.recording & (1 << register)) texts[register] = [...this.text(register), label];
    }
    return new Captures(texts, this.recording, false);
  }
}
