// Reads input of any size as lines, in the memory that its longest line needs.

import { Readable, pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { EXIT, Failure } from '../terminal/exit.js';

/** Half of the longest string that V8 can hold. */
const MAX_LINE = 2 ** 28;

/** The lines of a stream, without their line feeds, in a batch for each chunk that ends some. */
export async function* linesOf(stream: AsyncIterable<Buffer>): AsyncGenerator<string[]> {
  let pending = '';
  for await (const text of decoded(decompressed(stream))) {
    const lines = text.split('\n');
    lines[0] = pending + lines[0];
    pending = lines.pop() ?? '';
    if (pending.length > MAX_LINE) throw new Failure('a line is longer than 256 MiB.', EXIT.limit);
    if (lines.length > 0) yield lines;
  }
  if (pending !== '') yield [pending];
}

async function* decompressed(stream: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const [magic, chunks] = await peek(stream);
  // A failure destroys the last stream, and so reaches its reader.
  yield* magic === 0x1f8b ? pipeline(Readable.from(chunks), createGunzip(), () => {}) : chunks;
}

/** UTF-8, unless a byte-order mark says UTF-16. */
async function* decoded(stream: AsyncIterable<Buffer>): AsyncGenerator<string> {
  const [mark, chunks] = await peek(stream);
  const decoder = new TextDecoder(
    mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8',
  );
  for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

/** The first two bytes of a stream, as a number, and the whole stream. */
async function peek(stream: AsyncIterable<Buffer>): Promise<[number, AsyncIterable<Buffer>]> {
  const chunks = stream[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < 2) {
    const next = await chunks.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* whole(): AsyncGenerator<Buffer> {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => chunks };
    } finally {
      await chunks.return?.();
    }
  }
  return [head.length < 2 ? -1 : head.readUInt16BE(), whole()];
}
