// `JSON.parse` is fast, but it says little about a fault, nothing about where a value stands, and
// it keeps the last of two equal keys without a word. This scanner fills those gaps.

import { describeValue } from '@finitary/core/internal';
import { type Source, checkNesting } from '../reading/source.js';

/** The keys and indices that lead to a value. */
export type Path = readonly (string | number)[];

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Checks the whole text, and returns the offset of the deepest value that lies on `path`. */
export function scanJson(source: Source, path: Path = []): number {
  const { text } = source;
  let at = 0;
  let found = 0;

  function eat(token: RegExp): boolean {
    token.lastIndex = at;
    if (!token.test(text)) return false;
    at = token.lastIndex;
    return true;
  }

  function skip(character: string): boolean {
    eat(SPACE);
    if (text[at] !== character) return false;
    at++;
    return true;
  }

  function fail(expected: string): never {
    const got = at < text.length ? describeValue(text[at]) : 'the end of the text';
    throw source.malformed(`Expected ${expected} in the JSON, but found ${got}.`, at);
  }

  function restOfString(): void {
    while (text[at] !== '"') {
      if (!(text.charCodeAt(at) >= 0x20)) fail('a closing quote');
      if (text[at] !== '\\') at++;
      else if (!eat(ESCAPE)) fail('an escape such as \\\\ or \\n');
    }
    at++;
  }

  function key(seen: Set<string>): string {
    if (!skip('"')) fail('a key in double quotes');
    const start = at - 1;
    restOfString();
    const name = JSON.parse(text.slice(start, at)) as string;
    if (seen.has(name))
      throw source.malformed(`The key ${describeValue(name)} is repeated.`, start);
    seen.add(name);
    if (!skip(':')) fail('":"');
    return name;
  }

  function value(depth: number, onPath: boolean): void {
    checkNesting(depth);
    eat(SPACE);
    if (onPath) found = at;
    const close = skip('[') ? ']' : skip('{') ? '}' : undefined;
    if (close === undefined) {
      if (skip('"')) restOfString();
      else if (!eat(LITERAL)) fail('a value');
    } else if (!skip(close)) {
      const seen = close === '}' ? new Set<string>() : undefined;
      let index = 0;
      do {
        const step = seen ? key(seen) : index++;
        value(depth + 1, onPath && path[depth] === step);
      } while (skip(','));
      if (!skip(close)) fail(`"," or "${close}"`);
    }
  }

  value(0, true);
  eat(SPACE);
  if (at < text.length) fail('nothing more');
  return found;
}
