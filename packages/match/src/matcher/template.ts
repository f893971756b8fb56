import { joinText } from '../text-builder.js';
import type { Match } from './match.js';

/** Writes the replacement for a match. `` $` `` and `$'` need the whole text. */
export type Template = (match: Match, text: string) => string;

const REFERENCE = /\$(?:[$&`']|\d\d?)/y;

/** Reads a replacement as `String.prototype.replace` does, for a pattern with the given groups. */
export function parseTemplate(
  template: string,
  groupCount: number,
  names: readonly string[],
): Template {
  const parts: (string | Template)[] = [];
  const lastBracket = template.lastIndexOf('>');
  let copied = 0;
  for (let at = 0; (at = template.indexOf('$', at)) >= 0;) {
    const named = template[at + 1] === '<' && names.length > 0 && at < lastBracket;
    const [part, length] = named
      ? nameAt(template, at, names)
      : referenceAt(template, at, groupCount);
    parts.push(template.slice(copied, at), part);
    copied = at += length;
  }
  parts.push(template.slice(copied));
  return (match, text) => {
    let result = '';
    for (const part of parts) {
      result = joinText(result, typeof part === 'string' ? part : part(match, text));
    }
    return result;
  };
}

type Reference = [meaning: string | Template, length: number];

function nameAt(template: string, at: number, names: readonly string[]): Reference {
  const name = template.slice(at + 2, template.indexOf('>', at));
  return [names.includes(name) ? (match) => match.group(name) ?? '' : '', name.length + 3];
}

function referenceAt(template: string, at: number, groupCount: number): Reference {
  REFERENCE.lastIndex = at;
  const mark = REFERENCE.exec(template)?.[0].slice(1) ?? '';
  if (mark === '$') return ['$', 2];
  if (mark === '&') return [(match) => match.text, 2];
  if (mark === '`') return [(match, text) => text.slice(0, match.start), 2];
  if (mark === "'") return [(match, text) => text.slice(match.end), 2];
  const digits = Number(mark) > groupCount ? mark[0] : mark;
  const index = Number(digits);
  if (index === 0 || index > groupCount) return ['$', 1];
  return [(match) => match.group(index) ?? '', 1 + digits.length];
}
