// The incremental construction of Daciuk, Mihov, Watson and Watson (2000). With the words in
// order, only the states on the path of the last one can still change. A state that leaves that
// path is final, and is replaced by an equal one if there is one, so no trie is ever built.

import type { Alphabet, Dfa, Limits } from '@finitary/core';
import {
  Budget,
  ClassMap,
  IntList,
  RangeSet,
  RowWriter,
  type Table,
  dfaOf,
} from '@finitary/core/internal';
import { singlesOutSurrogates } from '../align/strings.js';
import { minimizeTable } from '../minimize/minimize.js';
import { breadthFirst } from '../minimize/quotient.js';
import { SubsetTable } from '../tables/subset-table.js';
import { type WordList, readWordList } from './word-list.js';

/** The options of {@link fromWords}. */
export interface FromWordsOptions<I> extends Limits {
  /**
   * The alphabet, which must hold every symbol. By default it is the code points if all the words
   * are strings, and otherwise the symbols that they use.
   */
  readonly alphabet?: Alphabet<I>;
}

/** The minimal DFA of some words, as `minimize` would give it. They may come in any order. */
export function fromWords<I = string>(
  words: Iterable<Iterable<I>>,
  options?: FromWordsOptions<I>,
): Dfa<I> {
  const reading = new Budget('fromWords', options);
  const list = readWordList(words, options?.alphabet, reading);
  const budget = new Budget('fromWords', reading, list.symbols.length + 1);
  const register = registerStates(list, budget);
  const table = tableOfRegister(register, list.alphabet, budget);
  // A state that follows a lone surrogate may merge with one that differs only off the strings.
  const normalize = singlesOutSurrogates(table.classes) ? minimizeTable : breadthFirst;
  return dfaOf(normalize(table, budget));
}

/**
 * The states of the minimal DFA, with the initial one last. Each is a list: 1 if it is accepting
 * and 0 if not, and then a symbol index and a target for each transition.
 */
function registerStates(list: WordList<unknown>, budget: Budget): SubsetTable {
  const { symbols, starts } = list;
  const register = new SubsetTable(budget);
  // The unfinished lists of the states on the path, end to end, and where each one starts.
  const open = new IntList(budget);
  const path = new IntList(budget);
  const openState = (): void => {
    path.push(open.length);
    open.push(0);
  };
  const closeStatesBeyond = (depth: number): void => {
    while (path.length > depth + 1) {
      const start = path.pop();
      const state = register.intern(open.data.subarray(start, open.length));
      open.length = start;
      open.push(state);
    }
  };

  openState();
  let previous: number | undefined;
  for (const word of sortedOrder(list, budget)) {
    const shared = previous === undefined ? 0 : commonLength(list, previous, word);
    closeStatesBeyond(shared);
    for (let at = starts[word] + shared; at < starts[word + 1]; at++) {
      open.push(symbols[at]);
      openState();
    }
    open.data[path.data[path.length - 1]] = 1;
    budget.tick(starts[word + 1] - starts[word]);
    previous = word;
  }
  closeStatesBeyond(0);
  register.intern(open.view());
  return register;
}

/** The numbers of the words, in dictionary order. */
function sortedOrder(list: WordList<unknown>, budget: Budget): number[] {
  const { symbols, starts } = list;
  const symbolAt = (word: number, i: number): number =>
    starts[word] + i < starts[word + 1] ? symbols[starts[word] + i] : -1;
  return Array.from({ length: starts.length - 1 }, (_, word) => word).sort((u, v) => {
    const shared = commonLength(list, u, v);
    budget.tick();
    return symbolAt(u, shared) - symbolAt(v, shared);
  });
}

/** The length of the longest common prefix of two words. */
function commonLength({ symbols, starts }: WordList<unknown>, u: number, v: number): number {
  const most = Math.min(starts[u + 1] - starts[u], starts[v + 1] - starts[v]);
  let length = 0;
  while (length < most && symbols[starts[u] + length] === symbols[starts[v] + length]) length++;
  return length;
}

function tableOfRegister<I>(
  register: SubsetTable,
  alphabet: Alphabet<I>,
  budget: Budget,
): Table<I> {
  const lists = register.pool.data;
  const starts = register.offsets.data;
  const used = new Set<number>();
  for (let state = 0; state < register.size; state++) {
    for (let at = starts[state] + 1; at < starts[state + 1]; at += 2) used.add(lists[at]);
  }
  const singles = Array.from(used, (index) => RangeSet.range(index, index));
  const classes = ClassMap.separating(alphabet, singles, budget);

  const rows = new RowWriter(budget, register.size, (register.pool.length - register.size) / 2);
  for (let state = 0; state < register.size; state++) {
    for (let at = starts[state] + 1; at < starts[state + 1]; at += 2) {
      rows.add(classes.classOf(lists[at]), lists[at + 1]);
    }
    rows.endRow(lists[starts[state]] === 1);
  }
  return rows.finish(classes, [register.size - 1], true);
}
