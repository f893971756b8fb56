// Which symbols an acceptor's label stands for, when the graph lists its symbols by name.

import { describeValue } from '@finitary/core/internal';
import { counts, epsilonLabels, isWeight, transducer } from '../att/weights.js';
import { EPSILON_LABELS, splitChoice, splitLabel } from '../reading/labels.js';
import type { Source } from '../reading/source.js';
import type { Diagram } from './diagram.js';

/** Gives the symbols of a label that stands at an offset. Undefined is epsilon. */
export type SymbolReader = (label: string, offset: number) => (string | undefined)[];

/** What people write for "any symbol", "any other" and "these symbols", which no file defines. */
const SHORTHAND =
  /^([Σ∑](\s*[-−\\∖].*)?|any|else|others?|otherwise|(not |[¬≠] ?).|\[.+\]|\\[dws]|\.\.\.?|…)$/iu;

/** Whether `fstdraw` wrote the graph. */
export function isOpenFst({ graph, startIds }: Diagram): boolean {
  return graph.name === 'FST' && startIds.length === 0;
}

/** Whether the labels are formulas, as MONA and Spot write them. */
export function hasFormulas({ graph, startIds }: Diagram): boolean {
  return graph.name === 'MONA_DFA' || (startIds[0] === 'I' && graph.attributes.has('labelloc'));
}

/** The reader for the tool that wrote a diagram with these labels. */
export function symbolReader(
  source: Source,
  diagram: Diagram,
  labels: readonly string[],
): SymbolReader {
  const { labels: mode, epsilon = ['', ...EPSILON_LABELS] } = source.options;
  if (mode === undefined && isOpenFst(diagram)) return openFstReader(source, labels);
  const whole = mode === undefined ? hasFormulas(diagram) : mode === 'whole';
  // These tools write one edge for each symbol, but people imitate their files and write lists.
  const doubtful = mode === undefined && /^(fake|__start)\d*$/.test(diagram.startIds[0] ?? '');
  return (label, offset) => {
    const text = label.trim() || label;
    const listed = whole ? [text] : linesOf(text).flatMap(splitLabel);
    const symbols = mode === 'split' ? listed.flatMap(splitChoice) : listed;
    if (mode === undefined && !whole) warnOfShorthand(source, symbols, offset);
    if (doubtful && symbols.length > 1) {
      const message = `The label ${describeValue(label)} was read as ${symbols.length} symbols.`;
      source.warn('split', `${message} If it is one, set the option labels to whole.`, offset);
    }
    return symbols.map((symbol) => {
      const blank = symbol.trim() === '' && epsilon.includes('') && !whole;
      return blank || epsilon.includes(symbol) ? undefined : symbol;
    });
  };
}

function warnOfShorthand(source: Source, symbols: readonly string[], offset: number): void {
  for (const symbol of symbols) {
    const isChoice = splitChoice(symbol).length > 1;
    if (!isChoice && !SHORTHAND.test(symbol)) continue;
    const advice = isChoice
      ? 'To read it as a choice, set the option labels to split.'
      : 'If it stands for several, list them in the label.';
    const message = `${describeValue(symbol)} was read as one symbol. ${advice}`;
    source.warn(isChoice ? 'choice' : 'shorthand', message, offset);
  }
}

/** The lines of a label, without the comma that ends a line of a list. */
export function linesOf(label: string): string[] {
  if (!label.includes('\n')) return [label];
  const lines = label.split('\n').map((line) => line.trim().replace(/(?<=[^,]),$/, ''));
  return lines.some(Boolean) ? lines.filter(Boolean) : [''];
}

/** `input`, `input:output`, and either with `/weight`. */
function openFstReader(source: Source, labels: readonly string[]): SymbolReader {
  const arcOf = (label: string): { symbols: string; weight?: string } => {
    const slash = label.lastIndexOf('/');
    const weight = label.slice(slash + 1);
    return slash > 0 && isWeight(weight)
      ? { symbols: label.slice(0, slash), weight }
      : { symbols: label };
  };
  const paired = labels.every((label) => /.:./.test(arcOf(label).symbols));
  const inputOf = (symbols: string): string =>
    paired ? symbols.slice(0, symbols.length >> 1) : symbols;
  const epsilon = epsilonLabels(
    source,
    labels.map((label) => inputOf(arcOf(label).symbols)),
  );
  return (label, offset) => {
    const { symbols, weight } = arcOf(label);
    const input = inputOf(symbols);
    if (paired && symbols !== `${input}:${input}`) {
      const [from, to] = symbols.split(':');
      throw transducer(source, from, to, offset);
    }
    return counts(source, weight, offset) ? [epsilon.includes(input) ? undefined : input] : [];
  };
}
