// AT&T's text format, as OpenFst reads it. A line is an arc, `from to label [weight]` or
// `from to input output [weight]`, or a final state, `state [weight]`. The first names the start.

import type { Automaton } from '@finitary/core';
import { EPSILON, describeValue } from '@finitary/core/internal';
import type { ReadOptions } from '../options.js';
import { Draft, compareTexts } from '../reading/draft.js';
import { forEachLine } from '../reading/lines.js';
import { Source } from '../reading/source.js';
import { counts, epsilonLabels, isWeight, transducer } from './weights.js';

/** foma and HFST stand for whole classes of symbols by these. */
const WILDCARD = /^@(_IDENTITY_SYMBOL_|_UNKNOWN_SYMBOL_|[PNDRCU]\..+)@$/;

/**
 * Reads an acceptor from the AT&T text format of OpenFst. Where all labels are numbers, 0 is
 * epsilon; elsewhere `<eps>` is. Weights are left out, with whatever has the weight `Infinity`.
 */
export function fromAtt<I = string>(text: string, options: ReadOptions<I> = {}): Automaton<I> {
  return readAtt(new Source(text, options));
}

/** Reads an acceptor from a source. */
export function readAtt<I>(source: Source<I>): Automaton<I> {
  const { names, labels, weightColumn } = survey(source);
  source.ignores('initial', 'accepting');
  const epsilon = epsilonLabels(source, labels);
  const draft = new Draft(source);
  for (const name of names) draft.stateNamed(name);
  // Numbers from 0 up are the states themselves, and no names.
  if (names.every((name, state) => name === String(state))) draft.names.length = 0;
  let started = false;
  forEachRecord(source, (fields, offset) => {
    const from = draft.stateNamed(fields[0]);
    if (!started) draft.addInitial(from);
    started = true;
    const isArc = fields.length > 2;
    const weight = fields.at(isArc ? weightColumn : 1);
    if (fields.length > weightColumn + 1 || (weight !== undefined && !isWeight(weight))) {
      throw source.malformed(
        `Expected a weight, but found ${describeValue(fields.at(-1))}.`,
        offset,
      );
    }
    if (!isArc) return draft.setAccepting(from, counts(source, weight, offset));
    const [, to, input, output] = fields;
    if (weightColumn === 4 && input !== output) throw transducer(source, input, output, offset);
    if (WILDCARD.test(input))
      throw source.unsupported('wildcard', `The special symbol ${input} cannot be read.`, offset);
    const label = epsilon.includes(input)
      ? EPSILON
      : draft.symbol(input === '@_SPACE_@' ? ' ' : input);
    // An epsilon loop does nothing, and is how a file shows that its labels are not numbers.
    const idle = label === EPSILON && to === fields[0];
    if (counts(source, weight, offset) && !idle) draft.add(from, label, draft.stateNamed(to));
  });
  if (!started) draft.addInitial(draft.addState());
  return draft.finish();
}

function forEachRecord(source: Source, visit: (fields: string[], offset: number) => void): void {
  forEachLine(source, (line, offset) => visit(line.split(/[ \t]+/), offset));
}

/** A first pass, for what no single line shows. */
function survey(source: Source): { names: string[]; labels: string[]; weightColumn: 3 | 4 } {
  const [names, labels] = [new Set<string>(), new Set<string>()];
  const widths = new Set<number>();
  const fourth = { repeatsInput: true, isWeight: true, isInteger: true };
  forEachRecord(source, (fields, offset) => {
    const [from, to, label, extra] = fields;
    if (fields.length > 5 || !/^\d+$/.test(fields.length > 2 ? from + to : from)) {
      const shape = '"from to label" or a final state, with states as numbers';
      throw source.malformed(
        `Expected ${shape}, but found ${describeValue(fields.join(' '))}.`,
        offset,
      );
    }
    for (const state of fields.slice(0, fields.length > 2 ? 2 : 1)) {
      if (/^0\d/.test(state))
        throw source.malformed(`The state ${state} has a leading zero.`, offset);
      names.add(state);
    }
    source.budget.checkStates(names.size);
    widths.add(fields.length);
    if (fields.length > 2) labels.add(label);
    if (fields.length !== 4) return;
    fourth.repeatsInput &&= extra === label;
    fourth.isWeight &&= isWeight(extra);
    fourth.isInteger &&= /^\d+$/.test(extra);
  });
  const found = { names: [...names].sort(compareTexts), labels: [...labels] };
  const { acceptor } = source.options;
  if (widths.has(3) || acceptor) return { ...found, weightColumn: 3 };
  if (widths.has(5) || acceptor === false || fourth.repeatsInput || !fourth.isWeight)
    return { ...found, weightColumn: 4 };
  if (!fourth.isInteger) return { ...found, weightColumn: 3 };
  throw source.ambiguous(
    'acceptor',
    'The fourth column may hold weights, or the outputs of a transducer. For weights, set the option acceptor.',
  );
}
