import { is, isValueObject } from 'immutable';

/**
 * Numbers values 0, 1, 2… in the order in which they are added, comparing them as `is` does.
 * Only objects with `equals` and `hashCode` leave the fast path of a native `Map`.
 */
export class ValueIndex<T> {
  /** The values, by number. */
  readonly values: T[] = [];
  private readonly plain = new Map<unknown, number>();
  private readonly byHash = new Map<number, number[]>();

  /** The number of `value`, or -1. */
  indexOf(value: unknown): number {
    const key = keyOf(value);
    if (typeof key !== 'object' || !isValueObject(key)) return this.plain.get(key) ?? -1;
    return this.byHash.get(key.hashCode())?.find((i) => is(this.values[i], key)) ?? -1;
  }

  /** The number of `value`, which is added if it is new. */
  add(value: T): number {
    const known = this.indexOf(value);
    if (known >= 0) return known;
    const index = this.values.push(value) - 1;
    const key = keyOf(value);
    if (typeof key === 'object' && isValueObject(key)) {
      const bucket = this.byHash.get(key.hashCode());
      if (bucket) bucket.push(index);
      else this.byHash.set(key.hashCode(), [index]);
    } else {
      this.plain.set(key, index);
    }
    return index;
  }
}

/** `is` compares objects by their `valueOf`, which makes equal dates equal. */
function keyOf(value: unknown): unknown {
  const boxed = typeof value === 'object' && value !== null && typeof value.valueOf === 'function';
  return boxed ? value.valueOf() : value;
}
