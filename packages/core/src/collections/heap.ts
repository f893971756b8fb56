import { checkFunction } from '../checks.js';
import { type ElementRef, RefCollection } from './ref-collection.js';

/** A handle on one element of a {@link Heap}. */
export interface HeapRef<T, K = number> extends ElementRef<T> {
  /** Change it with the heap's `setKey`. */
  readonly key: K;
}

interface Node<T, K> extends HeapRef<T, K> {
  key: K;
  /** Its place in the array. */
  index: number;
  /** How many elements were added before it. */
  readonly serial: number;
}

/**
 * A binary min-heap whose keys can change. `peek` and `pop` give the element with the least key,
 * and among equal keys the one that was added first. Changes take logarithmic time.
 */
export class Heap<T, K = number> extends RefCollection<T, HeapRef<T, K>> {
  private readonly nodes: Node<T, K>[] = [];
  private added = 0;

  /** @param compare Orders the keys, as for an array's `sort`. By default, `<` does. */
  constructor(private readonly compare: (a: K, b: K) => number = naturalOrder) {
    super();
    checkFunction(compare, 'compare');
  }

  get size(): number {
    return this.nodes.length;
  }

  /** Adds an element with a key, and returns its reference. */
  add(value: T, key: K): HeapRef<T, K> {
    const node = { value, key, index: this.nodes.length, serial: this.added++ };
    this.nodes.push(node);
    this.settle(node);
    return node;
  }

  /** Raises or lowers the key of an element. */
  setKey(ref: HeapRef<T, K>, key: K): void {
    this.check(ref);
    const node = ref as Node<T, K>;
    node.key = key;
    this.settle(node);
  }

  /** The references to the elements, in no particular order. */
  refs(): HeapRef<T, K>[] {
    return [...this.nodes];
  }

  /** The reference to the element with the least key; `undefined` if there is none. */
  peek(): HeapRef<T, K> | undefined {
    return this.nodes.at(0);
  }

  has(ref: HeapRef<T, K>): boolean {
    return Boolean(ref) && this.nodes[(ref as Node<T, K>).index] === ref;
  }

  delete(ref: HeapRef<T, K>): boolean {
    if (!this.has(ref)) return false;
    const last = this.nodes.pop() as Node<T, K>;
    if (last !== ref) {
      last.index = (ref as Node<T, K>).index;
      this.settle(last);
    }
    return true;
  }

  /** Moves a node up or down from its index to where it belongs. */
  private settle(node: Node<T, K>): void {
    const { nodes } = this;
    let at = node.index;
    while (at > 0 && this.precedes(node, nodes[(at - 1) >> 1])) {
      this.place(nodes[(at - 1) >> 1], at);
      at = (at - 1) >> 1;
    }
    for (let child = 2 * at + 1; child < nodes.length; child = 2 * at + 1) {
      if (child + 1 < nodes.length && this.precedes(nodes[child + 1], nodes[child])) child++;
      if (!this.precedes(nodes[child], node)) break;
      this.place(nodes[child], at);
      at = child;
    }
    this.place(node, at);
  }

  private place(node: Node<T, K>, index: number): void {
    this.nodes[index] = node;
    node.index = index;
  }

  private precedes(a: Node<T, K>, b: Node<T, K>): boolean {
    return (this.compare(a.key, b.key) || a.serial - b.serial) < 0;
  }
}

function naturalOrder<K>(a: K, b: K): number {
  return a < b ? -1 : Number(a > b);
}
