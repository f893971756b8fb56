import { IntList, NONE, grown } from '@finitary/core/internal';
import type { Inputs, Machine } from '../machine/machine.js';

/** The node of the empty word. */
export const ROOT = 0;

// A node is FIELDS integers of one array. Most nodes have one child at most, and find it through
// FIRST_CHILD. A node with more also has a ROW: the place in `rows` of its children by input.
const PARENT = 0;
const INPUT = 1;
const LABEL = 2;
const FIRST_CHILD = 3;
const NEXT_SIBLING = 4;
const ROW = 5;
const CHANGED_AT = 6;
const FIELDS = 7;

/**
 * Everything that the system has answered, as a trie of words with their labels. It is the cache
 * of every learner, and the only data structure of L#. A label that is not known is `NONE`.
 */
export class ObservationTree {
  /** The number of nodes. */
  size = 1;
  /** Counts the calls of `record`. */
  time = 0;
  private nodes: Int32Array = new Int32Array(64 * FIELDS).fill(NONE, 0, FIELDS);
  private readonly rows = new IntList();
  private readonly stack = new IntList();

  constructor(
    /** The size of the alphabet. */
    readonly inputs: number,
    /** Whether a label belongs to a state, as in a DFA, or to the transition into it. */
    readonly isAcceptor: boolean,
  ) {}

  /** The memory that it holds. */
  get bytes(): number {
    return this.nodes.byteLength + this.rows.data.byteLength;
  }

  label(node: number): number {
    return this.nodes[node * FIELDS + LABEL];
  }

  /** The last input of the node's word. */
  input(node: number): number {
    return this.nodes[node * FIELDS + INPUT];
  }

  firstChild(node: number): number {
    return this.nodes[node * FIELDS + FIRST_CHILD];
  }

  nextSibling(node: number): number {
    return this.nodes[node * FIELDS + NEXT_SIBLING];
  }

  /** The `time` of the last record at or below a node. */
  changedAt(node: number): number {
    return this.nodes[node * FIELDS + CHANGED_AT];
  }

  /** The child on an input, or `NONE`. */
  child(node: number, input: number): number {
    const row = this.nodes[node * FIELDS + ROW];
    if (row !== NONE) return this.rows.data[row + input];
    const only = this.firstChild(node);
    return only !== NONE && this.input(only) === input ? only : NONE;
  }

  /** The node that a word leads to, or `NONE`. */
  find(word: Inputs, node = ROOT): number {
    for (let i = 0; i < word.length && node !== NONE; i++) node = this.child(node, word[i]);
    return node;
  }

  /** The label of a word, or `NONE`. */
  labelOf(word: Inputs): number {
    const node = this.find(word);
    return node === NONE ? NONE : this.label(node);
  }

  /** The word that leads to a node from one above it. */
  wordOf(node: number, start = ROOT): number[] {
    const word = [];
    for (; node !== start; node = this.nodes[node * FIELDS + PARENT]) word.push(this.input(node));
    return word.reverse();
  }

  /** The length of the shortest prefix of a word whose label is not as in `labels`, or `NONE`. */
  firstConflict(word: Inputs, labels: readonly number[]): number {
    for (let i = 0, node = ROOT; node !== NONE; node = this.child(node, word[i++])) {
      if (differ(this.label(node), labels[i])) return i;
      if (i === word.length) break;
    }
    return NONE;
  }

  /** Adds a word, with a label or `NONE` for each of its prefixes. None may be in conflict. */
  record(word: Inputs, labels: readonly number[]): void {
    this.time++;
    for (let i = 0, node = ROOT; ; i++) {
      this.nodes[node * FIELDS + CHANGED_AT] = this.time;
      if (labels[i] !== NONE) this.nodes[node * FIELDS + LABEL] = labels[i];
      if (i === word.length) return;
      const child = this.child(node, word[i]);
      node = child === NONE ? this.addChild(node, word[i]) : child;
    }
  }

  /**
   * Whether two nodes are *apart*: some continuation is known to get different labels after them,
   * so they are different states. The caller may know that they were not apart at time `since`;
   * then only what has changed is looked at.
   */
  areApart(left: number, right: number, since = NONE): boolean {
    if (this.isAcceptor && differ(this.label(left), this.label(right))) return true;
    const { stack } = this;
    for (stack.length = 0; ; right = stack.pop(), left = stack.pop()) {
      if (this.changedAt(left) > since || this.changedAt(right) > since) {
        for (let child = this.firstChild(left); child !== NONE; child = this.nextSibling(child)) {
          const twin = this.child(right, this.input(child));
          if (twin === NONE) continue;
          if (differ(this.label(child), this.label(twin))) return true;
          stack.push(child);
          stack.push(twin);
        }
      }
      if (stack.length === 0) return false;
    }
  }

  /** A recorded word that a complete machine labels wrongly, or `undefined`. */
  refute(machine: Machine): Inputs | undefined {
    const states = new Int32Array(this.size);
    for (let node = 1; node < this.size; node++) {
      const from = states[this.nodes[node * FIELDS + PARENT]];
      if (differ(this.label(node), machine.label(from, this.input(node)))) return this.wordOf(node);
      states[node] = machine.step(from, this.input(node));
    }
    return undefined;
  }

  private addChild(parent: number, input: number): number {
    const node = this.size++;
    const at = node * FIELDS;
    if (at === this.nodes.length) this.nodes = grown(this.nodes, 2 * at);
    const { nodes, rows } = this;
    const sibling = this.firstChild(parent);
    nodes.fill(NONE, at, at + FIELDS);
    nodes[at + PARENT] = parent;
    nodes[at + INPUT] = input;
    nodes[at + NEXT_SIBLING] = sibling;
    nodes[parent * FIELDS + FIRST_CHILD] = node;
    if (sibling === NONE) return node;

    let row = nodes[parent * FIELDS + ROW];
    if (row === NONE) {
      nodes[parent * FIELDS + ROW] = row = rows.length;
      for (let i = 0; i < this.inputs; i++) rows.push(NONE);
      rows.data[row + this.input(sibling)] = sibling;
    }
    rows.data[row + input] = node;
    return node;
  }
}

/** Whether two labels are both known, and not the same. */
function differ(left: number, right: number): boolean {
  return left !== right && left !== NONE && right !== NONE;
}
