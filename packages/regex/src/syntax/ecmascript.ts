import { RegExpSyntaxError, RegExpValidator } from '@eslint-community/regexpp';
import { ParseError } from '@finitary/core';
import { positionAt } from '@finitary/core/internal';
import { type Flags, parseFlags } from './flags.js';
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
    const cause = error.message.slice(`Invalid regular expression: /${text}/`.length);
    const reason = `Invalid pattern: ${cause.replace(/^[uv]?: (.)/, (_, c) => c.toLowerCase())}`;
    throw new ParseError(reason, positionAt(text, Math.min(error.index, text.length)));
  }
}
