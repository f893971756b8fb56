import { extname } from 'node:path';
import { ArgumentError } from '@finitary/core';
import { checkObject } from '@finitary/core/internal';
import { type WriteFormat, formatMachine } from '../formats.js';
import type { Machine } from '../machine.js';
import { pathOf } from './file-error.js';
import { type RenderOptions, renderSvg } from './render.js';
import { type FileDestination, writeText } from './write-text.js';

/** Options of {@link writeAutomaton}. */
export interface WriteFileOptions<I = unknown, O = unknown> extends RenderOptions<I, O> {
  /** Default: what the file's extension says, and JSON for a stream. */
  readonly format?: WriteFormat | 'svg';
}

const EXTENSIONS: Readonly<Partial<Record<string, WriteFormat | 'svg'>>> = {
  '.dot': 'dot',
  '.gv': 'dot',
  '.json': 'json',
  '.jff': 'jflap',
  '.jflap': 'jflap',
  '.mata': 'mata',
  '.att': 'att',
  '.mmd': 'mermaid',
  '.mermaid': 'mermaid',
  '.svg': 'svg',
};

/** The format that a file's extension, before any `.gz`, stands for. */
export function formatOfPath(path: string): WriteFormat | 'svg' | undefined {
  return EXTENSIONS[extname(path.toLowerCase().replace(/\.gz$/, ''))];
}

/** Writes a DFA, an NFA or a Mealy machine to a file or a stream, as {@link writeText} does. */
export async function writeAutomaton<I, O>(
  destination: FileDestination,
  machine: Machine<I, O>,
  options: WriteFileOptions<I, O> = {},
): Promise<void> {
  checkObject(options);
  const path = pathOf(destination, 'write');
  const format = options.format ?? (path === undefined ? 'json' : formatOfPath(path));
  if (format === undefined) {
    const extensions = Object.keys(EXTENSIONS).join(', ');
    throw new ArgumentError(
      `${path} ends in none of ${extensions}. Name a format with the option format.`,
      'format',
    );
  }
  const text =
    format === 'svg' ? await renderSvg(machine, options) : formatMachine(machine, format, options);
  return writeText(destination, text);
}
