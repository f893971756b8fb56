import { LimitError } from '@finitary/core';
import { checkLimit } from '@finitary/core/internal';
import type { DecodeOptions } from '../options.js';

/** Half of the longest string that V8 can hold, and room for several million transitions. */
const DEFAULT_MAX_BYTES = 2 ** 28;
/** Just under the longest string that V8 can hold. */
export const MAX_TEXT_LENGTH = 500_000_000;

/** Refuses an input that has reached `size` bytes, if that is too many. */
export function checkSize(size: number, options: DecodeOptions): void {
  const wanted = checkLimit(options.maxBytes, 'maxBytes') ?? DEFAULT_MAX_BYTES;
  const limit = Math.min(wanted, MAX_TEXT_LENGTH);
  if (size <= limit) return;
  const advice = limit === wanted ? 'Raise maxBytes to allow it.' : 'No string can hold it.';
  const message = `The input is larger than ${limit.toLocaleString('en-US')} bytes. ${advice}`;
  throw new LimitError(message, 'maxBytes', limit);
}

/** Joins the chunks of a stream, and stops at the first one that makes it too large. */
export async function collectBytes(
  chunks: AsyncIterable<Uint8Array | string>,
  options: DecodeOptions,
): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    const part = typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk;
    checkSize((size += part.length), options);
    parts.push(part);
  }
  const all = new Uint8Array(size);
  for (const part of parts.reverse()) all.set(part, (size -= part.length));
  return all;
}
