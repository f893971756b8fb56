// The expressions that the compiler works on. Equal expressions are one number, so an expression
// can name a state: what is left to match. The constructors apply the identities that keep that
// set of states small.
//
// An expression is eight integers of one array: its kind, three operands, and four facts that
// follow from those. Operands that are expressions always have smaller numbers.

import { type Budget, RangeSet, bytes, grown, ints } from '@finitary/core/internal';

/** An expression of some {@link Expressions}. */
export type Expr = number;

/** The kinds of expression, each with its operands. */
export const enum Kind {
  Nothing,
  Epsilon,
  /** (index into `sets`) */
  Set,
  /** (first, rest) */
  Concat,
  /** (first, rest), with the items in order. */
  Union,
  /** (body, min, max) */
  Repeat,
  /** The extra symbol of a marked word; see `span-automaton.ts`. */
  Mark,
  /** (index into `spans`) */
  Span,
  /** (state of a span's automaton): the rest of a span that has been entered. */
  Inside,
  /** (register, whether to ignore case) */
  Reference,
  /** (register). This kind and those below change the captures; see `captures.ts`. */
  Open,
  /** (register) */
  Close,
  /** (one bit for each register) */
  Reset,
  BeginTurn,
  EndTurn,
}

/** An assertion, intersection or complement, given by expressions for its marked words. */
export interface SpanDefinition {
  /** The words are in all of these… */
  readonly within: readonly Expr[];
  /** …and not in this. */
  readonly without: Expr;
  /** Whether the two marks always stand together. */
  readonly zeroWidth: boolean;
}

export const NOTHING: Expr = 0;
export const EMPTY_WORD: Expr = 1;
/** The `max` of a repeat that has none. Larger counts are cut to just below it, past any limit. */
const UNBOUNDED = 0x7fffffff;

const enum Field {
  Kind,
  A,
  B,
  C,
  Flags,
  Length,
  Spans,
  Reads,
}
const STRIDE = 8;
const NULLABLE = 1;
const WRITES = 2;

const bounded = (count: number): number => Math.min(count, UNBOUNDED - 1);

/** The store of the expressions of one pattern. */
export class Expressions {
  readonly sets: RangeSet[] = [];
  readonly spans: SpanDefinition[] = [];
  /** The number of expressions. */
  size = 0;
  private data: Int32Array;
  /** An open-addressed hash table of expressions, each stored plus one. */
  private slots: Int32Array;
  private readonly byKey = new Map<string, Expr>();

  constructor(private readonly budget: Budget) {
    this.data = ints(64 * STRIDE, budget);
    this.slots = ints(128, budget);
    this.make(Kind.Nothing);
    this.make(Kind.Epsilon);
  }

  kind(e: Expr): Kind {
    return this.data[STRIDE * e + Field.Kind];
  }

  first(e: Expr): number {
    return this.data[STRIDE * e + Field.A];
  }

  second(e: Expr): number {
    return this.data[STRIDE * e + Field.B];
  }

  third(e: Expr): number {
    return this.data[STRIDE * e + Field.C];
  }

  /** Whether it matches the empty word with no condition and no effect. */
  isNullable(e: Expr): boolean {
    return (this.data[STRIDE * e + Field.Flags] & NULLABLE) !== 0;
  }

  /** Whether it can change the captures. */
  writes(e: Expr): boolean {
    return (this.data[STRIDE * e + Field.Flags] & WRITES) !== 0;
  }

  /** The symbols on its longest path without loops: about the least number of states it needs. */
  length(e: Expr): number {
    return this.data[STRIDE * e + Field.Length];
  }

  /** A bit for each span in it, not counting spans within spans. Spans may share a bit. */
  spanBits(e: Expr): number {
    return this.data[STRIDE * e + Field.Spans];
  }

  /** A bit for each register that it reads. */
  readBits(e: Expr): number {
    return this.data[STRIDE * e + Field.Reads];
  }

