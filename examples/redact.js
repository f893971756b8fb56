// Redacts a log of any size on its way from standard input to standard output. An address gets the
// same alias each time, so that the log can still be followed.
//
//   node examples/redact.js < service.log

import { pipeline } from 'node:stream/promises';
import { Filter, FilterError } from 'finitary';

const alias = (kind) => (match, run) => {
  const known = run.state[kind];
  if (!known.has(match.text)) known.set(match.text, `<${kind} ${known.size + 1}>`);
  return known.get(match.text);
};

/** Luhn's check tells a card number from other long numbers. */
function maskCard({ text }) {
  const digits = [...text.replace(/\D/g, '')].reverse().map(Number);
  const sum = digits.reduce((total, d, i) => total + (i % 2 ? 2 * d - (d > 4 ? 9 : 0) : d), 0);
  return sum % 10 === 0 ? `<card …${text.slice(-4)}>` : undefined;
}

const redactor = Filter.compile(
  [
    { pattern: /[\w.+-]+@[\w-]+(?:\.[\w-]+)+/, action: alias('email') },
    { pattern: /\b\d{1,3}(?:\.\d{1,3}){3}\b/, action: alias('ip') },
    { pattern: /\b\d{4}(?:[ -]?\d{4}){3}\b/, action: maskCard },
    // A secret may be of any length, so a context drops it and nothing has to keep it.
    {
      pattern: /(?<key>password|secret|token)=/i,
      action: Filter.template('$<key>=<hidden>'),
      open: 'secret',
    },
  ],
  {
    state: () => ({ email: new Map(), ip: new Map() }),
    maxLength: 1000,
    contexts: { secret: { unmatched: 'drop', rules: [{ pattern: /\s/, close: true }] } },
  },
);

try {
  await pipeline(process.stdin, redactor.stream(), process.stdout);
} catch (error) {
  if (!(error instanceof FilterError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
