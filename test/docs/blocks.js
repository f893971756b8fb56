// Finds the examples of a Markdown page, and turns each into a program that checks itself.

import ts from 'typescript';

/** The fenced blocks of a page, each as `{ language, line, code }`. */
export function codeBlocks(markdown) {
  const fenced = /^( *)(`{3,})(\w*).*\n([^]*?)^\1\2 *$/gm;
  return Array.from(markdown.matchAll(fenced), ({ 1: indent, 3: language, 4: body, index }) => ({
    language,
    line: markdown.slice(0, index).split('\n').length,
    code: body.replace(new RegExp(`^${indent}`, 'gm'), ''),
  }));
}

/**
 * Rewrites each `expression; // => literal` as an assertion, and keeps the line numbers.
 * The program also fails if it ends without reaching one of them.
 */
export function withAssertions(code) {
  const file = ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest, true);
  const claims = [];
  const visit = (node) => {
    const comment =
      ts.isExpressionStatement(node) && /^(\s*)\/\/ =>(.*)/.exec(code.slice(node.end));
    if (comment) claims.push({ node, comment });
    else ts.forEachChild(node, visit);
  };
  visit(file);
  if (claims.length !== code.split('// =>').length - 1) {
    throw new Error('Each "// =>" must follow a statement that is an expression.');
  }
  let program = code;
  claims.reverse().forEach(({ node, comment: [whole, gap, expected] }, id) => {
    const check = `__check(${id}, (${node.expression.getText()}),${gap}(${expected}));`;
    program = program.slice(0, node.getStart()) + check + program.slice(node.end + whole.length);
  });
  const prelude = [
    `import __assert from 'node:assert/strict';`,
    `const __reached = new Set();`,
    `const __check = (id, a, b) => { __reached.add(id); __assert.deepEqual(a, b); };`,
    `process.on('beforeExit', () => __assert.equal(__reached.size, ${claims.length}, 'A "=>" line never ran.'));`,
  ];
  return prelude.join(' ') + program;
}

/** A shell script that runs the `$ ` lines of a block, and prints the block as it should read. */
export function transcriptScript(code) {
  const commands = code.match(/^\$ (.*\\\n)*.*/gm) ?? [];
  const steps = commands.map((command) => {
    const echo = `printf '%s\\n' '${command.replaceAll("'", `'\\''`)}'`;
    return `__status=$?; ${echo}; (exit $__status)\n${command.slice(2)}`;
  });
  return ['exec 2>&1', ...steps].join('\n');
}

/** Whether a transcript reads as the block does. A line that is only `…` stands for any lines. */
export function matchesTranscript(code, transcript) {
  const linesOf = (text) =>
    text
      .trimEnd()
      .replace(/ +$/gm, '')
      .replace(/\n+(?=\$ )/g, '\n');
  const pattern = linesOf(code)
    .split('\n')
    .map((line) =>
      line === '…' ? '(?:.*\\n)*' : `${line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}\\n`,
    );
  return new RegExp(`^${pattern.join('')}$`).test(`${linesOf(transcript)}\n`);
}
