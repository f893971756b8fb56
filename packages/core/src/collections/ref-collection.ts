import { is } from 'immutable';
import { ArgumentError } from '../errors.js';

/** A handle on one element of a collection. It stays valid until that element is removed. */
export interface ElementRef<T> {
  /** The element. Assign to it to replace the element in place. */
  value: T;
}

/** What the collections share: elements are reached and removed by reference, with no search. */
export abstract class RefCollection<
  T,
  Ref extends ElementRef<T> = ElementRef<T>,
> implements Iterable<T> {
  /** The number of elements. */
  abstract readonly size: number;

  /** The references to the elements, as they are at this call. */
  abstract refs(): Ref[];

  /** A reference to some element, in constant time; `undefined` if there is none. */
  abstract peek(): Ref | undefined;

  /** Whether `ref` refers to an element that is in this collection. */
  abstract has(ref: Ref): boolean;

  /** Removes the element of `ref`, if it is in this collection. Returns whether it was. */
  abstract delete(ref: Ref): boolean;

  /** Removes the element that `peek` refers to, and returns it. */
  pop(): T | undefined {
    const ref = this.peek();
    if (ref) this.delete(ref);
    return ref?.value;
  }

  /** A reference to an element that equals `value` as `immutable`'s `is` has it, by a scan. */
  find(value: T): Ref | undefined {
    return this.refs().find((ref) => is(ref.value, value));
  }

  /** Removes every element. */
  clear(): void {
    for (const ref of this.refs().reverse()) this.delete(ref);
  }

  /** The elements, in the order of `refs`. */
  *[Symbol.iterator](): IterableIterator<T> {
    for (const ref of this.refs()) yield ref.value;
  }

  /** Throws unless `ref` refers to an element that is in this collection. @internal */
  protected check(ref: Ref): void {
    if (this.has(ref)) return;
    throw new ArgumentError('The element was removed, or is in another collection.', 'ref');
  }
}
