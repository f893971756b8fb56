import { badArgument } from '@finitary/core/internal';
import { FilterError } from './filter-error.js';
import type { Run } from './run.js';

/** A run as a web stream. It reads a chunk only when its reader wants output. */
export function streamOf<S>(run: Run<S>): TransformStream<string | Uint8Array, string> {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let bytesRead = 0;

  /** Without bytes, it checks that those before ended with a whole character. */
  const decode = (bytes?: Uint8Array): string => {
    bytesRead += bytes?.length ?? 0;
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw new FilterError(
        'encoding',
        `The input is not UTF-8: there is a bad byte among its first ${bytesRead}. Pipe it through a TextDecoderStream to read another encoding, or to replace bad bytes.`,
      );
    }
  };
  const textOf = (chunk: unknown): string => {
    if (chunk instanceof Uint8Array) return decode(chunk);
    if (typeof chunk === 'string') return bytesRead > 0 ? decode() + chunk : chunk;
    throw badArgument('chunk', 'a string or a Uint8Array', chunk);
  };

  /** What was decided before a fault still goes out. */
  const pass = (controller: TransformStreamDefaultController<string>, work: () => void): void => {
    try {
      work();
    } finally {
      const ready = run.output.takeReady();
      if (ready !== '') controller.enqueue(ready);
    }
  };

  return new TransformStream({
    transform: (chunk, controller) => pass(controller, () => run.feed(textOf(chunk))),
    flush: (controller) => pass(controller, () => run.finish(decode())),
  });
}
