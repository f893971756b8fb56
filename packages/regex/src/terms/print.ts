import { LimitError } from '@finitary/core';
import { badArgument } from '@finitary/core/internal';
import { LONG_NUL, NUL } from './characters.js';
import type { ClassStyle } from './class-text.js';
import { foldTerm } from './fold.js';
import { DIALECTS, type Dialect } from './node.js';
import {
  type Form,
  Level,
  type Notation,
  type Operand,
  javascriptNotation,
  textbookNotation,
} from './notation.js';
import type { Regex } from './regex.js';
import { TOKENS, TRAITS, UNICODE } from './traits.js';

/** Sharing lets a small term stand for more text than a string can hold (2^29 characters). */
const MAX_TEXT = 50_000_000;
/** `RegExp` refuses a pattern with more capturing groups. */
const MAX_CAPTURES = 32_767;

/** The text of a node, with that of its operands filled in. */
interface Printed {
  /** A rope: engines join strings without copying them, so sharing survives. */
  readonly text: string;
  readonly level: number;
  readonly groups: number;
  readonly startsWithDigit: boolean;
  /** If the text ends in `\0`, the same text ending in `\x00`. */
  readonly beforeDigit: string | undefined;
}

/** How to write a term. */
export interface PrintOptions {
  readonly dialect: Dialect;
  /** Whether groups may be plain parentheses, which `RegExp` captures. Default: yes. */
  readonly capturing?: boolean;
  /** See {@link ClassStyle.ignoreCase}. */
  readonly ignoreCase?: boolean;
}

/** Writes a term. */
export function printTerm(
  term: Regex<unknown>,
  { dialect, capturing = true, ignoreCase = false }: PrintOptions,
): string {
  const traits = term[TRAITS];
  const style = { unicode: (traits & UNICODE) > 0, amongTokens: (traits & TOKENS) > 0, ignoreCase };
  const notation = notationOf(dialect, style);
  const { text, groups } = printIn(notation, term, capturing ? '(' : '(?:');
  const tooMany = capturing && groups >= MAX_CAPTURES && dialect === 'javascript';
  return tooMany ? printIn(notation, term, '(?:').text : text;
}

function notationOf(dialect: Dialect, style: ClassStyle): Notation {
  if (dialect === 'textbook') return textbookNotation;
  if (dialect === 'javascript' || dialect === 'extended') {
    return javascriptNotation(dialect === 'extended', style);
  }
  throw badArgument('dialect', DIALECTS, dialect);
}

function printIn(notation: Notation, root: Regex<unknown>, open: string): Printed {
  // The forms of the terms that the fold has entered and not yet left.
  const forms: Form[] = [];
  return foldTerm<unknown, Printed>(
    root,
    (_, operands) => fill(forms.pop() as Form, operands, open),
    (term) => {
      const form = notation(term.node);
      forms.push(form);
      return form.pieces.filter((p): p is Operand => typeof p !== 'string').map((p) => p.term);
    },
  );
}

function fill({ level, pieces }: Form, operands: readonly Printed[], open: string): Printed {
  let result = literal('');
  let next = 0;
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      result = join(result, piece === '()' ? group(literal(''), open) : literal(piece));
      continue;
    }
    let operand = operands[next++];
    if (operand.level < piece.level) operand = group(operand, open);
    // Doubling keeps a huge count cheap until the limit refuses it.
    for (let times = piece.times ?? 1; times > 0; times = Math.floor(times / 2)) {
      if (times % 2 === 1) result = join(result, operand);
      if (times > 1) operand = join(operand, operand);
    }
  }
  return { ...result, level };
}

function literal(text: string): Printed {
  return {
    text,
    level: Level.atom,
    groups: 0,
    startsWithDigit: text[0] >= '0' && text[0] <= '9',
    beforeDigit: text === NUL ? LONG_NUL : undefined,
  };
}

function group({ text, groups }: Printed, open: string): Printed {
  return { ...literal(open), text: `${open}${text})`, groups: groups + 1 };
}

function join(left: Printed, right: Printed): Printed {
  if (left.text.length === 0) return right;
  if (left.text.length + right.text.length > MAX_TEXT) {
    const message = `A pattern can have at most ${MAX_TEXT.toLocaleString('en-US')} characters.`;
    throw new LimitError(message, 'patternLength', MAX_TEXT);
  }
  const head = right.startsWithDigit ? (left.beforeDigit ?? left.text) : left.text;
  return {
    text: head + right.text,
    level: Level.concat,
    groups: left.groups + right.groups,
    startsWithDigit: left.startsWithDigit,
    beforeDigit: right.beforeDigit === undefined ? undefined : head + right.beforeDigit,
  };
}
