import { ArgumentError, type Mealy } from '@finitary/core';
import { EPSILON, METADATA, OUTPUTS, RangeSet, TABLE, type Table } from '@finitary/core/internal';
import { ELLIPSIS, EPSILON_TEXT, Notation } from '../dot/notation.js';
import { JsonAlphabet } from '../json/alphabet.js';
import type { Machine } from '../machine.js';
import { escapeText } from '../text/escape.js';
import { mergedEdges } from '../writing/edges.js';
import { singleTransitions } from '../writing/explicit.js';
import type { Picture, PictureEdge } from './picture.js';
import type { PictureOptions } from './types.js';

/** A label is wrapped at this many characters. */
const LINE_WIDTH = 28;
/** The inputs that share an output are best seen on one line. */
const MEALY_LINE_WIDTH = 64;
/** A label of more items, such as the hundreds of ranges of `\p{L}`, shows the first few. */
const MAX_ITEMS = 24;
const ITEMS_IF_CUT = 4;

/** The picture of a DFA, an NFA or a Mealy machine. */
export function machinePicture<I, O>(
  machine: Machine<I, O>,
  options: PictureOptions<I, O>,
): Picture {
  const table = machine[TABLE];
  const { name, description, stateNames } = machine[METADATA];
  const { codec, outputCodec, mergeEdges = true } = options;
  const alphabet = JsonAlphabet.encode(machine.alphabet, codec);
  if (!mergeEdges && alphabet.textSize > 0 && machine.kind !== 'mealy') {
    throw new ArgumentError(
      'Over a text alphabet, the option mergeEdges cannot be false.',
      'mergeEdges',
    );
  }
  const outputs =
    machine.kind === 'mealy' ? JsonAlphabet.encode(machine.outputAlphabet, outputCodec) : undefined;
  return {
    kind: machine.kind,
    facts: {
      alphabet: String(alphabet),
      outputs: outputs?.toString(),
      title: name && escapeText(name),
      description: description && escapeText(description),
    },
    initials: table.initials,
    *nodes() {
      for (let id = 0; id < table.size; id++) {
        yield { id, value: id, name: stateNames?.[id], accepting: table.accepting[id] === 1 };
      }
    },
    edges() {
      const notation = new Notation(alphabet, outputs !== undefined);
      if (outputs)
        return mealyEdges(
          machine as Mealy<I, O>,
          notation,
          new Notation(outputs, true),
          mergeEdges,
        );
      return (mergeEdges ? edgesOnSets : edgesOnSymbols)(table, notation);
    },
    idOf: (value) =>
      typeof value === 'number' && table.accepting[value] !== undefined ? value : -1,
  };
}

function* edgesOnSets(table: Table<unknown>, notation: Notation): Iterable<PictureEdge> {
  const edgesFrom = mergedEdges(table, (symbols) => {
    const items = notation.items(symbols);
    if (items.length <= MAX_ITEMS) return { short: wrapped(items) };
    return { short: wrapped([...items.slice(0, ITEMS_IF_CUT), ELLIPSIS]), full: items.join(', ') };
  });
  for (let from = 0; from < table.size; from++) {
    for (const { to, epsilon, label } of edgesFrom(from)) {
      const prefix = epsilon ? `${EPSILON_TEXT}, ` : '';
      if (label === undefined) yield { from, to, label: EPSILON_TEXT };
      else
        yield {
          from,
          to,
          label: prefix + label.short,
          fullLabel: label.full && prefix + label.full,
        };
    }
  }
}

function* edgesOnSymbols(table: Table<unknown>, notation: Notation): Iterable<PictureEdge> {
  const transitionsFrom = singleTransitions(table, 'Unmerged DOT');
  for (let from = 0; from < table.size; from++) {
    for (const [symbol, to] of transitionsFrom(from)) {
      yield {
        from,
        to,
        symbol,
        label: symbol === EPSILON ? EPSILON_TEXT : notation.symbol(symbol),
      };
    }
  }
}

/** A merged edge has one entry, `inputs / output`, for each of its outputs. */
function* mealyEdges<I, O>(
  machine: Mealy<I, O>,
  inputs: Notation,
  outputs: Notation,
  merge: boolean,
): Iterable<PictureEdge> {
  const { offsets, labels, targets } = machine[TABLE];
  for (let from = 0; from < machine.size; from++) {
    const row = Array.from(
      { length: offsets[from + 1] - offsets[from] },
      (_, i) => offsets[from] + i,
    );
    for (const edge of grouped(row, (at) => (merge ? targets[at] : at))) {
      const entries = grouped(edge, (at) => machine[OUTPUTS][at]).map((entry) => {
        const symbols = RangeSet.fromRanges(entry.map((at) => [labels[at], labels[at]]));
        return `${wrapped(inputs.items(symbols), MEALY_LINE_WIDTH)} / ${outputs.symbol(machine[OUTPUTS][entry[0]])}`;
      });
      yield {
        from,
        to: targets[edge[0]],
        symbol: merge ? undefined : labels[edge[0]],
        label: entries.join('\n'),
      };
    }
  }
}

function grouped(items: readonly number[], keyOf: (item: number) => number): number[][] {
  const groups = new Map<number, number[]>();
  for (const item of items) {
    if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

function wrapped([first, ...rest]: readonly string[], limit = LINE_WIDTH): string {
  let text = first;
  let width = first.length;
  for (const item of rest) {
    const fits = width + 2 + item.length <= limit;
    text += (fits ? ', ' : ',\n') + item;
    width = fits ? width + 2 + item.length : item.length;
  }
  return text;
}
