import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { fromDot } from 'finitary';
import { finitary, hostWith, refusal, temporaryFiles } from './harness.js';

describe('finitary learn', () => {
  const file = temporaryFiles();

  it('learns a program from its exit code', async () => {
    const { code, out, err } = await finitary(
      'learn',
      '--alphabet',
      'ab',
      '--extra-states',
      '2',
      '--tests',
      '20',
      '-j',
      '2',
      '--to',
      'regex',
      '--',
      'grep',
      '-qxE',
      'ab*',
    );
    expect({ code, out }).to.deep.equal({ code: 0, out: '/ab*/\n' });
    expect(err).to.match(/2 states from [\d,]+ runs.*tested, not proved/);
  });

  it('hands over each word as it is, and through no shell', async () => {
    const log = file('log');
    const record = ['sh', '-c', 'cat >> "$0"', log];
    const { code, out, err } = await finitary(
      'learn',
      '--alphabet',
      '$(x),;y',
      '--newline',
      '--max-queries',
      '7',
      '--',
      ...record,
    );
    expect(code).to.equal(3);
    expect(err).to.include('--max-queries');
    expect(fromDot(out).accepts([';y'])).to.equal(true);
    const words = readFileSync(log, 'utf8').split('\n').slice(0, -1);
    expect(words).to.have.length(7).and.include.members(['', '$(x)', ';y']);
    for (const word of words) expect(word).to.match(/^((\$\(x\)|;y)( |$))*$/);
  });

  it('reports a program that is missing, hangs or dies', async () => {
    const learn = (code, ...command) =>
      refusal(
        code,
        'learn',
        '--alphabet',
        'a',
        '--query-timeout',
        command[0] === 'sleep' ? '50ms' : '30',
        '--',
        ...command,
      );
    expect(await learn(2, file('absent'))).to.include('no such program');
    expect(await learn(3, 'sleep', '60')).to.match(
      /sleep took more than 0\.05 s on "".*--query-timeout/,
    );
    expect(await learn(2, 'sh', '-c', 'kill -9 $$')).to.include('SIGKILL');
    expect(await refusal(2, 'learn', '--', 'true')).to.include('--alphabet');
  });

  it('shows progress on a terminal, and on Ctrl-C gives the model so far', async () => {
    const host = hostWith({ isTTY: true });
    host.once('stderr', () => host.emit('SIGINT'));
    const { code, out, err } = await finitary(
      'learn',
      '--alphabet',
      'ab',
      '--',
      'sleep',
      '0.05',
      host,
    );
    expect(code).to.equal(130);
    expect(err).to.match(/learn: \d+ states?, \d+ runs?.*Interrupted/s);
    expect(fromDot(out).size).to.equal(1);
  });
});
