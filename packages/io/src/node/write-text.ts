import { constants } from 'node:fs';
import { access, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { checkText } from '@finitary/core/internal';
import { guarded, pathOf } from './file-error.js';

/** A path, a `file:` URL, or a writable stream, which is left open. */
export type FileDestination = string | URL | TextSink;

/** What is needed of a Node `Writable`. */
export interface TextSink {
  write(text: string, done: (error?: Error | null) => void): unknown;
  once(event: 'error', listener: (error: Error) => void): unknown;
  off(event: 'error', listener: (error: Error) => void): unknown;
}

/** Writes text as UTF-8, gzipped if the path ends in `.gz`. A file is replaced whole or not at all. */
export async function writeText(destination: FileDestination, text: string): Promise<void> {
  const path = pathOf(destination, 'write');
  checkText(text);
  return guarded('write', path, async () => {
    if (path === undefined) return writeToStream(destination as TextSink, text);
    if (!/\.gz$/i.test(path)) return replaceFile(path, text);
    const { gzip } = await import('node:zlib');
    return replaceFile(path, await promisify(gzip)(text));
  });
}

function writeToStream(stream: TextSink, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    // A failed write is also an event, after the callback, which would end the process if unheard.
    stream.once('error', reject);
    stream.write(text, (error) => {
      if (error) return reject(error);
      stream.off('error', reject);
      resolve();
    });
  });
}

/** Writes a new file beside the old one, and renames it. Links and permissions are kept. */
async function replaceFile(path: string, content: string | Uint8Array): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  if (old && !old.isFile()) return writeFile(path, content);
  if (old) await access(path, constants.W_OK);
  const target = old ? await realpath(path) : path;
  const temporary = join(dirname(target), `.finitary-${crypto.randomUUID()}.tmp`);
  const file = await open(temporary, 'wx');
  try {
    try {
      if (old) await file.chmod(old.mode);
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}
