import { and, compare, countWords, isFiniteLanguage, minimize, minus } from '@finitary/ops';
import { toRegex } from '@finitary/regex';
import type { Compared, Inputs, RegionName } from '../protocol.js';
import { operandOf } from '../state/settings.js';
import { amount } from '../text.js';
import { LIMITS, MAX_PATTERN_LENGTH } from './limits.js';
import { printPattern, quoteWord } from './notation.js';
import { type Language, readOperands } from './operands.js';
import { attempt } from './problems.js';

const REGIONS: [RegionName, (left: Language, right: Language) => Language][] = [
  ['onlyLeft', (left, right) => minus(left, right, LIMITS)],
  ['onlyRight', (left, right) => minus(right, left, LIMITS)],
  ['both', (left, right) => and(left, right, LIMITS)],
];

/** A count with more digits is given as a power of ten. */
const MAX_DIGITS = 15;

/** Answers with the relation and the witnesses, and then with the pattern of each region. */
export function* compareJob(input: Inputs['compare']): Iterable<Compared> {
  const operands = [operandOf(input, 'left'), operandOf(input, 'right')];
  const { languages, notes } = readOperands(operands, input);
  const [left, right] = languages;
  const alphabet = left.alphabet.union(right.alphabet);
  const comparison = compare(left, right, LIMITS);
  const answer: Compared = { relation: comparison.relation, regions: {}, notes };
  for (const [name] of REGIONS) {
    const word = comparison[name];
    if (word) answer.regions[name] = { witness: quoteWord(word, alphabet) };
  }
  yield answer;

  for (const [name, build] of REGIONS) {
    const region = answer.regions[name];
    if (!region) continue;
    let count: string | undefined;
    const pattern = attempt(() => {
      const language = minimize(build(left, right), LIMITS);
      count = attempt(() => countOf(language)).value;
      const regex = toRegex(language, { ...LIMITS, maxLength: MAX_PATTERN_LENGTH });
      return printPattern(regex, input.dialect);
    });
    answer.regions[name] = { ...region, count, pattern };
    yield answer;
  }
}

function countOf(language: Language): string {
  if (!isFiniteLanguage(language, LIMITS)) return 'infinitely many words';
  const count = countWords(language, LIMITS);
  const digits = String(count);
  if (digits.length <= MAX_DIGITS) return amount(count, 'word');
  return `about ${digits[0]}.${digits[1]} × 10^${digits.length - 1} words`;
}
