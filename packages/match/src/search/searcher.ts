import { type Budget, NONE } from '@finitary/core/internal';
import { FactFinder } from '../program/facts.js';
import { type Node, type Source, hasPreferences, nodesOf } from '../program/source.js';
import { splitsPair } from '../program/symbols.js';
import { Engine } from './engine.js';
import { Prefilter } from './prefilter.js';
import { Recognizer } from './recognizer.js';
import { DeadEnds } from './scanner.js';

/** What the searches of one pass over a text have learned, for each of their forward scans. */
export class Pass {
  readonly search = new DeadEnds();
  readonly anchored = new DeadEnds();
}

/**
 * Finds the span of a match. A forward scan finds its end, and a reverse scan from there its
 * start. The leftmost start is the same under either rule, so for the longest match one more
 * forward scan from that start is enough.
 */
export class Searcher {
  readonly engine: Engine;
  /** The end of the match that `find` last found. */
  end = NONE;
  private readonly longest: boolean;
  private readonly prefilter: Prefilter | undefined;
  /** Whether the pattern begins with a `^` that only the start of the text satisfies. */
  private readonly pinned: boolean;
  /** The length of every match, or `NONE` if they differ. */
  private readonly length: number;
  private recognizer: Recognizer | undefined = undefined;

  constructor(
    private readonly source: Source,
    longest: boolean,
    budget: Budget,
    cacheSize?: number,
  ) {
    this.engine = new Engine(source, budget, cacheSize);
    this.longest = longest || !nodesOf(source.root).every(hasPreferences);
    this.pinned = isPinned(source.root);
    this.prefilter = Prefilter.of(source);
    const facts = new FactFinder(source.unicode).of(source.root);
    this.length = facts.shortest === facts.longest ? facts.shortest : NONE;
  }

  /** Whether there is a match. */
  test(text: string): boolean {
    if (this.source.sticky || this.pinned) {
      return this.engine.longest.scan(text, 0, text.length, true) !== NONE;
    }
    return this.firstEnd(text, 0, true, undefined) !== NONE;
  }

  /** Whether the whole text matches. */
  matches(text: string): boolean {
    this.recognizer ??= new Recognizer(this.engine.longest.dfa);
    return this.recognizer.accepts(text) ?? this.failurePoint(text) === NONE;
  }

  /** Where the match of a whole text fails, or `NONE`. */
  failurePoint(text: string): number {
    const scanner = this.engine.longest;
    const matches = scanner.scan(text, 0, text.length) === text.length;
    return matches ? NONE : this.boundary(text, scanner.at);
  }

  /** The start of the first match from `from` on, or at `from` if `anchored`; or `NONE`. */
  find(text: string, from: number, anchored: boolean, pass?: Pass): number {
    const { engine } = this;
    let start = this.boundary(text, from);
    if (!anchored && !this.pinned) {
      const end = (this.end = this.firstEnd(text, start, false, pass));
      if (end === NONE) return NONE;
      if (this.length !== NONE) return end - this.length;
      start = engine.reverse.scan(text, end, start);
      if (!this.longest) return start;
    }
    const scanner = this.longest ? engine.longest : engine.preferred;
    this.end = scanner.scan(text, start, text.length, false, pass?.anchored);
    return this.end === NONE ? NONE : start;
  }

  /** The start of the character that a position lies in. */
  boundary(text: string, at: number): number {
    return this.source.unicode && splitsPair(text, at) ? at - 1 : at;
  }

  /** Where to search on after a match: an empty one is stepped over. */
  after(text: string, start: number, end: number): number {
    if (end > start) return end;
    return this.source.unicode && splitsPair(text, end + 1) ? end + 2 : end + 1;
  }

  private firstEnd(text: string, from: number, earliest: boolean, pass: Pass | undefined): number {
    const { search } = this.engine;
    return this.prefilter
      ? search.search(text, from, this.prefilter, earliest, pass?.search)
      : search.scan(text, from, text.length, earliest, pass?.search);
  }
}

function isPinned(root: Node): boolean {
  const openings = [root];
  for (const node of openings) {
    if (node.type === 'group') openings.push(node.body);
    else if (node.type === 'sequence' && node.items.length > 0) openings.push(node.items[0]);
    else if (node.type === 'alternation') for (const item of node.items) openings.push(item);
    else if (node.type !== 'anchor' || node.side !== 'start' || node.multiline) return false;
  }
  return true;
}
