// Reads the DOT of other tools, and of people.

import type { Automaton } from '@finitary/core';
import { EPSILON, type Metadata, SymbolTableBuilder, describeValue } from '@finitary/core/internal';
import type { Machine } from '../machine.js';
import { Draft, automatonOf } from '../reading/draft.js';
import type { Source } from '../reading/source.js';
import { assemble } from './assemble.js';
import { UNSET } from './atoms.js';
import { readCharacterSets } from './character-sets.js';
import { type Label, classify } from './classify.js';
import type { Diagram } from './diagram.js';
import { readWithOutputs } from './outputs.js';
import { hasFormulas, isOpenFst, symbolReader } from './symbols.js';

/** Names that a tool gives to every graph. */
const STOCK_NAME = /^(.?|automaton|FST|MONA_DFA)$/i;

/** Reads a diagram that does not say what it is. */
export function readForeign<I, O>(
  source: Source<I, O>,
  diagram: Diagram,
  wantsOutputs: boolean,
): Machine<I, O> {
  const { graph } = diagram;
  const byLabel = distinctLabels(diagram);
  const labels = [...byLabel.values()];
  const initials = initialsOf(source, diagram, byLabel.size === 1 && byLabel.has(UNSET));
  warnOfLegend(source, diagram, initials);
  refuseTex(diagram);
  const numbered = isOpenFst(diagram);
  const metadata: Metadata = {
    name: STOCK_NAME.test(graph.name ?? '') ? undefined : graph.name,
    stateNames: Array.from(
      diagram.nodes,
      (node, q) => (!numbered && diagram.stateLabel(q)) || graph.id(node),
    ),
  };
  const texts = labels.map((label) => label.text);
  const labelOf = (edge: number): Label => byLabel.get(diagram.labelOf(edge)) as Label;

  const { alphabet, labels: mode } = source.options;
  const characters = mode === undefined && readCharacterSets(diagram, texts, alphabet);
  if (characters) {
    const builder = new SymbolTableBuilder(source.budget);
    assemble(builder, diagram, initials, (edge) => {
      const set = characters.sets.get(labelOf(edge).text);
      return [set ? builder.labelOf(set) : EPSILON];
    });
    return automatonOf(
      builder.buildOver(characters.alphabet),
      metadata,
    ) as Automaton<unknown> as Automaton<I>;
  }

  const kind = classify(source, diagram, labels, wantsOutputs);
  if (kind !== 'acceptor') {
    return readWithOutputs(
      source,
      diagram,
      { initials, metadata },
      kind === 'mealy' ? undefined : kind,
    );
  }
  const draft = new Draft(source);
  const read = symbolReader(source, diagram, texts);
  assemble(draft, diagram, initials, (edge) => {
    const { text, offset } = labelOf(edge);
    return read(text, offset).map((symbol) =>
      symbol === undefined ? EPSILON : draft.symbol(symbol),
    );
  });
  warnOfAcceptance(source, diagram);
  return draft.finish(metadata);
}

/** By atom. */
function distinctLabels(diagram: Diagram): Map<number, Label> {
  const { graph } = diagram;
  const labels = new Map<number, Label>();
  diagram.forEachTransition((_from, _to, edge) => {
    const atom = diagram.labelOf(edge);
    if (labels.has(atom)) return;
    const offset = graph.offsets.data[edge];
    labels.set(atom, { text: graph.displayed(atom), html: graph.atoms.isHtml(atom), offset });
  });
  return labels;
}

function initialsOf(source: Source, diagram: Diagram, unlabelled: boolean): number[] {
  if (diagram.size === 0 || (unlabelled && diagram.initials().length === 0)) {
    const lack = unlabelled ? 'no edge has a label, and no state is initial' : 'it has no states';
    throw source.unsupported('plain graph', `This graph is no automaton: ${lack}.`);
  }
  const marked = diagram.initials();
  if (marked.length > 0) return marked;
  const bold = isOpenFst(diagram) ? diagram.statesWhere(diagram.matcher('style', /bold/)) : [];
  if (bold.length > 0) return bold;
  throw source.ambiguous(
    'initial',
    'The graph marks no initial state. If it is an automaton, name one, such as ' +
      `${JSON.stringify(diagram.graph.id(diagram.nodes[0]))}, with the option initial.`,
  );
}

/** A legend shows what an initial state looks like, and so has one that is joined to nothing. */
function warnOfLegend(source: Source, diagram: Diagram, initials: readonly number[]): void {
  if (initials.length < 2 || source.options.initial !== undefined) return;
  const alone = new Set(initials);
  diagram.forEachTransition((from, to) => [from, to].forEach((state) => alone.delete(state)));
  for (const state of alone) {
    const id = describeValue(diagram.graph.id(diagram.nodes[state]));
    const advice = 'If it is part of a legend, name the others with the option initial.';
    source.warn('legend', `The initial state ${id} has no transitions. ${advice}`);
  }
}

/** dot2tex typesets `texlbl`, so an edge with nothing else is no epsilon move. */
function refuseTex(diagram: Diagram): void {
  if (!diagram.graph.edges.has('texlbl')) return;
  const typeset = diagram.matcher('texlbl', /\S/, 'edges');
  diagram.forEachTransition((_from, _to, edge) => {
    if (!typeset(edge) || diagram.graph.displayed(diagram.labelOf(edge)).trim() !== '') return;
    throw diagram.malformed(edge, 'This edge has only a texlbl. Give its symbols in a label.');
  });
}

function warnOfAcceptance(source: Source, diagram: Diagram): void {
  if (!diagram.accepting.includes(1) && source.options.accepting === undefined) {
    source.warn(
      'accepting',
      'The graph marks no accepting state, so its language is empty. The option accepting names some.',
    );
  }
  if (
    hasFormulas(diagram) &&
    /Büchi|Inf\(|Fin\(/.test(diagram.graph.attributes.get('label') ?? '')
  ) {
    source.warn('omega', 'This automaton over infinite words was read as one over finite words.');
  }
}