  /** The items of a chain of concatenations or of unions. */
  items(e: Expr, kind: Kind.Concat | Kind.Union): Expr[] {
    const items: Expr[] = [];
    for (; this.kind(e) === kind; e = this.second(e)) items.push(this.first(e));
    items.push(e);
    return items;
  }

  /** The sets and spans in `root`; with `deep`, also those within its spans. */
  leaves(root: Expr, deep: boolean): Expr[] {
    const leaves: Expr[] = [];
    const used = bytes(root + 1);
    used[root] = 1;
    for (let e = root; e > 0; e--) {
      if (used[e] === 0) continue;
      const kind = this.kind(e);
      if (kind === Kind.Set || kind === Kind.Span) leaves.push(e);
      else if (kind === Kind.Repeat) used[this.first(e)] = 1;
      else if (kind === Kind.Concat || kind === Kind.Union) {
        used[this.first(e)] = used[this.second(e)] = 1;
      }
      if (kind === Kind.Span && deep) {
        const { within, without } = this.spans[this.first(e)];
        for (const part of [...within, without]) used[part] = 1;
      }
    }
    return leaves;
  }

  set(indices: RangeSet): Expr {
    if (indices.isEmpty) return NOTHING;
    let e = this.byKey.get(indices.key);
    if (e === undefined) {
      e = this.make(Kind.Set, this.sets.push(indices) - 1);
      this.byKey.set(indices.key, e);
    }
    return e;
  }

  span(definition: SpanDefinition): Expr {
    const key = `${definition.within.join('&')}~${definition.without}`;
    let e = this.byKey.get(key);
    if (e === undefined) {
      e = this.make(Kind.Span, this.spans.push(definition) - 1);
      this.byKey.set(key, e);
    }
    return e;
  }

  concat(first: Expr, rest: Expr): Expr {
    if (first === NOTHING || rest === NOTHING) return NOTHING;
    if (first === EMPTY_WORD) return rest;
    return rest === EMPTY_WORD ? first : this.make(Kind.Concat, first, rest);
  }

  /** The items in a row. Neighbouring repeats of one body become one repeat. */
  sequence(items: readonly Expr[]): Expr {
    let rest = EMPTY_WORD;
    let head = EMPTY_WORD;
    for (let i = items.length - 1; i >= 0; i--) {
      const item = items[i];
      const repeats = this.kind(item) === Kind.Repeat && this.kind(head) === Kind.Repeat;
      if (repeats && this.first(item) === this.first(head)) {
        const min = this.second(item) + this.second(head);
        head = this.repeat(this.first(item), min, this.max(item) + this.max(head));
      } else {
        rest = this.concat(head, rest);
        head = item;
      }
    }
    return this.concat(head, rest);
  }

  /** Any of the items. Their order and repeats are forgotten, and their sets become one. */
  union(items: readonly Expr[]): Expr {
    if (items.length === 1) return items[0];
    const sets: RangeSet[] = [];
    const others: Expr[] = [];
    for (const item of items) {
      if (this.kind(item) === Kind.Set) sets.push(this.sets[this.first(item)]);
      else if (item !== NOTHING) others.push(item);
    }
    if (sets.length > 0) others.push(this.set(RangeSet.unionOf(sets)));
    others.sort((a, b) => b - a);
    let union = others[0] ?? NOTHING;
    for (let i = 1; i < others.length; i++) {
      if (others[i] !== others[i - 1]) union = this.make(Kind.Union, others[i], union);
    }
    return union;
  }

  /** From `min` to `max` copies, where `max` may be `Infinity`. */
  repeat(body: Expr, min: number, max: number): Expr {
    if (max === 0) return EMPTY_WORD;
    if (this.length(body) === 0) return min === 0 ? EMPTY_WORD : body;
    if (this.isNullable(body)) min = 0;
    if (max === 1 && (min === 1 || this.isNullable(body))) return body;
    if (this.kind(body) === Kind.Repeat) {
      // A repeat of repeats is one repeat, unless the counts that it allows have a gap.
      const least = this.second(body);
      const reach = min === 0 ? 0 : min * this.max(body);
      if (min === max || (min + 1) * least <= reach + 1) {
        return this.repeat(this.first(body), bounded(min) * least, max * this.max(body));
      }
    }
    return this.make(Kind.Repeat, body, bounded(min), max === Infinity ? UNBOUNDED : bounded(max));
  }

