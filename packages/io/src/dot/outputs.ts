// Mealy and Moore machines as AutomataLib, AALpy and people draw them.

import type { Mealy, MealyTransition } from '@finitary/core';
import { type Metadata, describeValue } from '@finitary/core/internal';
import { EPSILON_LABELS, splitLabel, splitList } from '../reading/labels.js';
import { MEALY_TRANSITION_BYTES, mealyOfTexts, warnOfMoore } from '../reading/mealy-draft.js';
import type { Source } from '../reading/source.js';
import { byAtom } from './atoms.js';
import type { Diagram } from './diagram.js';
import { linesOf } from './symbols.js';

type Step = readonly [input: string, output: string];

/** What a state of a Moore machine shows. */
export interface MooreState {
  readonly name: string;
  readonly output: string;
}

/**
 * The transitions of a Mealy label, or undefined if it is none: `in / out`, `a, b / out`,
 * `a/0, b/1`, one of these on each line, or in HTML `a | b<br/>out`.
 */
export function stepsOf(label: string, html: boolean, whole: boolean): Step[] | undefined {
  const lines = linesOf(label.trim());
  if (html && lines.length === 2 && !lines[0].includes('/')) {
    return lines[0].split(' | ').map((input) => [input.trim(), lines[1]]);
  }
  const steps: Step[] = [];
  for (const line of whole ? [label] : lines) {
    const items = whole ? [line] : splitList(line);
    for (const item of items.every(sidesOf) ? items : [line]) {
      const [inputs, output] = sidesOf(item) ?? [];
      if (inputs === undefined || output === undefined) return undefined;
      for (const input of whole ? [inputs] : splitLabel(inputs)) steps.push([input, output]);
    }
  }
  return steps;
}

/** A slash between spaces binds less tightly, as in `GET /index / 200`. */
function sidesOf(text: string): Step | undefined {
  const slash = text.includes(' / ') ? text.indexOf(' / ') + 1 : text.indexOf('/', 1);
  const input = text.slice(0, Math.max(slash, 0)).trim();
  return input === '' ? undefined : [input, text.slice(slash + 1).trim()];
}

/** The states' names and outputs, if each is labelled `name | output` or `name / output`. */
export function mooreStates(diagram: Diagram): MooreState[] | undefined {
  const states: MooreState[] = [];
  for (let state = 0; state < diagram.size; state++) {
    const label = (diagram.stateLabel(state) ?? '').trim().replace(/^\{([^|]*\|.*)\}$/s, '$1');
    const bar = label.indexOf('|');
    const sides = bar < 0 ? sidesOf(label) : [label.slice(0, bar), label.slice(bar + 1)];
    if (!sides) return undefined;
    states.push({ name: sides[0].trim(), output: sides[1].trim() });
  }
  return states;
}

/** Reads a Mealy machine, or, given what its states show, a Moore machine. */
export function readWithOutputs<I, O>(
  source: Source<I, O>,
  diagram: Diagram,
  { initials, metadata }: { initials: number[]; metadata: Metadata },
  moore: readonly MooreState[] | undefined,
): Mealy<I, O> {
  const { graph } = diagram;
  const { labels, epsilon = ['', ...EPSILON_LABELS] } = source.options;
  const stepsAt = byAtom((atom): Step[] => {
    const label = graph.displayed(atom);
    if (!moore) return stepsOf(label, graph.atoms.isHtml(atom), labels === 'whole') ?? [];
    const inputs = labels === 'whole' ? [label] : linesOf(label.trim()).flatMap(splitLabel);
    return inputs.map((input) => [input, '']);
  });
  const transitions: MealyTransition<string, string>[] = [];
  diagram.forEachTransition((from, to, edge) => {
    const steps = stepsAt(diagram.labelOf(edge));
    if (steps.length === 0 || steps.some(([input]) => epsilon.includes(input))) {
      const label = describeValue(graph.displayed(diagram.labelOf(edge)));
      const expected = moore ? 'an input' : 'an input, a slash and an output';
      throw diagram.malformed(edge, `Expected ${expected} in the label, but found ${label}.`);
    }
    source.budget.reserve(steps.length * MEALY_TRANSITION_BYTES);
    for (const [input, output] of steps) {
      transitions.push({ from, input, output: moore ? moore[to].output : output, to });
    }
  });
  if (moore) metadata = { ...metadata, stateNames: moore.map((state) => state.name) };
  const machine = mealyOfTexts(source, { size: diagram.size, initials, transitions, metadata });
  if (moore) warnOfMoore(source);
  return machine;
}
