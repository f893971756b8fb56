// What OpenFst's text and its drawings have in common.

import type { Source } from '../reading/source.js';

const WEIGHT = /^[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?)$/i;
const EPSILON_NAMES = ['<eps>', '<epsilon>', '@0@', '@_EPSILON_SYMBOL_@', 'ε'];

/** Whether a field can be a weight. */
export function isWeight(field: string): boolean {
  return WEIGHT.test(field);
}

/** Whether an arc or a final state with this weight counts at all. Any finite weight does. */
export function counts(source: Source, weight: string | undefined, offset: number): boolean {
  if (weight === undefined || Number(weight) === 0) return true;
  if (/^\+?inf/i.test(weight)) return false;
  source.warn(
    'weights',
    'Weights were left out: the automaton accepts each word of finite weight.',
    offset,
  );
  return true;
}

/** The labels that mean epsilon. Where all labels are numbers, that is 0. */
export function epsilonLabels(source: Source, labels: readonly string[]): readonly string[] {
  if (source.options.epsilon) return source.options.epsilon;
  if (!labels.every((label) => /^\d+$/.test(label))) return EPSILON_NAMES;
  const distinct = new Set(labels);
  if (distinct.size === 2 && distinct.has('0') && distinct.has('1')) {
    const advice = 'If the alphabet is 0 and 1, set the option epsilon to "<eps>".';
    source.warn('zero', `The label 0 was read as epsilon, as in OpenFst. ${advice}`);
  }
  return ['0'];
}

/** The error for an arc whose output is not its input. */
export function transducer(source: Source, input: string, output: string, offset: number): Error {
  const reason = `This is a transducer, which turns ${input} into ${output}. Make it an acceptor with fstproject.`;
  return source.unsupported('transducer', reason, offset);
}
