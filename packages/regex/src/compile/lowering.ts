// Turns a pattern tree into an expression. Priorities are dropped, since they do not change which
// words match, and so are the groups that nothing refers to. Every assertion becomes a span: the
// texts with two marks around the places where it holds.

import type { RangeSet } from '@finitary/core/internal';
import { LINE_TERMINATORS } from '../syntax/character-sets.js';
import { foldTree } from '../syntax/fold-tree.js';
import type { ExtendedNode, RepeatNode } from '../syntax/tree.js';
import type { Domain } from './domain.js';
import { reachEdge } from './edges.js';
import { EMPTY_WORD, type Expr, type Expressions, Kind, NOTHING } from './expressions.js';
import type { References } from './references.js';

/** Lowers the nodes of one pattern. */
export class Lowering {
  /** Any text. */
  private readonly any: Expr;
  private readonly mark: Expr;
  /** `^` and `$`, once they are met. */
  private readonly anchors = { start: -1, end: -1 };
  /** Where the group of each register starts, once it is met. */
  private readonly groupStarts: number[] = [];

  constructor(
    private readonly store: Expressions,
    private readonly domain: Domain,
    private readonly references: References,
  ) {
    this.any = store.repeat(store.set(domain.everything), 0, Infinity);
    this.mark = store.make(Kind.Mark);
  }

  /** The whole texts that `root` matches, with any text before or after the match if allowed. */
  texts(root: ExtendedNode, looseStart: boolean, looseEnd: boolean): Expr {
    const body = foldTree<Expr>(root, (node, parts) => this.lower(node, parts));
    return this.reach('start', this.reach('end', body, looseEnd), looseStart);
  }

  private lower(node: ExtendedNode, parts: readonly Expr[]): Expr {
    const { store, any } = this;
    switch (node.type) {
      case 'set':
        return store.set(this.domain.ofSet(node));
      case 'token':
        return store.set(this.domain.ofToken(node.symbol));
      case 'sequence':
        return store.sequence(parts);
      case 'alternation':
        return store.union(parts);
      case 'repeat':
        return this.repeat(node, parts[0]);
      case 'group': {
        const register = this.references.registers.get(node.index);
        if (register === undefined) return parts[0];
        this.groupStarts[register] = node.start;
        const [open, close] = [store.make(Kind.Open, register), store.make(Kind.Close, register)];
        return store.sequence([open, parts[0], close]);
      }
      case 'backreference': {
        const registers = this.references.reads.get(node) as number[];
        return store.sequence(
          registers.map((r) => store.make(Kind.Reference, r, +node.ignoreCase)),
        );
      }
      case 'anchor':
        return this.anchor(node.side, node.multiline);
      case 'boundary':
        return this.assertion(this.boundaries(node.word), node.negate);
      case 'lookaround': {
        const places = node.behind
          ? this.marked(this.reach('start', parts[0], true), EMPTY_WORD, any)
          : this.marked(any, EMPTY_WORD, this.reach('end', parts[0], true));
        return this.assertion(places, node.negate);
      }
      case 'intersection': {
        const within = parts.map((part) => this.marked(any, part, any));
        return store.span({ within, without: NOTHING, zeroWidth: false });
      }
      case 'complement': {
        const without = this.marked(any, parts[0], any);
        return store.span({ within: [this.marked(any, any, any)], without, zeroWidth: false });
      }
    }
  }

  /**
   * As in JavaScript, each turn of a loop starts with its groups cleared, and an optional turn
   * must consume something. Both show only through a backreference.
   */
  private repeat(node: RepeatNode<ExtendedNode>, body: Expr): Expr {
    const { store } = this;
    const { min, max } = node;
    if (!store.writes(body)) return store.repeat(body, min, max);
    let inner = 0;
    this.groupStarts.forEach((start, register) => {
      if (start >= node.start) inner |= 1 << register;
    });
    const turn = store.concat(store.make(Kind.Reset, inner), body);
    const optional = store.sequence([store.make(Kind.BeginTurn), turn, store.make(Kind.EndTurn)]);
    const extra = max === Infinity ? max : max - min;
    return store.concat(store.repeat(turn, min, min), store.repeat(optional, 0, extra));
  }

  private anchor(side: 'start' | 'end', multiline: boolean): Expr {
    const breaks = multiline ? this.domain.ofCodes(LINE_TERMINATORS) : undefined;
    const outside = breaks ? this.textOrNone(side, breaks) : EMPTY_WORD;
    const [before, after] = side === 'start' ? [outside, this.any] : [this.any, outside];
    const anchor = this.assertion(this.marked(before, EMPTY_WORD, after), false);
    if (!multiline) this.anchors[side] = anchor;
    return anchor;
  }

  private boundaries(wordCodes: RangeSet): Expr {
    const { store, any } = this;
    const word = this.domain.ofCodes(wordCodes);
    const other = this.domain.everything.minus(word);
    return store.union([
      this.marked(store.concat(any, store.set(word)), EMPTY_WORD, this.textOrNone('end', other)),
      this.marked(this.textOrNone('start', other), EMPTY_WORD, store.concat(store.set(word), any)),
    ]);
  }

  /** The text from a place to one side: none at all, or one whose nearest symbol is in `set`. */
  private textOrNone(side: 'start' | 'end', set: RangeSet): Expr {
    const parts = [this.any, this.store.set(set)];
    return this.store.repeat(this.store.sequence(side === 'start' ? parts : parts.reverse()), 0, 1);
  }

  private assertion(places: Expr, negate: boolean): Expr {
    const within = [negate ? this.marked(this.any, EMPTY_WORD, this.any) : places];
    return this.store.span({ within, without: negate ? places : NOTHING, zeroWidth: true });
  }

  private marked(before: Expr, between: Expr, after: Expr): Expr {
    return this.store.sequence([before, this.mark, between, this.mark, after]);
  }

  private reach(side: 'start' | 'end', body: Expr, loose: boolean): Expr {
    const padding = loose ? this.any : EMPTY_WORD;
    return reachEdge(this.store, body, { side, anchor: this.anchors[side], padding });
  }
}
