// Serves a fixed set of files on the loopback address. They are read once, at the start, and a
// request only looks up a name among them, so no request can reach any other file.

import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { type IncomingMessage, type Server, type ServerResponse, createServer } from 'node:http';
import { extname, join } from 'node:path';

/** The only address that the server listens on. */
export const LOOPBACK = '127.0.0.1';

const TYPES: Record<string, string | undefined> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

/** Starts to serve the files under a folder. Port 0 is any free port. */
export async function serve(folder: string, port: number): Promise<Server> {
  const files = new Map(readFiles(folder, ''));
  const server = createServer((request, response) => respond(files, request, response));
  await once(server.listen(port, LOOPBACK), 'listening');
  return server;
}

/** Each file with its path in a URL. Links and hidden files are left out. */
function readFiles(folder: string, prefix: string): [string, Buffer][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, Buffer][] => {
    const [path, url] = [join(folder, entry.name), `${prefix}/${encodeURI(entry.name)}`];
    if (entry.name.startsWith('.')) return [];
    if (entry.isDirectory()) return readFiles(path, url);
    return entry.isFile() ? [[url, readFileSync(path)]] : [];
  });
}

function respond(
  files: Map<string, Buffer>,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const path = (request.url ?? '').split('?')[0].replace(/\/$/, '/index.html');
  const body = files.get(path);
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.writeHead(405, { allow: 'GET, HEAD' }).end();
  } else if (body === undefined) {
    response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
  } else {
    response.writeHead(200, {
      'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
      'content-length': body.length,
      'cache-control': 'no-cache',
      'x-content-type-options': 'nosniff',
    });
    response.end(body);
  }
}
