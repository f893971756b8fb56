import { mkdirSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import { serve } from '../../packages/cli/dist/server/static-server.js';
import { refusal, temporaryFiles } from './harness.js';

describe('the server of the playground', () => {
  const file = temporaryFiles();
  let server;

  before(async () => {
    mkdirSync(file('page/assets'), { recursive: true });
    file('page/index.html', '<p>page');
    file('page/assets/main.js', 'main();');
    file('page/.hidden', 'hidden');
    symlinkSync(file('outside.txt', 'outside'), file('page/link.txt'));
    server = await serve(file('page'), 0);
  });
  after(() => server.close());

  const ask = (path, method = 'GET') =>
    new Promise((resolve, reject) => {
      const { address: host, port } = server.address();
      request({ host, port, path, method, agent: false }, async (response) =>
        resolve({
          status: response.statusCode,
          type: response.headers['content-type'],
          body: await text(response),
        }),
      )
        .on('error', reject)
        .end();
    });

  it('serves its files, on the loopback address', async () => {
    expect(server.address().address).to.equal('127.0.0.1');
    expect(await ask('/?a=b')).to.deep.equal({
      status: 200,
      type: 'text/html; charset=utf-8',
      body: '<p>page',
    });
    expect(await ask('/assets/main.js')).to.include({
      type: 'text/javascript; charset=utf-8',
      body: 'main();',
    });
    expect(await ask('/', 'HEAD')).to.include({ status: 200, body: '' });
  });

  it('serves nothing else', async () => {
    for (const path of [
      '/../outside.txt',
      '/%2e%2e/outside.txt',
      '/link.txt',
      '/.hidden',
      '/assets/',
      '/%',
      file('outside.txt'),
    ]) {
      expect((await ask(path)).status, path).to.equal(404);
    }
    expect((await ask('/', 'POST')).status).to.equal(405);
  });

  it('takes only a port that can exist', async () => {
    expect(await refusal(2, 'playground', '--port', '70000')).to.include('65535');
  });
});
