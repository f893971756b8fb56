import type { Limits, Mealy } from '@finitary/core';
import { compareMealy } from '@finitary/ops';
import { Notation, showSymbol } from '../operands/notation.js';
import { columns, counted } from '../terminal/visible.js';
import type { Verdict } from './verdict.js';

/** Compares two Mealy machines, and tells step by step how they come to part. */
export function compareMachines(
  a: Mealy<unknown, unknown>,
  b: Mealy<unknown, unknown>,
  limits: Limits,
): Verdict {
  const result = compareMealy(a, b, limits);
  if (result.equal) {
    return {
      holds: true,
      lines: ['The machines are equal: they give the same outputs for every input.'],
      json: { relation: 'equal', input: null, left: null, right: null },
    };
  }
  const [input, left, right] = [result.input, result.left, result.right].map((word) =>
    word.toArray(),
  );
  const last = input.length - 1;
  const output = (outputs: unknown[], at: number): string =>
    at < outputs.length ? showSymbol(outputs[at]) : '(no transition)';
  const steps = input.map((symbol, at): [string, string] => [
    showSymbol(symbol),
    at < last ? `both:  ${output(left, at)}` : `left:  ${output(left, at)}`,
  ]);
  const outputs = new Notation(a.outputAlphabet.union(b.outputAlphabet));
  return {
    holds: false,
    lines: [
      `The machines differ after ${counted(input.length, 'input')}.`,
      ...columns([...steps, ['', `right: ${output(right, last)}`]], '  '),
    ],
    json: {
      relation: 'different',
      input: new Notation(a.alphabet.union(b.alphabet)).json(result.input),
      left: outputs.json(result.left),
      right: outputs.json(result.right),
    },
  };
}
