// Makes test data for a pattern: random strings that match as a whole, and for each a near miss,
// one edit away, that does not. Both keep to printable ASCII, and are the same on every run.
//
//   node examples/test-data.js PATTERN [COUNT]

import { and, fromRegex, levenshtein, minus, sample } from 'finitary';

const [pattern, count = 5] = process.argv.slice(2);
const printable = fromRegex(/[ -~]*/);
const valid = and(fromRegex(pattern), printable);

for (let seed = 0; seed < count; seed++) {
  const word = sample(valid, { maxLength: 24, seed });
  if (word === undefined) break;
  const neighbours = and(levenshtein(word.toText(), 1), printable);
  const miss = sample(minus(neighbours, valid), { seed });
  console.log(JSON.stringify({ valid: word.toText(), invalid: miss?.toText() }));
}