  /** The most copies that a repeat allows. */
  max(repeat: Expr): number {
    const max = this.third(repeat);
    return max === UNBOUNDED ? Infinity : max;
  }

  /** The expression with exactly this kind and these operands. */
  make(kind: Kind, a = 0, b = 0, c = 0): Expr {
    const { data, slots } = this;
    const mask = slots.length - 1;
    let slot = hashOf(kind, a, b, c) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const at = STRIDE * (slots[slot] - 1);
      if (data[at + 1] === a && data[at + 2] === b && data[at] === kind && data[at + 3] === c) {
        return slots[slot] - 1;
      }
    }
    const e = this.size++;
    slots[slot] = e + 1;
    data[STRIDE * e + Field.Kind] = kind;
    data[STRIDE * e + Field.A] = a;
    data[STRIDE * e + Field.B] = b;
    data[STRIDE * e + Field.C] = c;
    this.derive(e, kind, a, b, c);
    if (STRIDE * this.size === data.length) this.grow();
    return e;
  }

  private derive(e: Expr, kind: Kind, a: number, b: number, c: number): void {
    const { data } = this;
    const at = STRIDE * e;
    const left = STRIDE * a;
    const right = STRIDE * b;
    if (kind === Kind.Concat || kind === Kind.Union) {
      const either = data[left + Field.Flags] | data[right + Field.Flags];
      const both = data[left + Field.Flags] & data[right + Field.Flags];
      const isUnion = kind === Kind.Union;
      data[at + Field.Flags] = isUnion ? either : both | (either & WRITES);
      data[at + Field.Length] = isUnion
        ? Math.max(this.length(a), this.length(b))
        : bounded(this.length(a) + this.length(b));
      data[at + Field.Spans] = this.spanBits(a) | this.spanBits(b);
      data[at + Field.Reads] = this.readBits(a) | this.readBits(b);
    } else if (kind === Kind.Repeat) {
      data[at + Field.Flags] = data[left + Field.Flags] | (b === 0 ? NULLABLE : 0);
      data[at + Field.Length] = bounded(this.length(a) * (c === UNBOUNDED ? b || 1 : c));
      data[at + Field.Spans] = this.spanBits(a);
      data[at + Field.Reads] = this.readBits(a);
    } else if (kind === Kind.Span) {
      const { within, without, zeroWidth } = this.spans[a];
      data[at + Field.Length] = zeroWidth ? 0 : 1;
      data[at + Field.Spans] = 1 << (a % 31);
      for (const part of [...within, without]) data[at + Field.Reads] |= this.readBits(part);
    } else if (kind >= Kind.Open) data[at + Field.Flags] = WRITES;
    else if (kind === Kind.Epsilon) data[at + Field.Flags] = NULLABLE;
    else if (kind !== Kind.Nothing) {
      data[at + Field.Length] = 1;
      if (kind === Kind.Reference) data[at + Field.Reads] = 1 << a;
    }
  }

  private grow(): void {
    const data = (this.data = grown(this.data, 2 * this.data.length, this.budget));
    this.budget.release(this.slots.byteLength);
    const slots = (this.slots = ints(2 * this.slots.length, this.budget));
    const mask = slots.length - 1;
    for (let e = 0, at = 0; e < this.size; e++, at += STRIDE) {
      let slot = hashOf(data[at], data[at + 1], data[at + 2], data[at + 3]) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = e + 1;
    }
  }
}

function hashOf(kind: number, a: number, b: number, c: number): number {
  let hash = Math.imul(a + (kind << 27), 0x9e3779b1);
  hash = Math.imul((hash ^ (hash >>> 15)) + b, 0x85ebca6b);
  hash = Math.imul((hash ^ (hash >>> 13)) + c, 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
