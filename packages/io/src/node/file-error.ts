import { fileURLToPath } from 'node:url';
import { ArgumentError, FinitaryError } from '@finitary/core';
import { describeValue } from '@finitary/core/internal';

const CAUSES: Readonly<Partial<Record<string, string>>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

/** A file or a stream could not be read or written. The system's error is its `cause`. */
export class FileError extends FinitaryError {
  override readonly name: string = 'FileError';

  constructor(
    message: string,
    /** The file; undefined for a stream. */
    readonly path: string | undefined,
    options?: ErrorOptions,
  ) {
    super('FILE', message, options);
  }
}

/** Runs work on a file or a stream, and turns the system's errors into a `FileError`. */
export async function guarded<T>(
  verb: 'read' | 'write',
  path: string | undefined,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    if (cause instanceof FinitaryError) throw cause;
    const { code = '', message } = Object(cause) as NodeJS.ErrnoException;
    throw new FileError(
      `Cannot ${verb} ${path ?? 'the stream'}: ${CAUSES[code] ?? message}.`,
      path,
      { cause },
    );
  }
}

/** The path that an argument gives, or undefined if it is a stream, which has `method`. */
export function pathOf(place: unknown, method: string | symbol): string | undefined {
  if (typeof place === 'string') return place;
  if (place instanceof URL && place.protocol === 'file:') return fileURLToPath(place);
  if (method in Object(place)) return undefined;
  throw new ArgumentError(
    `Expected a path, a file: URL or a stream, but got ${describeValue(place)}.`,
    'path',
  );
}
