import { Alphabet } from '@finitary/core';
import { Failure } from '../terminal/exit.js';

/** Reads `--alphabet`: a JSON array, a character class, symbols between commas, or characters. */
export function parseAlphabet(text: string): Alphabet<string> {
  const symbols = symbolsIn(text);
  if (symbols.length > 0 && !symbols.includes('')) return Alphabet.from(symbols);
  throw new Failure(
    '--alphabet has an empty symbol, or none. To have a comma among them, write ["a",","].',
  );
}

function symbolsIn(text: string): string[] {
  if (/^\[\s*".*\]$/s.test(text)) return parseOrFail(() => jsonStrings(text));
  if (/^\[.+\]$/s.test(text)) return parseOrFail(() => classMembers(text));
  return text.length > 1 && text.includes(',') ? text.split(',').map((s) => s.trim()) : [...text];
}

function jsonStrings(text: string): string[] {
  const symbols = JSON.parse(text) as unknown[];
  if (symbols.every((symbol) => typeof symbol === 'string')) return symbols;
  throw new Error('Every symbol must be a string');
}

function classMembers(text: string): string[] {
  const member = new RegExp(`^${text}$`, 'u');
  const members: string[] = [];
  for (const character of Alphabet.codePoints) if (member.test(character)) members.push(character);
  return members;
}

function parseOrFail(parse: () => string[]): string[] {
  try {
    return parse();
  } catch (error) {
    throw new Failure(`--alphabet: ${(error as Error).message}.`);
  }
}
