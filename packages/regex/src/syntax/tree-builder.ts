// Builds the pattern tree from the events of regexpp's validator, which knows the grammar.
// Finished nodes wait on one stack and the parts of a class on another. Each open construct
// remembers how tall its stack was, and takes what lies above that when it closes.

import type { RegExpValidator } from '@eslint-community/regexpp';
import { LimitError, UnsupportedError } from '@finitary/core';
import { CODE_POINTS, CODE_UNITS, RangeSet, positionAt } from '@finitary/core/internal';
import { caseClosure } from './case-folding.js';
import { DIGITS, LINE_TERMINATORS, SPACES, WORD_CHARACTERS, singleton } from './character-sets.js';
import { ClassValue } from './class-value.js';
import type { Flags } from './flags.js';
import { propertyMembers } from './properties.js';
import { type ExtendedNode, type Pattern, type SetNode, listNode } from './tree.js';

/** regexpp recurses on groups and classes, and overflows the stack at a few thousand levels. */
export const MAX_NESTING = 1000;

/** The error for a pattern nested more deeply than {@link MAX_NESTING}. */
export function tooDeep(offset: number): LimitError {
  const message = `The pattern nests more than ${MAX_NESTING} levels deep, at offset ${offset}.`;
  return new LimitError(message, 'nesting', MAX_NESTING);
}

type Modifiers = Pick<Flags, 'ignoreCase' | 'multiline' | 'dotAll'>;

/** Receives the validator's events for one pattern. */
export class TreeBuilder implements RegExpValidator.Options {
  protected nodes: ExtendedNode[] = [];
  private readonly parts: ClassValue[] = [];
  private readonly marks: number[] = [];
  private readonly openGroups: number[] = [];
  private readonly outerModifiers: Modifiers[] = [];
  private modifiers: Modifiers;
  private depth = 0;
  private classDepth = 0;
  private groupCount = 0;
  private readonly groupNames = new Map<string, number[]>();
  /** A name may be used before its group, so these are filled in at the end. */
  private readonly namedReferences: [name: string, groups: number[]][] = [];
  protected readonly size: number;

  constructor(
    protected readonly source: string,
    private readonly flags: Flags,
  ) {
    this.modifiers = flags;
    this.size = flags.unicode ? CODE_POINTS : CODE_UNITS;
  }

  /** The pattern, once the validator is done. */
  finish(): Pattern<ExtendedNode> {
    const { source, flags, groupCount, groupNames } = this;
    for (const [name, groups] of this.namedReferences) groups.push(...(groupNames.get(name) ?? []));
    return { source, flags, root: this.nodes[0], groupCount, groupNames };
  }

  /** A pattern with named groups is read twice. */
  onPatternEnter(): void {
    this.nodes = [];
    this.groupCount = 0;
    this.groupNames.clear();
  }

  onDisjunctionEnter(start: number): void {
    if (this.depth++ > MAX_NESTING) throw tooDeep(start);
    this.marks.push(this.nodes.length);
  }

  onDisjunctionLeave(start: number, end: number): void {
    this.depth--;
    const items = this.takeMarked(this.nodes);
    this.nodes.push(listNode('alternation', start, end, items));
  }

  onAlternativeEnter(): void {
    this.marks.push(this.nodes.length);
  }

  onAlternativeLeave(start: number, end: number): void {
    this.nodes.push(this.alternative(start, end, this.takeMarked(this.nodes)));
  }

  onGroupEnter(): void {
    this.outerModifiers.push(this.modifiers);
  }

  onGroupLeave(): void {
    this.modifiers = this.outerModifiers.pop() as Modifiers;
  }

  onAddModifiers(_start: number, _end: number, named: Modifiers): void {
    this.setModifiers(named, true);
  }

  onRemoveModifiers(_start: number, _end: number, named: Modifiers): void {
    this.setModifiers(named, false);
  }

  onCapturingGroupEnter(_start: number, name: string | null): void {
    this.openGroups.push(++this.groupCount);
    if (name === null) return;
    this.groupNames.set(name, [...(this.groupNames.get(name) ?? []), this.groupCount]);
  }

  onCapturingGroupLeave(start: number, end: number, name: string | null): void {
    const index = this.openGroups.pop() as number;
    this.nodes.push({
      type: 'group',
      start,
      end,
      body: this.pop(),
      index,
      name: name ?? undefined,
    });
  }

  onQuantifier(_start: number, end: number, min: number, max: number, greedy: boolean): void {
    const body = this.pop();
    this.nodes.push({ type: 'repeat', start: body.start, end, body, min, max, greedy });
  }

  onLookaroundAssertionLeave(start: number, end: number, kind: string, negate: boolean): void {
    const behind = kind === 'lookbehind';
    this.nodes.push({ type: 'lookaround', start, end, body: this.pop(), behind, negate });
  }

  onEdgeAssertion(start: number, end: number, side: 'start' | 'end'): void {
    this.nodes.push({ type: 'anchor', start, end, side, multiline: this.modifiers.multiline });
  }

  onWordBoundaryAssertion(start: number, end: number, _kind: string, negate: boolean): void {
    this.nodes.push({ type: 'boundary', start, end, negate, word: this.fold(WORD_CHARACTERS) });
  }

  onBackreference(start: number, end: number, reference: number | string): void {
    const groups = typeof reference === 'number' ? [reference] : [];
    if (typeof reference === 'string') this.namedReferences.push([reference, groups]);
    const { ignoreCase } = this.modifiers;
    this.nodes.push({ type: 'backreference', start, end, groups, ignoreCase });
  }

