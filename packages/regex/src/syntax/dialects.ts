import { ArgumentError } from '@finitary/core';
import { badArgument, describeValue } from '@finitary/core/internal';
import { DIALECTS, type Dialect } from '../terms/node.js';
import { parsePattern } from './ecmascript.js';
import { parseExtended } from './extended.js';
import { parseFlags } from './flags.js';
import { parseTextbook } from './textbook.js';
import type { ExtendedNode, Pattern } from './tree.js';

/** How to read the text of a pattern. */
export interface ParseRegexOptions {
  /** The flags of a `RegExp`, such as `'iu'`. Given with a `RegExp`, they replace its own. */
  readonly flags?: string;
  /** The notation. Default: `'javascript'`. */
  readonly dialect?: Dialect;
}

/** Parses a pattern of any dialect. */
export function parseInDialect(
  pattern: string | RegExp,
  flags: string | undefined,
  dialect: Dialect = 'javascript',
): Pattern<ExtendedNode> {
  if (isRegExp(pattern)) return parseInDialect(pattern.source, flags ?? pattern.flags, dialect);
  if (typeof pattern !== 'string') {
    const message = `A pattern must be a string or a RegExp, but is ${describeValue(pattern)}.`;
    throw new ArgumentError(message, 'pattern');
  }
  if (dialect === 'javascript') return parsePattern(pattern, flags);
  if (dialect === 'extended') return parseExtended(pattern, parseFlags(flags ?? ''));
  if (dialect === 'textbook') return parseTextbook(pattern, parseFlags(flags ?? ''));
  throw badArgument('dialect', DIALECTS, dialect);
}

/** Unlike `instanceof`, this also knows a `RegExp` from another frame or context. */
function isRegExp(value: unknown): value is RegExp {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object RegExp]';
}
