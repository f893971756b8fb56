// Works out what kind of machine another tool's diagram shows. Reading one kind as another would
// give a wrong answer with no error, so what is in doubt is refused.

import { describeValue } from '@finitary/core/internal';
import type { Source } from '../reading/source.js';
import type { Diagram } from './diagram.js';
import { type MooreState, mooreStates, stepsOf } from './outputs.js';
import { hasFormulas, isOpenFst } from './symbols.js';

/** One distinct label of a diagram's transitions. */
export interface Label {
  readonly text: string;
  readonly html: boolean;
  /** Where it first stands. */
  readonly offset: number;
}

/** An acceptor, a Mealy machine, or the states of a Moore machine. */
export type Classification = 'acceptor' | 'mealy' | MooreState[];

/** `( / push(x)`, `a, X → Y`, `a, X; Y` and `a, X / Y`; and the same with a move of the head. */
const STACK_LABEL = /\/ *(push|pop)\(|^[^,]{1,8}, *[^,]{1,8}(→|->|;) *[^,\s]/;
const TAPE_LABEL = /^[^,]{1,8}(→|->|;)[^,]{1,8}, *[LRS]$/;

/** The kind of machine that a diagram shows. `wantsOutputs` is set if the caller expects outputs. */
export function classify(
  source: Source,
  diagram: Diagram,
  labels: readonly Label[],
  wantsOutputs: boolean,
): Classification {
  const { labels: mode, accepting } = source.options;
  if (diagram.graph.edges.has('modality')) throw refusal(source, 'modal transition system');
  if (isOpenFst(diagram) || hasFormulas(diagram)) return 'acceptor';
  if (mode === undefined) refuseOtherMachines(source, diagram, labels);
  if (accepting !== undefined) return 'acceptor';

  const accepts = diagram.accepting.includes(1);
  const withOutput = labels.filter(({ text, html }) => stepsOf(text, html && !accepts, false));
  const outputsOnEdges = labels.length > 0 && withOutput.length === labels.length;
  const moore = mooreStates(diagram);
  if (moore && outputsOnEdges) throw refusal(source, 'subsequential transducer');
  const records = diagram.statesWhere(diagram.matcher('shape', /record$/i)).length > 0;
  if (moore && (records || !accepts)) return moore;
  if (!accepts) return withOutput.length > 0 ? 'mealy' : withoutAccepting(source, diagram);
  if (outputsOnEdges && wantsOutputs) return 'mealy';
  if (!outputsOnEdges || mode !== undefined) return 'acceptor';
  throw source.ambiguous(
    'labels',
    `The graph has accepting states, but its labels, such as ${describeValue(labels[0].text)}, ` +
      'look like inputs with outputs or stack moves. If each is one symbol, set the option labels to whole.',
  );
}

function refuseOtherMachines(source: Source, diagram: Diagram, labels: readonly Label[]): void {
  const hint = ' If its labels are symbols, set the option labels to whole.';
  for (const { text, offset } of labels) {
    const [line] = text.split('\n', 1);
    if (TAPE_LABEL.test(line)) throw refusal(source, 'Turing machine', hint, offset);
    if (STACK_LABEL.test(line)) throw refusal(source, 'pushdown automaton', hint, offset);
  }
  if (!diagram.graph.edges.has('style')) return;
  // AutomataLib draws a call of the procedure F in bold, and names that procedure's states `F 0`….
  const bold = diagram.matcher('style', /bold/, 'edges');
  const calls = new Set<string>();
  diagram.forEachTransition((_from, _to, edge) => {
    if (bold(edge))
      calls.add(`${diagram.graph.displayed(diagram.labelOf(edge)).split(' / ')[0]} 0`);
  });
  if (diagram.nodes.some((_, state) => calls.has(diagram.stateLabel(state) ?? ''))) {
    throw refusal(source, 'system of procedural automata', hint);
  }
}

/** With no accepting state and no outputs in sight, the states may show something else. */
function withoutAccepting(source: Source, diagram: Diagram): Classification {
  const { graph, nodes } = diagram;
  const shape = graph.nodes.column('shape');
  const shapes = new Set(Array.from(nodes, (node) => graph.atoms.text(shape(node)) || 'circle'));
  if (shapes.size > 1) {
    throw source.ambiguous(
      'accepting',
      `The states have different shapes (${[...shapes].slice(0, 5).join(', ')}), and none is a double ` +
        'circle. If this is a finite automaton, name its accepting states with the option accepting.',
    );
  }
  // Labels that repeat are no names, so they are outputs.
  const outputs = Array.from(nodes, (_, state) => diagram.stateLabel(state) ?? '');
  if (outputs.includes('') || new Set(outputs).size === outputs.length) return 'acceptor';
  return outputs.map((output, state) => ({ name: graph.id(nodes[state]), output }));
}

function refusal(source: Source, machine: string, hint = '', offset?: number): Error {
  return source.unsupported(
    machine,
    `This is a ${machine}, not a finite automaton.${hint}`,
    offset,
  );
}