  onCharacter(start: number, end: number, code: number): void {
    const set = this.fold(singleton(code));
    if (this.classDepth > 0) this.parts.push(new ClassValue(set));
    else this.nodes.push({ type: 'set', start, end, set, form: 'literal' });
  }

  onAnyCharacterSet(start: number, end: number): void {
    const excluded = this.modifiers.dotAll ? RangeSet.empty : LINE_TERMINATORS;
    this.addClass(start, end, new ClassValue(excluded), true);
  }

  onEscapeCharacterSet(start: number, end: number, kind: string, negate: boolean): void {
    const set = kind === 'digit' ? DIGITS : kind === 'space' ? SPACES : this.fold(WORD_CHARACTERS);
    this.addClass(start, end, new ClassValue(set), negate);
  }

  onUnicodePropertyCharacterSet(
    start: number,
    end: number,
    _kind: string,
    key: string,
    value: string | null,
    negate: boolean,
    ofStrings: boolean,
  ): void {
    const name = value === null ? key : `${key}=${value}`;
    const members = propertyMembers(name, ofStrings);
    if (!members) {
      const reason = `This JavaScript engine cannot list the members of \\p{${name}}`;
      throw new UnsupportedError(reason, 'property', positionAt(this.source, start));
    }
    const { characters, strings } = members;
    // `iu` negates and then folds, so that \P{Lu} matches "A". `iv` folds first.
    if (negate && !this.flags.unicodeSets) {
      const others = this.fold(characters.complement(this.size));
      this.addClass(start, end, new ClassValue(others, true), false);
    } else {
      this.addClass(start, end, new ClassValue(this.fold(characters), false, strings), negate);
    }
  }

  onCharacterClassEnter(start: number): void {
    if (this.depth + this.classDepth++ > MAX_NESTING + 1) throw tooDeep(start);
    this.marks.push(this.parts.length);
  }

  onCharacterClassLeave(start: number, end: number, negate: boolean): void {
    this.classDepth--;
    this.addClass(start, end, ClassValue.unionOf(this.takeMarked(this.parts)), negate);
  }

  onCharacterClassRange(_start: number, _end: number, first: number, last: number): void {
    // The two ends were reported as characters, and so was the hyphen, except under `v`.
    this.parts.length -= this.flags.unicodeSets ? 2 : 3;
    this.parts.push(new ClassValue(this.fold(RangeSet.range(first, last))));
  }

  onClassIntersection(): void {
    const [left, right] = this.parts.splice(-2);
    this.parts.push(left.intersect(right));
  }

  onClassSubtraction(): void {
    const [left, right] = this.parts.splice(-2);
    this.parts.push(left.minus(right));
  }

  onClassStringDisjunctionEnter(): void {
    this.marks.push(this.parts.length);
  }

  onClassStringDisjunctionLeave(): void {
    this.parts.push(ClassValue.unionOf(this.takeMarked(this.parts)));
  }

  onStringAlternativeEnter(): void {
    this.marks.push(this.parts.length);
  }

  /** Each character is already folded, so the least of its cases stands for all of them. */
  onStringAlternativeLeave(): void {
    const characters = this.takeMarked(this.parts);
    const codes = characters.map((part) => part.characters.bounds[0]);
    this.parts.push(codes.length === 1 ? characters[0] : ClassValue.ofStrings([codes]));
  }

  /** The node for what stands between two bars. */
  protected alternative(start: number, end: number, items: ExtendedNode[]): ExtendedNode {
    return listNode('sequence', start, end, items);
  }

  protected pop(): ExtendedNode {
    return this.nodes.pop() as ExtendedNode;
  }

  protected get inClass(): boolean {
    return this.classDepth > 0;
  }

  private takeMarked<T>(stack: T[]): T[] {
    return stack.splice(this.marks.pop() as number);
  }

  private fold(set: RangeSet): RangeSet {
    return this.modifiers.ignoreCase ? caseClosure(set, this.flags.unicode) : set;
  }

  private setModifiers(named: Modifiers, value: boolean): void {
    const { ignoreCase, multiline, dotAll } = this.modifiers;
    this.modifiers = {
      ignoreCase: named.ignoreCase ? value : ignoreCase,
      multiline: named.multiline ? value : multiline,
      dotAll: named.dotAll ? value : dotAll,
    };
  }

  private addClass(start: number, end: number, listed: ClassValue, negate: boolean): void {
    const value = negate ? listed.complement(this.size) : listed;
    if (this.inClass) this.parts.push(value);
    else this.nodes.push(this.nodeOfClass(start, end, value));
  }

  /** A class tries its longer strings first, then its characters, and the empty string last. */
  private nodeOfClass(start: number, end: number, value: ClassValue): ExtendedNode {
    const form = value.negated ? 'negated' : 'class';
    const nodeOf = (set: RangeSet): SetNode => ({ type: 'set', start, end, set, form });
    if (value.strings.size === 0) return nodeOf(value.characters);
    const strings = [...value.strings.values()].map((s) => s.map((c) => this.fold(singleton(c))));
    if (!value.characters.isEmpty) strings.push([value.characters]);
    strings.sort((a, b) => b.length - a.length);
    const items = strings.map((sets) => listNode('sequence', start, end, sets.map(nodeOf)));
    return listNode('alternation', start, end, items);
  }
}
