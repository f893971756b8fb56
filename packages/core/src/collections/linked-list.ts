import { checkIterable } from '../alphabet/alphabet.js';
import { type ElementRef, RefCollection } from './ref-collection.js';

interface Link<T> extends ElementRef<T> {
  list: LinkedList<T> | undefined;
  previous: Link<T> | undefined;
  next: Link<T> | undefined;
}

/** A sequence with constant-time insertion and removal at any reference. `pop` takes the last. */
export class LinkedList<T> extends RefCollection<T> {
  private head: Link<T> | undefined;
  private tail: Link<T> | undefined;
  private length = 0;

  /** Starts with the given elements, or with none. */
  constructor(values: Iterable<T> = []) {
    super();
    for (const value of checkIterable(values, 'values')) this.add(value);
  }

  get size(): number {
    return this.length;
  }

  /** The reference to the first element, if there is one. */
  get first(): ElementRef<T> | undefined {
    return this.head;
  }

  /** The reference to the last element, if there is one. */
  get last(): ElementRef<T> | undefined {
    return this.tail;
  }

  /** Adds an element at the end, and returns its reference. */
  add(value: T): ElementRef<T> {
    return this.insert(value, this.tail, undefined);
  }

  /** Adds an element at the front, and returns its reference. */
  addFirst(value: T): ElementRef<T> {
    return this.insert(value, undefined, this.head);
  }

  /** Adds an element just before another, and returns its reference. */
  addBefore(ref: ElementRef<T>, value: T): ElementRef<T> {
    const link = this.linkOf(ref);
    return this.insert(value, link.previous, link);
  }

  /** Adds an element just after another, and returns its reference. */
  addAfter(ref: ElementRef<T>, value: T): ElementRef<T> {
    const link = this.linkOf(ref);
    return this.insert(value, link, link.next);
  }

  /** The reference that comes before another, if there is one. */
  before(ref: ElementRef<T>): ElementRef<T> | undefined {
    return this.linkOf(ref).previous;
  }

  /** The reference that comes after another, if there is one. */
  after(ref: ElementRef<T>): ElementRef<T> | undefined {
    return this.linkOf(ref).next;
  }

  refs(): ElementRef<T>[] {
    const refs: ElementRef<T>[] = [];
    for (let link = this.head; link; link = link.next) refs.push(link);
    return refs;
  }

  peek(): ElementRef<T> | undefined {
    return this.tail;
  }

  has(ref: ElementRef<T>): boolean {
    return (ref as Link<T> | undefined)?.list === this;
  }

  delete(ref: ElementRef<T>): boolean {
    if (!this.has(ref)) return false;
    const link = ref as Link<T>;
    this.join(link.previous, link.next);
    link.list = link.previous = link.next = undefined;
    this.length--;
    return true;
  }

  private insert(value: T, previous: Link<T> | undefined, next: Link<T> | undefined): Link<T> {
    const link = { value, list: this, previous, next };
    this.join(previous, link);
    this.join(link, next);
    this.length++;
    return link;
  }

  /** Makes two links neighbours. A missing one stands for an end of the list. */
  private join(left: Link<T> | undefined, right: Link<T> | undefined): void {
    if (left) left.next = right;
    else this.head = right;
    if (right) right.previous = left;
    else this.tail = left;
  }

  private linkOf(ref: ElementRef<T>): Link<T> {
    this.check(ref);
    return ref as Link<T>;
  }
}
