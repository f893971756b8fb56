/** The attributes of nodes and edges that can bear on an automaton. The parser drops all others. */
export const ATTRIBUTES = [
  ...['label', 'xlabel', 'shape', 'style', 'peripheries', 'root', 'initial', 'width'],
  ...['dir', 'key', 'modality', 'state', 'symbols'],
] as const;

/** The name of an attribute that the parser keeps. */
export type AttributeName = (typeof ATTRIBUTES)[number];

/** The atom of an attribute that is not set. */
export const UNSET = 0;

/**
 * Gives each distinct id in a DOT text a number, its atom, so that a graph needs no strings.
 *
 * The numeral `n` has the odd atom `2n + 1`, which takes no look-up. Any other text has the even
 * atom `2i`, where `i` is its place in `texts`; the attribute names come first.
 */
export class Atoms {
  private readonly texts: string[] = [''];
  private readonly plain = new Map<string, number>();
  private readonly html = new Map<string, number>();

  /** Numerals from `numeralLimit` up count as texts, so that arrays indexed by atom stay small. */
  constructor(readonly numeralLimit: number) {
    for (const name of ATTRIBUTES) this.of(name);
  }

  of(text: string): number {
    return this.plain.get(text) ?? this.add(text);
  }

  /** The atom of an HTML label, which differs from that of the same text in quotes. */
  ofHtml(text: string): number {
    let atom = this.html.get(text);
    if (atom === undefined) this.html.set(text, (atom = 2 * (this.texts.push(text) - 1)));
    return atom;
  }

  /** The text of an atom; empty for `UNSET`. */
  text(atom: number): string {
    return atom & 1 ? String(atom >> 1) : this.texts[atom >> 1];
  }

  isHtml(atom: number): boolean {
    return this.html.size > 0 && this.html.get(this.text(atom)) === atom;
  }

  private add(text: string): number {
    const numeral =
      text.charCodeAt(0) <= 0x39 && /^(0|[1-9]\d*)$/.test(text) ? Number(text) : Infinity;
    const atom = numeral < this.numeralLimit ? 2 * numeral + 1 : 2 * (this.texts.push(text) - 1);
    this.plain.set(text, atom);
    return atom;
  }
}

/** The place in `ATTRIBUTES` of the attribute whose name is this atom, or -1. */
export function attributeOf(atom: number): number {
  return (atom & 1) === 0 && atom <= 2 * ATTRIBUTES.length ? (atom >> 1) - 1 : -1;
}

/** Remembers what a function of atoms returns, since a large graph has few distinct values. */
export function byAtom<T>(compute: (atom: number) => T): (atom: number) => T {
  const known = new Map<number, T>();
  return (atom) => {
    let value = known.get(atom);
    if (value === undefined) known.set(atom, (value = compute(atom)));
    return value;
  };
}
