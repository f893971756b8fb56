import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { checkDecodeOptions } from '../checks.js';
import type { DecodeOptions } from '../options.js';
import { decodeText } from '../text/decode.js';
import { checkSize, collectBytes } from '../text/size.js';
import { guarded, pathOf } from './file-error.js';

/** A path, a `file:` URL, or a stream, which is read to its end but not closed. */
export type FileSource = string | URL | AsyncIterable<Uint8Array | string>;

/** The text of a file or a stream, which may be gzipped and in any encoding of `decodeText`. */
export async function readText(source: FileSource, options: DecodeOptions = {}): Promise<string> {
  checkDecodeOptions(options);
  const path = pathOf(source, Symbol.asyncIterator);
  const bytes = await guarded('read', path, async () => {
    if (path === undefined)
      return collectBytes(keptOpen(source as AsyncIterable<Uint8Array>), options);
    const stats = await stat(path);
    // A pipe or a device has no size to check beforehand.
    if (!stats.isFile()) return collectBytes(createReadStream(path), options);
    checkSize(stats.size, options);
    return readFile(path);
  });
  return decodeText(bytes, options);
}

/** Leaving a loop over a stream would otherwise destroy or cancel it. */
function keptOpen(stream: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  if ('iterator' in stream) return (stream as Readable).iterator({ destroyOnReturn: false });
  if ('getReader' in stream)
    return (stream as ReadableStream<Uint8Array>).values({ preventCancel: true });
  return stream;
}
