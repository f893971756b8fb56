import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';

function run(name, args, input) {
  const path = fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));
  return spawnSync(process.execPath, [path, ...args], { input, encoding: 'utf8' });
}

describe('The examples of filters', () => {
  it('lex nested contexts', () => {
    const { stdout } = run('lexer.js', ['let é="$a ${{f("\\"")}}"/* " /* */ */>=1.5']);
    expect(stdout.split('\n')).to.deep.equal([
      ...['keyword let', 'name é', 'operator =', 'open "', '  text $a ', '  open ${'],
      ...['    open {', '      name f', '      operator (', '      open "'],
      ...['        escape \\"', '        close "', '      operator )', '      close }'],
      ...['    close }', '  close "', 'operator >=', 'number 1.5', ''],
    ]);
  });

  it('say where lexing fails', () => {
    expect(run('lexer.js', ['a\n b # c'])).to.include({
      status: 1,
      stderr: 'No rule matches at "#" (line 2, column 4)\n',
    });
  });

  it('redact a log', () => {
    const log = [
      `ada@a.example from 10.0.0.1 Token=${'x'.repeat(200_000)} ok`,
      'bo@b.example, ada@a.example paid with 4111 1111 1111 1111 for order 4111111111111112',
    ];
    expect(run('redact.js', [], log.join('\n')).stdout.split('\n')).to.deep.equal([
      '<email 1> from <ip 1> Token=<hidden> ok',
      '<email 2>, <email 1> paid with <card …1111> for order 4111111111111112',
    ]);
  });
});
