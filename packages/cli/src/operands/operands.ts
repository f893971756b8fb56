import { statSync } from 'node:fs';
import { Alphabet, type Automaton, type Limits } from '@finitary/core';
import { isCharacters } from '@finitary/core/internal';
import type { Machine } from '@finitary/io';
import { fromRegex } from '@finitary/regex';
import {
  type PatternLiteral,
  lendsAlphabet,
  parseLiteral,
  widenAlphabet,
} from '@finitary/regex/internal';
import { limitsOf } from '../flags/limits.js';
import type { ReadingFlags } from '../flags/reading.js';
import { Failure } from '../terminal/exit.js';
import { reading } from '../terminal/explain.js';
import type { Terminal } from '../terminal/terminal.js';
import { parseAlphabet } from './alphabet.js';

/** What a file or a pattern on the command line stands for. */
export interface Operand {
  /** What messages call it. */
  readonly name: string;
  readonly machine: Machine<unknown, unknown>;
  /** What the user must know about how it was read, to understand an answer. */
  readonly note?: string;
}

/** A pattern in a message is cut to this length. */
const MAX_NAME = 60;
/** Syntax that means "any other symbol", and so depends on the alphabet. */
const WILDCARD = /[.~]|\[\^|\\[DSWP]/;

/** Reads the operands of one command. */
export class Operands {
  /** The limits for the command's next operation. */
  readonly limits: () => Limits;
  private readonly alphabet: Alphabet<string> | undefined;

  constructor(
    private readonly flags: ReadingFlags,
    private readonly terminal: Terminal,
  ) {
    this.limits = limitsOf(flags, terminal);
    this.alphabet = flags.alphabet === undefined ? undefined : parseAlphabet(flags.alphabet);
  }

  /** Reads operands that are to meet. Files come first, because they give patterns an alphabet. */
  async read(...texts: string[]): Promise<Operand[]> {
    if (texts.filter((text) => text === '-').length > 1) {
      throw new Failure('Only one operand can be standard input.');
    }
    const contents: (Operand | PatternLiteral)[] = [];
    for (const text of texts) contents.push(await this.contentOf(text));
    const file = contents.find((content) => 'machine' in content);
    return contents.map((content, i) =>
      'machine' in content ? content : this.compile(nameOf(texts[i]), content, file),
    );
  }

  /** Reads one operand that must stand for a language. */
  async language(text: string): Promise<Automaton<unknown>> {
    return languageOf((await this.read(text))[0]);
  }

  private async contentOf(text: string): Promise<Operand | PatternLiteral> {
    const literal = parseLiteral(text);
    if (literal && isFile(text)) {
      const pattern = `/(?:${literal.source})/${literal.flags}`;
      throw new Failure(`${text} is both a file and a pattern. Write /.${text} or ${pattern}.`);
    }
    if (literal) return literal;
    const name = nameOf(text);
    const { readFile, withAlphabet } = await import('./file.js');
    const content = await readFile(text, name, this.flags, this.limits(), this.terminal);
    if (!('kind' in content)) return content;
    const operand = { name, machine: content };
    if (this.alphabet === undefined) return operand;
    return { name, machine: withAlphabet(name, languageOf(operand), this.alphabet, this.limits()) };
  }

  private compile(
    name: string,
    { source, flags }: PatternLiteral,
    file: Operand | undefined,
  ): Operand {
    const { search, dialect } = this.flags;
    const options = { flags, dialect, mode: search ? 'search' : 'full', ...this.limits() } as const;
    return reading(name, source, () => {
      if (
        this.alphabet ||
        !file ||
        file.machine.kind === 'mealy' ||
        !lendsAlphabet(file.machine.alphabet, dialect)
      ) {
        const machine = fromRegex(source, { ...options, alphabet: this.alphabet });
        return { name, machine, note: this.alphabet ? undefined : noteOnTokens(file) };
      }
      const alphabet = widenAlphabet(file.machine.alphabet, source, options);
      const more =
        alphabet.size > file.machine.alphabet.size
          ? ', and the symbols that the pattern names'
          : '';
      const note = `In the pattern, any character means one of ${alphabet}: the alphabet of ${file.name}${more}.`;
      const machine = fromRegex(source, { ...options, alphabet });
      return { name, machine, note: search || WILDCARD.test(source) ? note : undefined };
    });
  }
}

/** The automaton of an operand. A Mealy machine is refused. */
export function languageOf({ name, machine }: Operand): Automaton<unknown> {
  if (machine.kind !== 'mealy') return machine;
  throw new Failure(
    `${name} is a Mealy machine, which gives outputs and has no language. ` +
      'You can minimize, convert or draw it, or compare it with another.',
  );
}

/** A pattern's characters are never a file's tokens, however alike the two look. */
function noteOnTokens(file: Operand | undefined): string | undefined {
  if (!file || file.machine.kind === 'mealy') return undefined;
  const { alphabet } = file.machine;
  if (isCharacters(alphabet) || alphabet.size >= Alphabet.codeUnits.size) return undefined;
  return (
    `The symbols of ${file.name} are ${alphabet}, but the pattern reads characters. ` +
    'To name a token, write it as <name> and add --dialect extended.'
  );
}

function nameOf(text: string): string {
  if (text === '-') return 'standard input';
  return text.length > MAX_NAME && parseLiteral(text) ? `${text.slice(0, MAX_NAME - 1)}…` : text;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
