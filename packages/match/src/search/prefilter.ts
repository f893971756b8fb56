// Most patterns hold a literal that every match must contain, and `indexOf` finds one many times
// faster than a DFA can. The literal need not come first: what may stand before it is bounded in
// length and in its characters, so a short walk back gives a place before which no match begins.

import { CODE_UNITS, NONE, RangeSet, bytes } from '@finitary/core/internal';
import { FactFinder } from '../program/facts.js';
import { type Node, type Source, nodesOf } from '../program/source.js';
import { splitsPair } from '../program/symbols.js';

/** `indexOf` may take the product of the two lengths, so a literal is cut to this. */
const MAX_LITERAL = 24;
/** How many nested groups and repeats are searched for a literal. */
const MAX_DEPTH = 16;
const LATIN = 256;

/** What a match holds before some point of the pattern. */
interface Lead {
  readonly node: Node;
  readonly before: Lead | undefined;
}

/** Finds the places where a match may begin. */
export class Prefilter {
  /** Where the literal stood that `next` last found. */
  literalAt = 0;
  private readonly shortest: number;
  private readonly longest: number;
  /** Which characters can stand before the literal. The last entry is for all past Latin-1. */
  private readonly leading = bytes(LATIN + 1);

  private constructor(
    private readonly literal: string,
    lead: Lead | undefined,
    private readonly unicode: boolean,
  ) {
    const items: Node[] = [];
    for (; lead; lead = lead.before) items.push(lead.node);
    const root = { type: 'sequence', start: 0, end: 0, items } as Node;
    ({ shortest: this.shortest, longest: this.longest } = new FactFinder(unicode).of(root));
    for (const set of new Set(nodesOf(root).map(charactersOf))) {
      for (const [first, last] of set.ranges())
        this.leading.fill(1, Math.min(first, LATIN), last + 1);
    }
  }

  /** The prefilter on the most telling literal of a pattern, if it has one. */
  static of({ root, unicode }: Source): Prefilter | undefined {
    let best: { literal: string; lead: Lead | undefined } = { literal: '', lead: undefined };
    let current = best;
    const visit = (node: Node, lead: Lead | undefined, depth: number): void => {
      const character = characterOf(node);
      if (character !== undefined) {
        if (current.literal === '') current = { literal: character, lead };
        else if (current.literal.length < MAX_LITERAL) current.literal += character;
        if (rarity(current.literal) > rarity(best.literal)) best = { ...current };
        return;
      }
      if (depth < MAX_DEPTH) {
        if (node.type === 'group') return visit(node.body, lead, depth + 1);
        if (node.type === 'repeat' && node.min > 0) visit(node.body, lead, depth + 1);
        if (node.type === 'sequence') {
          for (const item of node.items) {
            visit(item, lead, depth + 1);
            lead = { node: item, before: lead };
          }
          return;
        }
      }
      current = { literal: '', lead: undefined };
    };
    visit(root, undefined, 0);
    return best.literal === '' ? undefined : new Prefilter(best.literal, best.lead, unicode);
  }

  /** A position from `from` on before which no match begins, or `NONE` if none begins at all. */
  next(text: string, from: number): number {
    const { literal, leading, shortest } = this;
    for (let at = from + shortest; (at = text.indexOf(literal, at)) >= 0; at++) {
      const bound = at - from > this.longest ? at - this.longest : from;
      let start = at;
      while (start > bound && leading[Math.min(text.charCodeAt(start - 1), LATIN)] === 1) start--;
      if (at - start < shortest) continue;
      this.literalAt = at;
      return this.unicode && splitsPair(text, start) ? start - 1 : start;
    }
    return NONE;
  }
}

function characterOf(node: Node): string | undefined {
  if (node.type !== 'set') return undefined;
  const { bounds } = node.set;
  return bounds.length === 2 && bounds[1] - bounds[0] === 1
    ? String.fromCodePoint(bounds[0])
    : undefined;
}

const EVERYTHING = RangeSet.range(0, CODE_UNITS);

/** At least the characters that a node itself reads. */
function charactersOf(node: Node): RangeSet {
  if (node.type === 'set') return node.set;
  return node.type === 'complement' ? EVERYTHING : RangeSet.empty;
}

/** A guess at how seldom a literal occurs in text: higher is rarer. */
function rarity(literal: string): number {
  let score = 0;
  for (const c of literal) score += c === ' ' ? 1 : /[a-z\d.,:/-]/.test(c) ? 2 : 3;
  return score;
}
