import { forEachLine } from '../reading/lines.js';
import type { Source } from '../reading/source.js';

const OPEN_STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*`;
/** A string in quotes, which may lack its end; an operator; or a word. */
const TOKEN = new RegExp(String.raw`${OPEN_STRING}"?|[&|!()]|[^\s&|!()"]+`, 'gs');
const UNCLOSED = new RegExp(`^${OPEN_STRING}$`, 's');

/**
 * Visits each line of a Mata file as its tokens, with their quotes still on. Comments are left
 * out, and a line that ends in a backslash is joined to the next.
 */
export function forEachStatement(
  source: Source,
  visit: (tokens: string[], offset: number) => void,
): void {
  let pending = '';
  let start = 0;
  const flush = (): void => {
    const tokens: string[] = pending.match(TOKEN) ?? [];
    const comment = pending.includes('#') ? tokens.indexOf('#') : -1;
    if (comment >= 0) tokens.length = comment;
    if (pending.includes('"') && tokens.some((token) => UNCLOSED.test(token)))
      throw source.malformed('This line has a string that is never closed.', start);
    pending = '';
    if (tokens.length > 0) visit(tokens, start);
  };
  forEachLine(source, (line, offset) => {
    if (pending === '') start = offset;
    if (line.startsWith('#')) return;
    const continued = line.endsWith('\\');
    pending += continued ? `${line.slice(0, -1)} ` : line;
    if (!continued) flush();
  });
  flush();
}

/** Whether a token is one of `& | ! ( )`. */
export function isOperator(token: string): boolean {
  return token.length === 1 && '&|!()'.includes(token);
}

/** The truth value that a token spells, if it does. */
export function constantOf(token: string): boolean | undefined {
  return /^\\?(true|false)$/.test(token) ? token.endsWith('true') : undefined;
}

/** The name that a token stands for. */
export function unquote(token: string): string {
  return token.startsWith('"') ? token.slice(1, -1).replace(/\\(["\\])/g, '$1') : token;
}

/** The token for a name that has no line break. */
export function quote(name: string): string {
  const bare = /^[\w.+\-=<>:,/*']+$/.test(name) && constantOf(name) === undefined;
  return bare ? name : `"${name.replace(/["\\]/g, '\\$&')}"`;
}
