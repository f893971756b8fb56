// The regular operations on terms, each giving a short result. Every rule is a law of Kleene
// algebra, so it holds with assertions too, and none makes a term more ambiguous than it was.

import { Alternatives } from './alternatives.js';
import { concatenate, without } from './sequence.js';
import type { Term, TermStore } from './term.js';

/** Factoring recurses once for each branching of a trie of the operands. It stops here. */
const MAX_DEPTH = 200;
/** Down to this depth both ends are tried first, which doubles the work at each level. */
const MAX_TRIAL_DEPTH = 3;
/** Unions with more operands than this are factored from the front first, with no trial. */
const MAX_TRIAL_WIDTH = 24;

/** An end of a sequence, as an argument of `Array.prototype.at`. */
type End = 0 | -1;

/** Concatenates, unites and repeats terms. */
export class Rewriter {
  private readonly unions = new Map<Term, Term>();
  private depth = 0;

  constructor(readonly store: TermStore) {}

  concat(terms: readonly Term[]): Term {
    return concatenate(this.store, terms);
  }

  /** The union, with common prefixes and suffixes factored out. */
  union(terms: readonly Term[]): Term {
    const at = terms.length === 2 ? terms.indexOf(this.store.epsilon) : -1;
    const other = at < 0 ? undefined : terms[1 - at];
    if (other && other.kind !== 'choice') return this.optional(other);
    const plain = this.store.choice(terms);
    if (terms.length < 2) return plain;
    let best = this.unions.get(plain);
    if (!best) {
      this.depth++;
      best = this.factor(terms, 0);
      if (this.depth <= MAX_TRIAL_DEPTH && terms.length <= MAX_TRIAL_WIDTH && best.cost > 4) {
        const backward = this.factor(terms, -1);
        if (backward.factorCost < best.factorCost) best = backward;
      }
      this.depth--;
      this.unions.set(plain, best);
    }
    return best;
  }

  repeat(body: Term, min: number, max: number): Term {
    const { store } = this;
    if (body === store.epsilon || max === 0) return store.epsilon;
    if (body === store.empty) return min === 0 ? store.epsilon : body;
    if (body.nullable) min = 0;
    if (max === 1) return min === 1 || body.nullable ? body : this.union([store.epsilon, body]);
    if (max === Infinity && min <= 1) body = this.loosen(body);
    if (body.kind === 'repeat' && leavesNoGaps(body, min, max)) {
      return store.repeat(body.base, body.min * min, body.max * max);
    }
    return store.repeat(body, min, max);
  }

  /** The commonest union, since every accepting state makes one. There is nothing to factor. */
  private optional(term: Term): Term {
    if (term.nullable) return term;
    return term.min === 1
      ? this.store.repeat(term.base, 0, term.max)
      : this.store.repeat(term, 0, 1);
  }

  /** Drops what a surrounding loop makes needless: `(a*|b?c?)*` is `(a|b|c)*`. */
  private loosen(body: Term): Term {
    const parts: Term[] = [];
    const seen = new Set([body]);
    let changed = false;
    for (const term of seen) {
      const opens = term.kind === 'repeat' ? term.min <= 1 : term.nullable;
      changed ||= opens;
      if (opens || term.kind === 'choice') for (const item of term.items) seen.add(item);
      else parts.push(term);
    }
    return changed ? this.union(parts) : body;
  }

  /** Factors at alternate ends, starting with `end`, until neither has anything in common. */
  private factor(terms: readonly Term[], end: End): Term {
    let operands = new Alternatives(this.store, terms);
    for (let idle = 0; idle < 2 && this.depth < MAX_DEPTH; end = end === 0 ? -1 : 0) {
      const factored = this.factorEnd(operands, end);
      if (factored.length === 0) {
        idle++;
      } else {
        operands = new Alternatives(this.store, [...operands.toArray(), ...factored]);
        idle = 0;
      }
    }
    return operands.toTerm();
  }

