// The working form of a regex while it is being shortened. Terms are hash-consed, so `===` is
// structural equality, and each knows how long it would be in print.

import type { Budget, RangeSet } from '@finitary/core/internal';
import { quantifierText } from '../../terms/notation.js';

/** An `opaque` term stands for something that rewriting must not look into, such as `\b`. */
export type TermKind = 'set' | 'opaque' | 'sequence' | 'choice' | 'repeat';

/** One node. All kinds have one shape, which keeps the code that reads them fast. */
export class Term {
  /** Every term is `base{min,max}`: itself once, unless it is a repeat. */
  readonly base: Term;
  /** The next term in its bucket of the store. */
  collision: Term | undefined = undefined;

  constructor(
    readonly id: number,
    readonly kind: TermKind,
    /** The operands. A repeat has one. */
    readonly items: readonly Term[],
    readonly min: number,
    readonly max: number,
    /** The printed length, without parentheses around the whole. */
    readonly cost: number,
    /** Whether it surely matches the empty word. */
    readonly nullable: boolean,
    /** The symbol indices of a set. */
    readonly indices?: RangeSet,
  ) {
    this.base = kind === 'repeat' ? items[0] : this;
  }

  /** The term as a list of factors. */
  get factors(): readonly Term[] {
    return this.kind === 'sequence' ? this.items : [this];
  }

  /** The printed length as a factor of a sequence. */
  get factorCost(): number {
    return this.kind === 'choice' ? this.cost + 2 : this.cost;
  }

  /** The printed length in front of a quantifier. */
  get atomCost(): number {
    return this.kind === 'set' || this.kind === 'opaque' ? this.cost : this.cost + 2;
  }
}

/** How many copies of its body a repeat is best written with: 2 for `\d\d` and `aaa?`, else 0. */
export function spelledCopies(body: Term, min: number, max: number): number {
  const copies = max === Infinity ? min - 1 : min;
  if (copies <= 0 || (max > min + 1 && max < Infinity)) return 0;
  return repeatCost(body, min, max, copies) < repeatCost(body, min, max, 0) ? copies : 0;
}

function repeatCost(body: Term, min: number, max: number, copies: number): number {
  const rest = max > copies ? body.atomCost + quantifierText(min - copies, max - copies).length : 0;
  return copies * body.factorCost + rest;
}

/**
 * Roughly a term with its entry in the store, 200 bytes, and the layout and the `Regex` that it may
 * become. Those are charged ahead, so that a result too large to build is refused early.
 */
const BYTES_PER_TERM = 560;
/** An operand, and the scratch lists that it passes through. */
const BYTES_PER_ITEM = 32;

/** Makes terms, exactly as they are asked for, and never the same one twice. */
export class TermStore {
  readonly epsilon = new Term(0, 'sequence', [], 1, 1, 0, true);
  readonly empty = new Term(1, 'choice', [], 1, 1, 2, false);
  /** The work done so far, by which a search measures its effort. */
  steps = 0;
  private count = 2;
  private readonly sets = new Map<string, Term>();
  private readonly buckets = new Map<number, Term>();

  constructor(
    /** The printed length of a set of symbol indices. */
    private readonly setCost: (indices: RangeSet) => number,
    readonly budget: Budget,
  ) {}

  set(indices: RangeSet): Term {
    if (indices.isEmpty) return this.empty;
    let term = this.sets.get(indices.key);
    if (!term) {
      this.budget.reserve(BYTES_PER_TERM + 16 * indices.bounds.length);
      term = new Term(this.count++, 'set', [], 1, 1, this.setCost(indices), false, indices);
      this.sets.set(indices.key, term);
    }
    this.steps += indices.bounds.length >> 2;
    return term;
  }

  /** A new term that equals no other. */
  opaque(): Term {
    return new Term(this.count++, 'opaque', [], 1, 1, 4, false);
  }

  sequence(items: readonly Term[]): Term {
    return items.length > 1 ? this.intern('sequence', items, 1, 1) : (items[0] ?? this.epsilon);
  }

  choice(items: readonly Term[]): Term {
    if (items.length < 2) return items[0] ?? this.empty;
    const sorted = items.toSorted((a, b) => a.id - b.id);
    return this.intern('choice', sorted, 1, 1);
  }

  repeat(body: Term, min: number, max: number): Term {
    if (max === 0) return this.epsilon;
    return min === 1 && max === 1 ? body : this.intern('repeat', [body], min, max);
  }

  private intern(kind: TermKind, items: readonly Term[], min: number, max: number): Term {
    this.steps += 1 + items.length;
    this.budget.tick(items.length);
    let hash = (kind === 'choice' ? 7 : min) + Math.imul(max | 0, 0x9e3779b1);
    for (const { id } of items) hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + id;
    hash &= 0x3fffff;
    const first = this.buckets.get(hash);
    for (let term = first; term; term = term.collision) {
      if (term.kind === kind && term.min === min && term.max === max && same(term.items, items)) {
        return term;
      }
    }
    this.budget.reserve(BYTES_PER_TERM + BYTES_PER_ITEM * items.length);
    const cost = costOf(kind, items, min, max);
    const nullable =
      kind === 'sequence' ? items.every(isNullable) : min === 0 || items.some(isNullable);
    // A list that grew by `push` has room to spare, and a copy has none.
    const term = new Term(this.count++, kind, items.slice(), min, max, cost, nullable);
    term.collision = first;
    this.buckets.set(hash, term);
    return term;
  }
}

function costOf(kind: TermKind, items: readonly Term[], min: number, max: number): number {
  if (kind === 'repeat') return repeatCost(items[0], min, max, spelledCopies(items[0], min, max));
  let cost = kind === 'choice' ? items.length - 1 : 0;
  for (const item of items) cost += kind === 'choice' ? item.cost : item.factorCost;
  return cost;
}

function isNullable(term: Term): boolean {
  return term.nullable;
}

function same(a: readonly Term[], b: readonly Term[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
