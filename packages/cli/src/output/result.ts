// Where a command's automaton goes, and in which format.

import { accessSync, constants, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Limits } from '@finitary/core';
import { type Machine, formatMachine } from '@finitary/io';
import { formatOfPath, renderSvg, writeText } from '@finitary/io/node';
import { Option } from 'commander';
import { printLiteral } from '@finitary/regex/internal';
import { languageOf } from '../operands/operands.js';
import { Failure } from '../terminal/exit.js';
import type { Terminal } from '../terminal/terminal.js';
import { type PatternFlags, maxLengthFlag, patternOf } from './pattern.js';

const FORMATS = ['dot', 'json', 'jflap', 'mata', 'att', 'mermaid', 'regex', 'svg'] as const;
type Format = (typeof FORMATS)[number];
const STRINGS_ONLY: readonly Format[] = ['jflap', 'mata', 'att'];

/** The values of {@link resultFlags}. */
export interface ResultFlags extends PatternFlags {
  readonly output?: string;
  readonly to?: Format;
  readonly json?: boolean;
}

/** The flag that names a file for the result. */
export function outputFlag(): Option {
  return new Option('-o, --output <file>', 'write to this file, once the result is whole');
}

/** The flags of a command whose result is an automaton. */
export function resultFlags(): Option[] {
  return [
    outputFlag(),
    new Option(
      '--to <format>',
      "the format; by default that of the file's extension, or dot",
    ).choices(FORMATS),
    new Option('--json', 'the same as --to json').conflicts('to'),
    maxLengthFlag(),
  ];
}

/** A file or standard output. It is checked when made, so that a slip costs no long work. */
export class Destination {
  readonly path: string | undefined;
  readonly format: Format;

  constructor(
    private readonly flags: ResultFlags,
    private readonly terminal: Terminal,
    usual: Format = 'dot',
  ) {
    this.path = flags.output === '-' ? undefined : flags.output;
    if (this.path !== undefined) checkWritable(this.path);
    this.format = flags.json ? 'json' : (flags.to ?? formatOf(this.path) ?? usual);
  }

  /** Writes a machine in the chosen format. */
  async writeMachine(machine: Machine<unknown, unknown>, limits: Limits): Promise<void> {
    if (this.format === 'regex') {
      const automaton = languageOf({ name: 'The result', machine });
      await this.write(
        `${printLiteral(patternOf(automaton, this.flags, limits, this.terminal))}\n`,
      );
    } else if (this.format === 'svg') {
      await this.write(await renderSvg(machine, { timeoutMs: finite(limits.timeoutMs) }));
    } else {
      const codec = STRINGS_ONLY.includes(this.format) ? this.stringCodec() : undefined;
      await this.write(formatMachine(machine, this.format, { codec, outputCodec: codec }));
    }
  }

  /** Writes a symbol such as the number 0 as its JSON, and says so once. */
  private stringCodec(): { encode(symbol: unknown): string } {
    let told = false;
    const encode = (symbol: unknown): string => {
      if (typeof symbol === 'string') return symbol;
      if (!told) this.terminal.say(`In ${this.format}, each symbol becomes a string.`);
      told = true;
      return JSON.stringify(symbol);
    };
    return { encode };
  }

  /** Writes text. */
  write(text: string): Promise<void> {
    return this.path === undefined ? this.terminal.write(text) : writeText(this.path, text);
  }
}

/** With no `--timeout`, a layout keeps its own time limit. */
function finite(timeoutMs: number | undefined): number | undefined {
  return timeoutMs === Infinity ? undefined : timeoutMs;
}

function formatOf(path: string | undefined): Format | undefined {
  if (path === undefined) return undefined;
  if (/\.(png|pdf|jpe?g|gif|webp|e?ps)$/i.test(path)) {
    throw new Failure(
      `${path}: pictures are SVG. For another kind, write DOT and give it to Graphviz.`,
    );
  }
  return /\.(re|regexp?)(\.gz)?$/i.test(path) ? 'regex' : formatOfPath(path);
}

function checkWritable(path: string): void {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) throw new Error('it is a folder');
    accessSync(stats ? path : dirname(path), constants.W_OK);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reasons: Record<string, string> = {
      ENOENT: 'its folder does not exist',
      EACCES: 'permission denied',
    };
    throw new Failure(`Cannot write ${path}: ${reasons[code ?? ''] ?? message}.`);
  }
}
