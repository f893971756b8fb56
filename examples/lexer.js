// A lexer for a small language with comments that nest, and strings that hold `${code}`, which may
// hold strings in turn. It prints a token on each line, indented by the contexts around it.
//
//   node examples/lexer.js 'let s = "a ${f("b")}" /* c /* d */ */'

import { Filter, FilterError } from 'finitary';

const token = (kind) => (match, run) => `${'  '.repeat(run.depth)}${kind} ${match.text}\n`;
const comment = { pattern: /\/\*/, action: Filter.drop, open: 'comment' };

const lexer = Filter.compile(
  [
    { pattern: /let|if|else|return/, action: token('keyword'), priority: 1 },
    { pattern: /[\p{L}_][\p{L}\d_]*/u, action: token('name') },
    { pattern: /\d+(?:\.\d+)?/, action: token('number') },
    { pattern: /[-+*/(),;]|[=<>!]=?/, action: token('operator') },
    { pattern: /\{/, action: token('open'), open: 'code' },
    { pattern: /"/, action: token('open'), open: 'string' },
    { pattern: /\s+/, action: Filter.drop },
    comment,
  ],
  {
    unmatched: 'error',
    contexts: {
      code: { inherit: true, rules: [{ pattern: /\}/, action: token('close'), close: true }] },
      string: {
        rules: [
          { pattern: /(?:[^"\\$]|\$(?!\{))+/, action: token('text') },
          { pattern: /\\[^]/, action: token('escape') },
          { pattern: /\$\{/, action: token('open'), open: 'code' },
          { pattern: /"/, action: token('close'), close: true },
        ],
      },
      comment: {
        unmatched: 'drop',
        rules: [comment, { pattern: /\*\//, action: Filter.drop, close: true }],
      },
    },
    onEnd(run) {
      if (run.depth > 0) throw new SyntaxError(`The input ends inside the ${run.context}.`);
    },
  },
);

const source = process.argv[2] ?? 'let s = "a ${f("b")}" /* c /* d */ */';
try {
  process.stdout.write(lexer.run(source));
} catch (error) {
  if (!(error instanceof FilterError || error instanceof SyntaxError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
