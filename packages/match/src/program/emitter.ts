// Thompson's construction, from the top down. A task says "write this node at `pc`, and go on to
// `next`", so no task waits for another, and a list of tasks takes the place of recursion.

import { UnsupportedError } from '@finitary/core';
import { CODE_POINTS, CODE_UNITS, RangeSet, positionAt } from '@finitary/core/internal';
import {
  type ExtendedNode,
  LINE_TERMINATORS,
  type LookaroundNode,
  type RepeatNode,
  type Span,
} from '@finitary/regex/internal';
import { type Assembler, ENTER, JUMP, LEAVE } from './assembler.js';
import { type Branches, groupByHead } from './branches.js';
import { FactFinder } from './facts.js';
import type { Graph } from './graph.js';
import { AHEAD, BEHIND, CHECK, CLEAR, type Condition, READ, SAVE, SPLIT } from './program.js';
import type { Node, Source } from './source.js';
import { ASTRAL, EDGE, SECOND, lastSymbols, reaches, shifted, unitSymbols } from './symbols.js';

/** No string is this long, so a repeat that may go on this often has no bound. */
const ENDLESS = 2 ** 31 - 1;
const OUTSIDE = RangeSet.of(EDGE);

/** A lookaround of any dialect. */
export type Look = LookaroundNode<ExtendedNode>;

/** Supplies the parts of a pattern that are more than a piece of Thompson's construction. */
export interface Parts {
  conditionOf(node: Look, source: Source): Condition;
  graphOf(node: Node, source: Source): Graph;
}

/** A node for any number of any characters. */
export function anything({ unicode }: Source, greedy: boolean): Node {
  const set = RangeSet.range(0, (unicode ? CODE_POINTS : CODE_UNITS) - 1);
  const body = { type: 'set', start: 0, end: 0, set, form: 'negated' } as const;
  return { type: 'repeat', start: 0, end: 0, body, min: 0, max: Infinity, greedy };
}

/** The error for a part of a pattern that cannot be run. */
export function unsupported(reason: string, feature: string, node: Span, source: Source): Error {
  return new UnsupportedError(reason, feature, positionAt(source.text, node.start));
}

/** Writes the code of one pattern, for one direction of reading. */
export class Emitter {
  private readonly tasks: [node: Node | Branches, pc: number, next: number][] = [];
  private readonly facts: FactFinder;

  constructor(
    private readonly code: Assembler,
    private readonly source: Source,
    private readonly backward: boolean,
    private readonly parts: Parts,
  ) {
    this.facts = new FactFinder(source.unicode);
  }

  /** Writes code that matches `node` and goes on to `next`, and returns where it begins. */
  emit(node: Node, next: number): number {
    const entry = this.code.reserve();
    this.later(node, entry, next);
    for (let task; (task = this.tasks.pop());) this.write(...task);
    return entry;
  }

  private later(node: Node | Branches, pc: number, next = this.code.reserve()): number {
    this.tasks.push([node, pc, next]);
    return next;
  }

  /** Returns `next`. */
  private write(node: Node | Branches, pc: number, next: number): number {
    const { code, source } = this;
    switch (node.type) {
      case 'set':
        return this.character(node.set, pc, next);
      case 'sequence':
        return this.sequence(this.inOrder(node.items), pc, next);
      case 'alternation': {
        const lists = node.items.map((item) =>
          item.type === 'sequence' ? this.inOrder(item.items) : [item],
        );
        return this.branches({ type: 'branches', lists, depth: 0 }, pc, next);
      }
      case 'branches':
        return this.branches(node, pc, next);
      case 'repeat':
        return this.repeat(node, pc, next);
      case 'group': {
        const [open, close] = this.inOrder([2 * node.index, 2 * node.index + 1]);
        return code.write(this.later(node.body, code.write(pc, SAVE, open)), SAVE, close, next);
      }
      case 'anchor': {
        const set = node.multiline ? LINE_TERMINATORS.union(OUTSIDE) : OUTSIDE;
        return this.peek(node.side === 'start', set, pc, next);
      }
      case 'boundary': {
        const sides = [node.word, node.word.complement(EDGE + 1)];
        code.choice(pc, 2).forEach((at, i) => {
          const middle = this.peek(true, sides[i], at, code.reserve());
          this.peek(false, sides[node.negate ? i : 1 - i], middle, next);
        });
        return next;
      }
      case 'lookaround':
        return this.lookaround(node, pc, next);
      case 'table':
      case 'intersection':
      case 'complement':
        return this.graph(this.parts.graphOf(node, source), pc, next);
      case 'backreference':
        throw unsupported(
          'A backreference cannot be matched in linear time',
          node.type,
          node,
          source,
        );
      case 'token':
        throw unsupported('A named token is not text, so it cannot match', node.type, node, source);
    }
  }

  private inOrder<T>(items: readonly T[]): readonly T[] {
    return this.backward ? items.toReversed() : items;
  }