  /** Takes each group with a common end out of `operands`, if that pays, and gives it factored. */
  private factorEnd(operands: Alternatives, end: End): Term[] {
    const groups = new Map<Term, Term[]>();
    for (const member of operands.members) {
      const { base } = member.factors.at(end) as Term;
      const group = groups.get(base);
      if (group) group.push(member);
      else groups.set(base, [member]);
    }
    this.store.steps += operands.members.size;
    const results: Term[] = [];
    for (const candidates of groups.values()) {
      // The whole group first, then its parts that end in the very same factor.
      for (const group of withSubgroups(candidates, end)) {
        if (!group.every((member) => operands.members.has(member))) continue;
        const result = this.factorGroup(operands, group, end);
        if (result) results.push(result);
      }
    }
    return results;
  }

  private factorGroup(
    operands: Alternatives,
    members: readonly Term[],
    end: End,
  ): Term | undefined {
    // In `a|b|c(a|b)` the common end is also there in pieces.
    const edge = members[0].factors.at(end) as Term;
    const pieces = [edge, edge.base].find(
      (term) => (term.kind !== 'repeat' || term.min === 0) && operands.contains(term),
    );
    const group = pieces && !members.includes(pieces) ? [...members, pieces] : members;
    if (group.length < 2) return undefined;
    const result = this.pullOut(group, end);
    // One character is worth paying: it often lets more be factored, and the layout can undo it.
    const saved = group.reduce((sum, term) => sum + operands.saving(term), 0);
    if (!result || result.cost > saved) return undefined;
    for (const term of group) operands.remove(term);
    return result;
  }

  /** The union of sequences, as what they share at one end and a union of the rests. */
  private pullOut(group: readonly Term[], end: End): Term | undefined {
    const { store } = this;
    const lists = group.map((term) => term.factors);
    const at = (list: readonly Term[], i: number): Term | undefined =>
      list[end === 0 ? i : list.length - 1 - i];
    let length = 0;
    while (
      lists.every((list) => length < list.length && at(list, length) === at(lists[0], length))
    ) {
      length++;
    }
    const drop = (list: readonly Term[], count: number): Term[] =>
      end === 0 ? list.slice(count) : list.slice(0, list.length - count);
    const join = (outer: readonly Term[], inner: readonly Term[]): Term[] =>
      end === 0 ? [...outer, ...inner] : [...inner, ...outer];

    if (length > 0) {
      const shared = end === 0 ? lists[0].slice(0, length) : lists[0].slice(-length);
      const rests = lists.map((list) => store.sequence(drop(list, length)));
      return this.concat(join(shared, [this.union(rests)]));
    }
    const edges = lists.map((list) => at(list, 0) as Term);
    const shared = commonCount(store, edges);
    if (!shared) return undefined;
    const rests = lists.map((list, i) =>
      this.concat(join([without(store, edges[i], shared) as Term], drop(list, 1))),
    );
    return this.concat(join([shared], [this.union(rests)]));
  }
}

/** Whether `(x{a,b}){min,max}` takes every count of `x` from its least to its greatest. */
function leavesNoGaps(inner: Term, min: number, max: number): boolean {
  const greatest = inner.max * max === Infinity ? inner.min * min : inner.max * max;
  if (greatest > Number.MAX_SAFE_INTEGER) return false;
  return min === max || inner.min * (min + 1) <= (min === 0 ? 0 : inner.max * min) + 1;
}

/** The largest repeat that can be split off each of some repeats of one base. */
function commonCount(store: TermStore, factors: readonly Term[]): Term | undefined {
  const [first] = factors;
  if (factors.some((factor) => factor.base !== first.base)) return undefined;
  const min = factors.reduce((least, factor) => Math.min(least, factor.min), Infinity);
  const slack = first.max - first.min;
  const max = factors.every((factor) => factor.max - factor.min === slack) ? min + slack : min;
  return max === 0 ? undefined : store.repeat(first.base, min, max);
}

function withSubgroups(group: readonly Term[], end: End): (readonly Term[])[] {
  if (group.length === 1) return [group];
  const parts = new Map<Term | undefined, Term[]>();
  for (const member of group) {
    const edge = member.factors.at(end);
    const part = parts.get(edge);
    if (part) part.push(member);
    else parts.set(edge, [member]);
  }
  return parts.size === 1 ? [group] : [group, ...parts.values()];
}
