import { RegExpSyntaxError, RegExpValidator } from '@eslint-community/regexpp';
import { type Flags, parseFlags } from './flags.js';
import { syntaxError } from './tokens.js';
import { TreeBuilder } from './tree-builder.js';
import type { Pattern } from './tree.js';

/** Parses an ECMAScript pattern, Annex B and inline modifiers included. */
export function parsePattern(source: string, flagText = ''): Pattern {
  const flags = parseFlags(flagText);
  const builder = new TreeBuilder(source, flags);
  validate(source, flags, builder);
  // Only the builder of the extended dialect makes the other kinds of node.
  return builder.finish() as Pattern;
}

/** Runs the grammar over `text`, and tells `builder` what it finds. */
export function validate(
  text: string,
  { unicode, unicodeSets }: Flags,
  builder: TreeBuilder,
): void {
  try {
    const mode = { unicode: unicode && !unicodeSets, unicodeSets };
    new RegExpValidator(builder).validatePattern(text, 0, text.length, mode);
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    // The message repeats the whole pattern before it gives the cause.
    const said = error.message.slice(`Invalid regular expression: /${text}/`.length);
    const cause = said.replace(/^[uv]?: (.)/, (_, first: string) => first.toLowerCase());
    throw syntaxError(cause, text, placeOf(cause, text.slice(0, error.index)));
  }
}

/** The grammar reads past a bad quantifier or property before it objects. This steps back. */
function placeOf(cause: string, read: string): number {
  if (/^nothing to repeat|quantifier$/.test(cause) && /[*+?}]$/.test(read)) {
    return /\}\??$/.test(read) ? Math.max(read.lastIndexOf('{'), 0) : read.length - 1;
  }
  if (cause === 'invalid property name') return Math.max(read.lastIndexOf('\\'), 0);
  return read.length;
}
