import { Matcher } from '@finitary/match';
import { parseInDialect } from '@finitary/regex/internal';
import type { Inputs, Matched } from '../protocol.js';
import { type Operand, operandOf } from '../state/settings.js';
import { LIMITS, MAX_MATCHES } from './limits.js';
import { readFile } from './operands.js';
import { blaming } from './problems.js';

/** Answers with the matches in the text. */
export function* matchJob(input: Inputs['match']): Iterable<Matched> {
  const operand = operandOf(input, 'pattern');
  const pattern = operand.file ? readFile(operand) : operand.text;
  const options = operand.file ? {} : { flags: operand.flags, dialect: input.dialect };
  const matcher = blaming(operand, () => new Matcher(pattern, { ...LIMITS, ...options }));
  const all = matcher.findAll(input.text);
  const groups = groupTitles(all.at(0)?.groupCount ?? 0, operand, input);
  const matches = all.slice(0, MAX_MATCHES).map((match) => ({
    span: [match.start, match.end] as const,
    groups: groups.map((_, i) => match.span(i + 1)),
  }));
  yield { count: all.length, groups, matches };
}

function groupTitles(count: number, { text, flags }: Operand, input: Inputs['match']): string[] {
  if (count === 0) return [];
  const titles = Array.from({ length: count }, (_, i) => `Group ${i + 1}`);
  for (const [name, indices] of parseInDialect(text, flags, input.dialect).groupNames) {
    for (const index of indices) titles[index - 1] = name;
  }
  return titles;
}
