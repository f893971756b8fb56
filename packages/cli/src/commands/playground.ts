import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { describe } from '../flags/command.js';
import { open } from '../output/open.js';
import { LOOPBACK, serve } from '../server/static-server.js';
import { Failure } from '../terminal/exit.js';
import type { Terminal } from '../terminal/terminal.js';

const USUAL_PORT = 7357;

/** `finitary playground`. */
export function define(command: Command, terminal: Terminal): void {
  describe(command, {
    summary: 'serve the web page on this machine',
    details: 'It prints its address, and runs until you press Ctrl-C.',
    examples: ['playground --open', 'playground --port 8080'],
    flags: [
      new Option('-p, --port <n>', `the port (default: ${USUAL_PORT}, or any free one)`).argParser(
        parsePort,
      ),
      new Option('--open', 'open the page in a browser'),
    ],
  }).action((flags: { port?: number; open?: boolean }) =>
    terminal.interruptible(async (signal) => {
      const server = await listen(pageFolder(), flags.port);
      try {
        const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
        await terminal.print([url]);
        if (terminal.host.stderr.isTTY) terminal.say('Serving the playground. Ctrl-C stops it.');
        if (flags.open) await open(url, terminal);
        if (!signal.aborted) await once(signal, 'abort');
      } finally {
        server.close().closeAllConnections();
      }
    }),
  );
}

function pageFolder(): string {
  // The bundled command lies in the package's dist/bin, and so finds it by its own name.
  const root = dirname(createRequire(import.meta.url).resolve('finitary/package.json'));
  const folder = join(root, 'dist', 'playground');
  if (existsSync(join(folder, 'index.html'))) return folder;
  throw new Failure('The playground is not built. In the checkout, run: npm run prepare');
}

async function listen(folder: string, port: number | undefined): Promise<Server> {
  try {
    return await serve(folder, port ?? USUAL_PORT);
  } catch (error) {
    if (port === undefined) return serve(folder, 0);
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'it is in use' : message;
    throw new Failure(`Cannot listen on port ${port}: ${reason}. Give another with --port.`);
  }
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 65535.');
}