  private sequence(items: readonly Node[], pc: number, next: number): number {
    for (const item of items) pc = this.later(item, pc);
    return this.code.write(pc, JUMP, 0, next);
  }

  private branches(node: Branches, pc: number, next: number): number {
    const groups = groupByHead(node);
    const { depth } = node;
    this.code.choice(pc, groups.length).forEach((at, i) => {
      const lists = groups[i];
      if (lists.length === 1) this.sequence(lists[0].slice(depth), at, next);
      else this.later({ ...node, lists, depth: depth + 1 }, this.later(lists[0][depth], at), next);
    });
    return next;
  }

  private character(set: RangeSet, pc: number, next: number): number {
    const { code } = this;
    if (!this.source.unicode) return code.write(pc, READ, code.set(unitSymbols(set)), next);
    if (!reaches(set, CODE_UNITS)) return code.write(pc, READ, code.set(set), next);
    const [single, pair] = code.choice(pc, 2);
    const astral = set.intersect(ASTRAL);
    const [half, otherHalf] = this.inOrder([astral, shifted(astral, SECOND)]);
    code.write(code.write(pair, READ, code.set(half)), READ, code.set(otherHalf), next);
    return code.write(single, READ, code.set(set.minus(ASTRAL)), next);
  }

  /** Tests the symbol to the left or to the right of the position. */
  private peek(left: boolean, symbols: RangeSet, pc: number, next: number): number {
    const op = left === this.backward ? AHEAD : BEHIND;
    return this.code.write(pc, op, this.code.set(symbols), next);
  }

  /** `x{2,4}` is `xx(?:x(?:x)?)?`. The last required copy of `x+` is also its loop. */
  private repeat(node: RepeatNode<ExtendedNode>, pc: number, next: number): number {
    const { code } = this;
    const mayBeEmpty = this.facts.of(node.body).shortest === 0;
    const endless = node.max >= ENDLESS;
    const sharesCopy = endless && node.min > 0 && !mayBeEmpty;
    const offer = (at: number, again: number): number =>
      node.greedy ? code.write(at, SPLIT, next, again) : code.write(at, SPLIT, again, next);

    code.expect(endless ? node.min : node.max);
    for (let i = sharesCopy ? 1 : 0; i < node.min; i++) pc = this.iteration(node, pc);
    if (sharesCopy) {
      offer(this.iteration(node, pc), pc);
      return next;
    }
    const loop = pc;
    for (let i = endless ? 1 : node.max - node.min; i > 0; i--) {
      const again = code.reserve();
      offer(pc, again);
      pc = this.iteration(node, mayBeEmpty ? code.write(again, ENTER, 0) : again);
      if (mayBeEmpty) pc = code.write(pc, LEAVE, 0);
    }
    code.write(pc, JUMP, 0, endless ? loop : next);
    return next;
  }

  /** One copy of a repeat's body, which first forgets the groups of the copy before. */
  private iteration({ body, max }: RepeatNode<ExtendedNode>, pc: number): number {
    const { firstGroup, lastGroup } = this.facts.of(body);
    for (let g = firstGroup; max > 1 && g <= lastGroup; g++) pc = this.code.write(pc, CLEAR, 2 * g);
    return this.later(body, pc);
  }

  private lookaround(node: Look, pc: number, next: number): number {
    const { code, source } = this;
    if (node.body.type === 'set') {
      const { set } = node.body;
      const symbols = !source.unicode ? unitSymbols(set) : node.behind ? lastSymbols(set) : set;
      return this.peek(node.behind, node.negate ? symbols.complement(EDGE + 1) : symbols, pc, next);
    }
    // Its first group's start holds the position until the lookaround fills in its groups.
    const { firstGroup, lastGroup } = this.facts.of(node);
    if (!node.negate && firstGroup <= lastGroup) pc = code.write(pc, SAVE, 2 * firstGroup);
    return code.write(pc, CHECK, code.condition(this.parts.conditionOf(node, source)), next);
  }

  private graph({ size, start, end, edges }: Graph, pc: number, next: number): number {
    const { code } = this;
    const [first, last] = this.inOrder([start, end]);
    const states = Array.from({ length: size }, (_, state) =>
      state === first ? pc : code.reserve(),
    );
    const rows = states.map((): Graph['edges'] => []);
    for (const edge of edges) rows[this.backward ? edge.to : edge.from].push(edge);
    rows.forEach((row, state) => {
      code.choice(states[state], row.length).forEach((at, i) => {
        const { kind, set, from, to } = row[i];
        const target = states[this.backward ? from : to];
        if (kind === 'character') this.character(set, at, target);
        else if (kind === 'symbol') code.write(at, READ, code.set(set), target);
        else if (kind === 'epsilon') code.write(at, JUMP, 0, target);
        else this.peek(kind === 'left', set, at, target);
      });
    });
    return code.write(states[last], JUMP, 0, next);
  }
}
