import { Alphabet, type Automaton } from '@finitary/core';
import {
  type Metadata,
  type RangeSet,
  SMALL_ALPHABET,
  SymbolTableBuilder,
  type Table,
  ValueIndex,
  dfaOf,
  nfaOf,
  requireIndex,
} from '@finitary/core/internal';
import type { JsonValue, ReadOptions } from '../options.js';
import type { Source } from './source.js';

/** The labels under which `builder` takes a transition on a set of symbols. */
export function labelsOfSet(builder: SymbolTableBuilder, set: RangeSet, size: number): number[] {
  return size <= SMALL_ALPHABET ? [...set] : [builder.labelOf(set)];
}

/** A `Dfa` if the table is deterministic, and an `Nfa` if it is not. */
export function automatonOf<I>(table: Table<I>, metadata: Metadata): Automaton<I> {
  return table.isDeterministic ? dfaOf(table, metadata) : nfaOf(table, metadata);
}

/** Orders numerals by value and before all else, and other texts by code unit. */
export function compareTexts(a: string, b: string): number {
  const rank = (text: string): number => (/^\d+$/.test(text) ? text.length : Infinity);
  return rank(a) - rank(b) || (a < b ? -1 : a > b ? 1 : 0);
}

/** The symbol that a value in a file stands for. */
export function decoded<I>(value: JsonValue, codec: ReadOptions<I>['codec']): I {
  return codec ? codec.decode(value) : (value as I);
}

/** An automaton in the making, from a file that names its symbols as it goes. */
export class Draft<I> extends SymbolTableBuilder {
  /** The names of the states, if they are to have any. */
  readonly names: (string | undefined)[] = [];
  private readonly texts = new ValueIndex<string>();
  private readonly states = new Map<string, number>();
  private declared = 0;

  constructor(private readonly source: Source<I>) {
    super(source.budget);
  }

  /** The state with this name, which is added if it is new. */
  stateNamed(name: string): number {
    let state = this.states.get(name);
    if (state === undefined) {
      this.states.set(name, (state = this.addState()));
      this.names[state] = name;
    }
    return state;
  }

  /** The label of the symbol with this text, to pass to `add`. */
  symbol(text: string): number {
    return this.texts.add(text);
  }

  /** Fixes the order of the first symbols. Call it before `symbol`. */
  declare(texts: Iterable<string>): void {
    for (const text of texts) this.texts.add(text);
    this.declared = this.texts.values.length;
  }

  finish(metadata: Metadata = {}): Automaton<I> {
    const { codec, alphabet: given } = this.source.options;
    const texts = this.texts.values;
    const order = [
      ...texts.slice(0, this.declared),
      ...texts.slice(this.declared).sort(compareTexts),
    ];
    const symbols = new Map(order.map((text) => [text, decoded(text, codec)]));
    const alphabet = given ?? Alphabet.from(symbols.values());
    const indices = texts.map((text) => requireIndex(alphabet, symbols.get(text)));
    const labels = this.labels.view();
    for (let e = 0; e < labels.length; e++) if (labels[e] >= 0) labels[e] = indices[labels[e]];
    const named = this.names.some((name) => name !== undefined);
    const stateNames = named
      ? Array.from({ length: this.size }, (_, q) => this.names[q])
      : undefined;
    return automatonOf(this.buildOver(alphabet), { stateNames, ...metadata });
  }
}
