// Bytes become text here and nowhere else. The encoding is, in this order: what a byte-order
// mark says; UTF-16, if the zero bytes show it; UTF-8, if the bytes are valid as that; what an
// XML declaration says; Windows-1252.

import { ArgumentError, FinitaryError, ParseError, UnsupportedError } from '@finitary/core';
import { describeValue, positionAt } from '@finitary/core/internal';
import { checkDecodeOptions } from '../checks.js';
import { type DecodeOptions, warn } from '../options.js';
import { checkSize, collectBytes } from './size.js';

const GZIP = [0x1f, 0x8b];
const BINARY_FORMATS: readonly [magic: number[], what: string][] = [
  [[0xd6, 0xfd, 0xb2, 0x7e], 'a binary OpenFst file. Turn it into text with fstprint'],
  [[0xac, 0xed, 0x00, 0x05], 'a serialized Java object. Save it again as XML or DOT'],
  [[0x50, 0x4b, 0x03, 0x04], 'a zip archive. Unpack it first'],
  [[0xff, 0xfe, 0x00, 0x00], 'UTF-32 text. Save it as UTF-8'],
  [[0x00, 0x00, 0xfe, 0xff], 'UTF-32 text. Save it as UTF-8'],
  [GZIP, 'compressed twice. Unpack it first'],
];

/**
 * The text of a file's bytes, which may be gzipped, and in UTF-8 or UTF-16 (with or without a
 * byte-order mark) or Windows-1252.
 */
export async function decodeText(
  content: Uint8Array | ArrayBuffer,
  options: DecodeOptions = {},
): Promise<string> {
  checkDecodeOptions(options);
  if (!(content instanceof Uint8Array || content instanceof ArrayBuffer)) {
    const message = `Expected a Uint8Array or an ArrayBuffer, but got ${describeValue(content)}.`;
    throw new ArgumentError(message, 'content');
  }
  let bytes = content instanceof Uint8Array ? content : new Uint8Array(content);
  checkSize(bytes.length, options);
  if (startsWith(bytes, GZIP)) bytes = await gunzip(bytes, options);
  const binary = BINARY_FORMATS.find(([magic]) => startsWith(bytes, magic));
  if (binary) throw new UnsupportedError(`This is ${binary[1]}.`, 'binary file');

  const marked = markedEncoding(bytes);
  const text = strictly(bytes, marked ?? 'utf-8');
  if (text !== undefined) return text;
  if (marked) throw invalid(bytes, marked);
  const declared = declaredEncoding(bytes);
  if (!declared) warn(options, 'The file is not UTF-8, so it was read as Windows-1252.');
  // Unless it streams, Node 20 decodes Windows-1252 as Latin-1, which lacks € and curly quotes.
  const decoder = new TextDecoder(declared ?? 'windows-1252');
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function startsWith(bytes: Uint8Array, magic: readonly number[]): boolean {
  return magic.every((byte, i) => bytes[i] === byte);
}

async function gunzip(bytes: Uint8Array, options: DecodeOptions): Promise<Uint8Array> {
  const stream = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream();
  try {
    return await collectBytes(
      chunksOf(stream.pipeThrough(new DecompressionStream('gzip'))),
      options,
    );
  } catch (cause) {
    if (cause instanceof FinitaryError) throw cause;
    throw new ParseError('The gzip data is damaged or cut short.', positionAt('', 0), { cause });
  }
}

/** Safari cannot iterate over a stream. */
async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncIterable<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
  }
}

/** Every format starts with an ASCII character, whose other byte in UTF-16 is zero. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return 'utf-8';
  if (startsWith(bytes, [0xff, 0xfe]) || (bytes[0] > 0 && bytes[1] === 0)) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff]) || (bytes[0] === 0 && bytes[1] > 0)) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 100));
  const label = /^<\?xml[^>]*encoding=["']([\w.:-]+)/.exec(head)?.[1];
  if (label === undefined || /^utf/i.test(label)) return undefined;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new UnsupportedError(`The encoding ${label} is unknown. Save it as UTF-8.`, 'encoding');
  }
}

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function invalid(bytes: Uint8Array, encoding: string): ParseError {
  const text = new TextDecoder(encoding).decode(bytes);
  const reason = `The file starts as ${encoding.toUpperCase()}, but has bytes that are not.`;
  return new ParseError(reason, positionAt(text, text.indexOf('\ufffd')));
}
