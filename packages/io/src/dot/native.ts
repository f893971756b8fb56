// Reads the DOT that Finitary writes. The graph's attributes give the kind and the alphabet, and
// the labels, in the syntax of `Notation`, give the transitions: so the file can be edited by hand.

import type { MealyTransition } from '@finitary/core';
import { EPSILON, type Metadata, SymbolTableBuilder, describeValue } from '@finitary/core/internal';
import { JsonAlphabet } from '../json/alphabet.js';
import type { Machine } from '../machine.js';
import { labelsOfSet } from '../reading/draft.js';
import { automatonOfKind } from '../reading/kind.js';
import { MEALY_TRANSITION_BYTES, mealyOfIndices } from '../reading/mealy-draft.js';
import type { Source } from '../reading/source.js';
import { unescapeText } from '../text/escape.js';
import { assemble } from './assemble.js';
import { UNSET, byAtom } from './atoms.js';
import type { Diagram } from './diagram.js';
import { ELLIPSIS, Notation, splitUnquoted } from './notation.js';

/** The value of the graph attribute `finitary`: the version of these conventions. */
export const DOT_VERSION = 1;

/** Reads a diagram whose graph has the attribute `finitary`. */
export function readNative<I, O>(source: Source<I, O>, diagram: Diagram): Machine<I, O> {
  const { attributes } = diagram.graph;
  const kind = attributes.get('kind');
  if (attributes.get('finitary') !== String(DOT_VERSION)) {
    const reason = 'This DOT was written by a later release of Finitary. Upgrade to read it.';
    throw source.unsupported('format version', reason);
  }
  if (kind !== 'dfa' && kind !== 'nfa' && kind !== 'mealy') {
    const what = kind === 'gnfa' ? 'a GNFA' : 'an automaton with parts hidden or changed';
    throw source.unsupported('picture', `This is a picture of ${what}, and cannot be read back.`);
  }
  source.ignores('alphabet');
  const alphabet = alphabetIn(source, attributes, 'alphabet');
  if (kind === 'mealy') return readMealy(source, diagram, alphabet);

  const builder = new SymbolTableBuilder(source.budget);
  const notation = new Notation(alphabet);
  const { graph, labelOf } = diagram;
  const symbolsOf = graph.edges.column('symbols');
  const isCut = byAtom((atom) => graph.displayed(atom).endsWith(ELLIPSIS));
  const keyOf = (edge: number): number =>
    symbolsOf(edge) !== UNSET && isCut(labelOf(edge)) ? -symbolsOf(edge) : labelOf(edge);
  const read = (edge: number): number[] => {
    const key = keyOf(edge);
    const label = key < 0 ? attributes.get(graph.atoms.text(-key)) : graph.displayed(key);
    if (label === undefined) throw diagram.malformed(edge, "The graph lacks this edge's symbols.");
    const { epsilon, set } = notation.parse(label, notIn(diagram, edge, 'alphabet'));
    return [...(epsilon ? [EPSILON] : []), ...labelsOfSet(builder, set, alphabet.size)];
  };
  assemble(builder, diagram, diagram.initials(), read, keyOf);
  const table = builder.buildOver(alphabet.decode(source.options.codec));
  return automatonOfKind(kind, table, metadataOf(diagram));
}

/** Each line of a label is `inputs / output`, unless it ends in a comma and so goes on. */
function readMealy<I, O>(
  source: Source<I, O>,
  diagram: Diagram,
  inputs: JsonAlphabet,
): Machine<I, O> {
  const outputs = alphabetIn(source, diagram.graph.attributes, 'outputs');
  const [inputNotation, outputNotation] = [new Notation(inputs, true), new Notation(outputs, true)];
  const transitions: MealyTransition<number, number>[] = [];
  diagram.forEachTransition((from, to, edge) => {
    for (const line of diagram.graph.displayed(diagram.labelOf(edge)).split(/(?<!,)\n/)) {
      const sides = splitUnquoted(line, '/');
      if (sides.length !== 2)
        throw diagram.malformed(edge, 'Expected a label like "input / output".');
      const { epsilon, set } = inputNotation.parse(sides[0], notIn(diagram, edge, 'alphabet'));
      if (epsilon) throw diagram.malformed(edge, 'A Mealy machine has no epsilon moves.');
      const output = outputNotation.parseSymbol(sides[1].trim(), notIn(diagram, edge, 'outputs'));
      source.budget.reserve(set.size * MEALY_TRANSITION_BYTES);
      for (const input of set) transitions.push({ from, input, output, to });
    }
  });
  const draft = { size: diagram.size, initials: diagram.initials(), metadata: metadataOf(diagram) };
  return mealyOfIndices(source, { ...draft, transitions }, inputs, outputs);
}

function alphabetIn(source: Source, attributes: Map<string, string>, name: string): JsonAlphabet {
  let alphabet: JsonAlphabet | undefined;
  try {
    alphabet = JsonAlphabet.parse(JSON.parse(attributes.get(name) ?? ''));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  if (alphabet) return alphabet;
  const reason = `The graph's attribute ${name} must be a JSON array of distinct symbols.`;
  throw source.malformed(reason, Math.max(0, source.text.indexOf(name)));
}

function notIn(diagram: Diagram, edge: number, attribute: string): (item: string) => Error {
  return (item) =>
    diagram.malformed(
      edge,
      item === ''
        ? 'This edge lacks a symbol. Label an epsilon move ε.'
        : `The label has ${describeValue(item)}, which is not in the graph's attribute ${attribute}.`,
    );
}

function metadataOf(diagram: Diagram): Metadata {
  const { graph, nodes } = diagram;
  const exactName = graph.nodes.column('state');
  const nameOf = (node: number, state: number): string | undefined => {
    if (exactName(node) !== UNSET) return unescapeText(graph.displayed(exactName(node)));
    const isNumeral = graph.ids.data[node] & 1;
    return diagram.stateLabel(state) ?? (isNumeral ? undefined : graph.id(node));
  };
  const named = nodes.some((node, state) => nameOf(node, state) !== undefined);
  const [name, description] = ['title', 'description'].map((key) => {
    const text = graph.attributes.get(key);
    return text === undefined ? undefined : unescapeText(text);
  });
  return { name, description, stateNames: named ? Array.from(nodes, nameOf) : undefined };
}
