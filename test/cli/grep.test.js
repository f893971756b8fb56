import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { finitary, hostWith, output, refusal, temporaryFiles } from './harness.js';

const TEXT = 'alpha beta\nGamma\n\nbeta betamax\r\na-b\nlast beta';

describe('finitary grep', () => {
  const file = temporaryFiles();
  const search = (input, ...args) => output('grep', ...args, hostWith({ input }));

  it('prints what grep -E prints, and exits as it does', async () => {
    const [one, two] = [file('one.txt', TEXT), file('two.txt', 'none\n')];
    for (const pattern of ['beta|betamax', 'gamma', '^$', 'x*', 'x.$', 'a\\-b', 'absent']) {
      for (const args of [
        [one],
        ['-on', one],
        ['-c', one, two],
        ['-vn', one, two],
        ['-i', one],
        ['-cv', one],
        ['-ov', one],
        ['-q', one],
      ]) {
        const { status, stdout } = spawnSync('grep', ['-E', pattern, ...args], {
          encoding: 'utf8',
        });
        expect(await finitary('grep', pattern, ...args), `${pattern} ${args}`).to.deep.equal({
          code: status,
          out: stdout,
          err: '',
        });
      }
    }
  });

  it('reads gzip and UTF-16, however the bytes are cut', async () => {
    const text = 'é😀\nno\n😀é';
    const little = Buffer.from(`\ufeff${text}`, 'utf16le');
    for (const bytes of [Buffer.from(text), gzipSync(text), little, Buffer.from(little).swap16()]) {
      const chunks = Array.from(bytes, (byte) => Buffer.of(byte));
      expect(await search(chunks, '-n', '^.é$|^é.$')).to.equal('1:é😀\n3:😀é\n');
    }
  });

  it('takes a literal, and the extended dialect', async () => {
    expect(await search(TEXT, '/GAMMA/i')).to.equal('Gamma\n');
    expect(await search(TEXT, '--dialect', 'extended', '^(.*beta.*&~(.*l.*))$')).to.equal(
      'beta betamax\r\n',
    );
    expect(await search('a&b\n', 'a&b')).to.equal('a&b\n');
  });

  it('goes on after a file that it cannot read, and exits with 2', async () => {
    const cut = file('cut.gz', gzipSync(TEXT).subarray(0, 20));
    const { code, out, err } = await finitary(
      'grep',
      '-c',
      'Gamma',
      file('absent'),
      cut,
      file(''),
      file('one.txt', TEXT),
    );
    expect({ code, out }).to.deep.equal({ code: 2, out: `${file('one.txt')}:1\n` });
    expect(err).to.match(/absent: no such file.*\n.*cut\.gz: unexpected end.*\n.*directory\n$/);
  });

  it('refuses a bad pattern', async () => {
    expect(await refusal(2, 'grep', 'a(')).to.include('column');
  });
});
