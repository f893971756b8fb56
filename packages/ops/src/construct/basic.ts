import { Alphabet, type Dfa } from '@finitary/core';
import {
  ClassMap,
  RowWriter,
  SymbolTableBuilder,
  type Table,
  dfaOf,
  requireIndex,
} from '@finitary/core/internal';

/** The DFA that accepts nothing. `alphabet` is an `Alphabet`, or its symbols. */
export function emptyLanguage<I>(alphabet: Iterable<I>): Dfa<I> {
  return dfaOf(oneState(Alphabet.from(alphabet), { accepting: false, loops: false }));
}

/** The DFA that accepts only the empty word. */
export function epsilonLanguage<I>(alphabet: Iterable<I>): Dfa<I> {
  return dfaOf(oneState(Alphabet.from(alphabet), { accepting: true, loops: false }));
}

/** The DFA that accepts every word over the alphabet. */
export function universalLanguage<I>(alphabet: Iterable<I>): Dfa<I> {
  return dfaOf(universalTable(Alphabet.from(alphabet)));
}

/** The DFA that accepts only the word of one symbol, which must be in the alphabet. */
export function symbolLanguage<I>(alphabet: Iterable<I>, symbol: I): Dfa<I> {
  const symbols = Alphabet.from(alphabet);
  const builder = new SymbolTableBuilder();
  const start = builder.addState();
  builder.addInitial(start);
  builder.addSymbol(start, requireIndex(symbols, symbol), builder.addState(true));
  return dfaOf(builder.buildOver(symbols));
}

/** The table of all words. */
export function universalTable<I>(alphabet: Alphabet<I>): Table<I> {
  return oneState(alphabet, { accepting: true, loops: true });
}

/** A table of one state, which has a loop on every symbol or on none. */
export function oneState<I>(
  alphabet: Alphabet<I>,
  { accepting, loops }: { accepting: boolean; loops: boolean },
): Table<I> {
  const writer = new RowWriter();
  if (loops && alphabet.size > 0) writer.add(0, 0);
  writer.endRow(accepting);
  return writer.finish(ClassMap.single(alphabet), [0], true);
}
