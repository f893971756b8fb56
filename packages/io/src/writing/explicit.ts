// JFLAP, Mata and AT&T write one transition for each symbol, and every symbol as a string.

import { AlphabetError, LimitError } from '@finitary/core';
import { EPSILON, type Table, describeValue } from '@finitary/core/internal';
import type { WriteOptions } from '../options.js';

/** A few seconds' work, and a file of a hundred megabytes or more. */
const MAX_TRANSITIONS = 10_000_000;

/** What a format asks of a symbol's text. */
export interface TextRule {
  readonly format: string;
  /** Why the format cannot hold the text, if it cannot. */
  objection(text: string): string | undefined;
}

/** The texts of an alphabet's symbols, each checked when it is first asked for. */
export class SymbolTexts<I> {
  private readonly texts = new Map<number, string>();
  private readonly taken = new Set<string>();

  constructor(
    private readonly alphabet: { symbolAt(index: number): I },
    private readonly codec: WriteOptions<I>['codec'],
    private readonly rule: TextRule,
  ) {}

  at(index: number): string {
    return this.texts.get(index) ?? this.add(index);
  }

  private add(index: number): string {
    const symbol = this.alphabet.symbolAt(index);
    const refuse = (why: string): AlphabetError =>
      new AlphabetError(
        `${this.rule.format} cannot hold the symbol ${describeValue(symbol)}: ${why}.`,
        symbol,
      );
    const text: unknown = this.codec ? this.codec.encode(symbol) : symbol;
    if (typeof text !== 'string') throw refuse('it is no string. Pass a codec that makes it one');
    if (this.taken.has(text)) throw refuse('the codec gives two symbols the same text');
    const why = /\p{Cs}/u.test(text) ? 'it has a lone surrogate' : this.rule.objection(text);
    if (why !== undefined) throw refuse(`${why}. DOT and JSON can hold it`);
    this.texts.set(index, text);
    this.taken.add(text);
    return text;
  }
}

/** A transition on the symbol with an index, or on `EPSILON`. */
export type SingleTransition = readonly [index: number, to: number];

/** Returns a function that gives the transitions of a state, one for each symbol, in order. */
export function singleTransitions(
  { offsets, labels, targets, classes }: Table<unknown>,
  format: string,
): (state: number) => SingleTransition[] {
  const sizes = classes.sets.map((set) => set.size);
  const count = labels.reduce((sum, label) => sum + (label === EPSILON ? 1 : sizes[label]), 0);
  if (count > MAX_TRANSITIONS) {
    const [needed, limit] = [count, MAX_TRANSITIONS].map((n) => n.toLocaleString('en-US'));
    throw new LimitError(
      `${format} needs one transition for each symbol, which makes ${needed}; the limit is ` +
        `${limit}. DOT and JSON can hold ranges.`,
      'transitions',
      MAX_TRANSITIONS,
    );
  }
  return (state) => {
    const row: SingleTransition[] = [];
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      if (labels[at] === EPSILON) row.push([EPSILON, targets[at]]);
      else for (const index of classes.sets[labels[at]]) row.push([index, targets[at]]);
    }
    return row.sort((a, b) => a[0] - b[0]);
  };
}

/** The indices of the symbols that some transition reads, in order. */
export function usedSymbols({ labels, classes }: Table<unknown>): number[] {
  const used = [...new Set(labels)].filter((label) => label !== EPSILON);
  return used.flatMap((label) => [...classes.sets[label]]).sort((a, b) => a - b);
}
