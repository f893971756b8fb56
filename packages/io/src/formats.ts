import type { Automaton } from '@finitary/core';
import { readAtt } from './att/read.js';
import { toAtt } from './att/write.js';
import { checkChoice } from './checks.js';
import { readDot } from './dot/read.js';
import { readJflap } from './jflap/read.js';
import { toJflap } from './jflap/write.js';
import { readJson } from './json/read.js';
import { toJson } from './json/write.js';
import { type Machine, expectAutomaton } from './machine.js';
import { readMata } from './mata/read.js';
import { toMata } from './mata/write.js';
import type { ReadOptions } from './options.js';
import { toDot } from './pictures/dot.js';
import { toMermaid } from './pictures/mermaid.js';
import type { DotOptions } from './pictures/types.js';
import { Source, textToRead } from './reading/source.js';

/** The formats that can be read. */
export type ReadFormat = 'dot' | 'json' | 'jflap' | 'mata' | 'att';
/** The formats that can be written. */
export type WriteFormat = ReadFormat | 'mermaid';

/** Options of the functions that read any format. */
export interface ParseMachineOptions<I = string, O = string> extends ReadOptions<I, O> {
  /** Default: found from the content. */
  readonly format?: ReadFormat;
}

type Reader = <I, O>(source: Source<I, O>) => Machine<I, O>;
type Writer = <I>(automaton: Automaton<I>, options: DotOptions<I>) => string;

const READERS: Record<ReadFormat, Reader> = {
  dot: readDot,
  json: readJson,
  jflap: readJflap,
  mata: readMata,
  att: readAtt,
};
const WRITERS: Record<WriteFormat, Writer> = {
  dot: toDot,
  json: toJson,
  jflap: toJflap,
  mata: toMata,
  att: toAtt,
  mermaid: toMermaid,
};

/** How each format starts, after any comments. */
const OPENINGS: readonly [ReadFormat, RegExp][] = [
  ['dot', /^(strict\b|(di)?graph\s*(["<{#/]|[^\s{]+\s*[{#/]|$)|digraph\b)/i],
  ['json', /^\{\s*(["'}]|[a-z_$]\w*\s*:|\/[/*]|$)/i],
  ['jflap', /^<(\?xml|!--|!DOCTYPE|structure)/],
  ['mata', /^@(NFA|DFA|AFA|NFT)\b/],
  ['att', /^\d+([ \t]+\d+([ \t]+\S+){1,3}|[ \t]+([-+.\de]+|inf(inity)?))?[ \t]*([\r\n]|$)/i],
];
const COMMENT = /\s+|(?:#|\/\/)[^\r\n]*|\/\*[^]*?\*\//y;

/** The format of a file, judged by how its text starts; undefined if it is none of them. */
export function detectFormat(text: string): ReadFormat | undefined {
  text = textToRead(text);
  let start = (COMMENT.lastIndex = 0);
  while (COMMENT.test(text)) start = COMMENT.lastIndex;
  const opening = text.slice(start, start + 4096);
  return OPENINGS.find(([, pattern]) => pattern.test(opening))?.[0];
}

/** Reads a DFA, an NFA or a Mealy machine from a text in any format. */
export function parseMachine<I = string, O = string>(
  text: string,
  options: ParseMachineOptions<I, O> = {},
): Machine<I, O> {
  const source = new Source(text, options);
  const names = Object.keys(READERS) as ReadFormat[];
  const format = options.format ?? detectFormat(text);
  if (format !== undefined) return READERS[checkChoice(format, names, 'format')](source);
  const start = source.text.search(/\S/);
  if (start < 0) throw source.malformed('The file is empty.', 0);
  const reason = `This starts like none of the formats ${names.join(', ')}. If it is one, name it with the option format.`;
  throw source.malformed(reason, start);
}

/** Reads a DFA or an NFA from a text in any format. */
export function parseAutomaton<I = string>(
  text: string,
  options: ParseMachineOptions<I> = {},
): Automaton<I> {
  return expectAutomaton(parseMachine(text, options), 'parseMachine');
}

/** Writes a machine in the format with this name. */
export function formatMachine<I, O>(
  machine: Machine<I, O>,
  format: WriteFormat,
  options: DotOptions<I, O> = {},
): string {
  // The writers that take no Mealy machine refuse one themselves.
  const write = WRITERS[checkChoice(format, Object.keys(WRITERS) as WriteFormat[], 'format')];
  return write(machine as Automaton<I>, options as DotOptions<I, unknown>);
}
