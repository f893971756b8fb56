import { RangeSet } from '@finitary/core/internal';

/** Up to this many parts, merging them one by one beats sorting their ranges. */
const FEW_PARTS = 16;
const NO_STRINGS: ReadonlyMap<string, readonly number[]> = new Map();

/** What a character class holds: characters and, under `v`, strings of other lengths. */
export class ClassValue {
  constructor(
    readonly characters: RangeSet,
    /** Whether it was written by what it leaves out. */
    readonly negated = false,
    /** The code points of each string, by their joined form. */
    readonly strings = NO_STRINGS,
  ) {}

  /** The class of some strings, none of which has length one. */
  static ofStrings(strings: readonly (readonly number[])[]): ClassValue {
    return new ClassValue(RangeSet.empty, false, new Map(strings.map((s) => [s.join(), s])));
  }

  static unionOf(values: readonly ClassValue[]): ClassValue {
    if (values.length === 1) return values[0];
    const hasStrings = values.some(({ strings }) => strings.size > 0);
    return new ClassValue(
      values.length <= FEW_PARTS
        ? values.reduce((set, { characters }) => set.union(characters), RangeSet.empty)
        : RangeSet.unionOf(values.map(({ characters }) => characters)),
      values.some(({ negated }) => negated),
      hasStrings ? new Map(values.flatMap(({ strings }) => [...strings])) : NO_STRINGS,
    );
  }

  intersect(other: ClassValue): ClassValue {
    return new ClassValue(
      this.characters.intersect(other.characters),
      this.negated && other.negated,
      new Map([...this.strings].filter(([key]) => other.strings.has(key))),
    );
  }

  minus(other: ClassValue): ClassValue {
    return new ClassValue(
      this.characters.minus(other.characters),
      this.negated && !other.negated,
      new Map([...this.strings].filter(([key]) => !other.strings.has(key))),
    );
  }

  /** The other characters below `size`. The syntax allows no strings in a negated class. */
  complement(size: number): ClassValue {
    return new ClassValue(this.characters.complement(size), !this.negated);
  }
}
