import { checkIterable } from '../alphabet/alphabet.js';
import { type ElementRef, RefCollection } from './ref-collection.js';

interface Slot<T> extends ElementRef<T> {
  index: number;
}

/** A bag with constant-time insertion and removal. Removal may change the order of the rest. */
export class UnorderedCollection<T> extends RefCollection<T> {
  private readonly slots: Slot<T>[] = [];

  /** Starts with the given elements, or with none. */
  constructor(values: Iterable<T> = []) {
    super();
    for (const value of checkIterable(values, 'values')) this.add(value);
  }

  get size(): number {
    return this.slots.length;
  }

  /** Adds an element, even if an equal one is there, and returns its reference. */
  add(value: T): ElementRef<T> {
    const slot = { value, index: this.slots.length };
    this.slots.push(slot);
    return slot;
  }

  refs(): ElementRef<T>[] {
    return [...this.slots];
  }

  peek(): ElementRef<T> | undefined {
    return this.slots.at(-1);
  }

  has(ref: ElementRef<T>): boolean {
    return Boolean(ref) && this.slots[(ref as Slot<T>).index] === ref;
  }

  delete(ref: ElementRef<T>): boolean {
    if (!this.has(ref)) return false;
    const last = this.slots.pop() as Slot<T>;
    if (last !== ref) this.slots[(last.index = (ref as Slot<T>).index)] = last;
    return true;
  }
}
