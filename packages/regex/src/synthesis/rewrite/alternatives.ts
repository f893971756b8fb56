import { RangeSet } from '@finitary/core/internal';
import type { Term, TermStore } from './term.js';

/**
 * The operands of a union in a normal form: the empty word is set apart, single symbols make up
 * one set, and no two other members are adjoining counts of one base, like `x{1,2}` and `x{3}`.
 */
export class Alternatives {
  /** Whether the empty word is an operand. */
  optional = false;
  /** The operands that are one symbol long. */
  symbols: RangeSet;
  /** The other operands. */
  readonly members = new Set<Term>();

  constructor(
    private readonly store: TermStore,
    terms: readonly Term[],
  ) {
    const sets: RangeSet[] = [];
    const pending = [...terms];
    for (let term = pending.pop(); term; term = pending.pop()) {
      if (term.indices) sets.push(term.indices);
      else if (term.kind === 'choice') for (const item of term.items) pending.push(item);
      else if (term.min > 0 && term !== store.epsilon) this.members.add(term);
      else {
        this.optional = true;
        if (term !== store.epsilon) pending.push(store.repeat(term.base, 1, term.max));
      }
    }
    this.symbols = sets.length === 2 ? sets[0].union(sets[1]) : RangeSet.unionOf(sets);
    store.steps += terms.length + this.members.size;
    this.joinCounts();
  }

  /** Whether `term` can be put together from the operands. */
  contains(term: Term): boolean {
    if (term.indices) return !this.symbols.isEmpty && term.indices.isSubsetOf(this.symbols);
    if (term.kind === 'choice') return term.items.every((item) => this.contains(item));
    if (term.min > 0) return this.members.has(term);
    return this.optional && this.contains(this.store.repeat(term.base, 1, term.max));
  }

  /** How much shorter the union would be without `term`, which it contains. */
  saving(term: Term): number {
    if (!term.indices) return term.cost + 1;
    const rest = this.symbols.minus(term.indices);
    return this.store.set(this.symbols).cost - (rest.isEmpty ? -1 : this.store.set(rest).cost);
  }

  /** Removes the operands that make up `term`. */
  remove(term: Term): void {
    if (term.indices) this.symbols = this.symbols.minus(term.indices);
    else if (term.kind === 'choice') for (const item of term.items) this.remove(item);
    else if (term.min > 0) this.members.delete(term);
    else {
      this.optional = false;
      this.remove(this.store.repeat(term.base, 1, term.max));
    }
  }

  /** The operands, as a list. */
  toArray(): Term[] {
    const terms = [...this.members];
    if (!this.symbols.isEmpty) terms.push(this.store.set(this.symbols));
    if (this.optional) terms.push(this.store.epsilon);
    return terms;
  }

  /** The union as it stands. */
  toTerm(): Term {
    const { store } = this;
    const terms = this.toArray();
    if (!this.optional || terms.length === 1) return store.choice(terms);
    terms.pop();
    if (terms.some((term) => term.nullable)) return store.choice(terms);
    const at = terms.findIndex((term) => term.kind === 'repeat' && term.min === 1);
    if (at < 0) return store.repeat(store.choice(terms), 0, 1);
    terms[at] = store.repeat(terms[at].base, 0, terms[at].max);
    return store.choice(terms);
  }

  private joinCounts(): void {
    const repeats = [...this.members].filter((term) => term.kind === 'repeat');
    repeats.sort((a, b) => a.base.id - b.base.id || a.min - b.min);
    for (let i = 0; i < repeats.length;) {
      const { base } = repeats[i];
      let { min, max } = repeats[i];
      if (!this.members.delete(repeats[i++])) continue;
      for (; i < repeats.length && repeats[i].base === base && repeats[i].min <= max + 1; i++) {
        max = Math.max(max, repeats[i].max);
        this.members.delete(repeats[i]);
      }
      if (min <= 2 && this.contains(base) && this.saving(base) >= 0) {
        this.remove(base);
        min = 1;
      }
      if (min === 1 && base.indices && this.symbols.isSubsetOf(base.indices)) {
        this.symbols = RangeSet.empty;
      }
      this.members.add(this.store.repeat(base, min, max));
    }
  }
}
