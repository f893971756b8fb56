// A label has escapes of its own, on top of those of the string that holds it: `\n`, `\\`, `\N`
// for the node's id, and HTML entities such as `&amp;`.

import { KEYWORD } from './atoms.js';

const ENTITIES = new Map(
  Object.entries({
    ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' },
    ...{ alpha: 'α', beta: 'β', gamma: 'γ', delta: 'δ', epsilon: 'ε', lambda: 'λ', Lambda: 'Λ' },
    ...{ sigma: 'σ', Sigma: 'Σ', tau: 'τ', not: '¬', and: '∧', or: '∨', rarr: '→', empty: '∅' },
  }),
);
const ENTITY = /&(?:#(\d{1,7})|#[xX]([\da-fA-F]{1,6})|(\w+));/g;
/** Older Graphviz refuses a string of more than 16,384 bytes, and a character can take four. */
const LONG_STRING_PIECES = /(?:\\[^]|[^]){1,2000}/gu;

/** The text that Graphviz shows for a label, with line breaks as `\n`. */
export function displayedText(label: string, html: boolean, id: string): string {
  let text = label;
  if (html) {
    text = text.replace(/\s+/g, ' ').replace(/<br\b[^<>]*>|<\/tr>/gi, '\n');
    text = text.replace(/<[^<>]*>/g, '').trim();
  } else if (text.includes('\\')) {
    // Other escapes stay, since dk.brics means something by `\u0022`.
    text = text.replace(/\\([\\nlrN])/g, (_, c: string) =>
      c === '\\' ? c : c === 'N' ? id : '\n',
    );
  }
  return text.includes('&') ? text.replace(ENTITY, decodeEntity) : text;
}

function decodeEntity(entity: string, decimal?: string, hex?: string, name?: string): string {
  if (name !== undefined) return ENTITIES.get(name) ?? entity;
  const code = hex === undefined ? Number(decimal) : parseInt(hex, 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
}

/** The DOT id that Graphviz displays as `text`, in quotes unless it is a plain word or number. */
export function quote(text: string): string {
  if (/^(?:[a-z_]\w{0,99}|\d{1,99})$/i.test(text) && !KEYWORD.test(text)) return text;
  const escaped = text
    .replace(/["\\]/g, '\\$&')
    .replaceAll('\n', '\\n')
    .replace(/&(?=#?\w*;)/g, '&amp;');
  if (escaped.length <= 2000) return `"${escaped}"`;
  return `"${escaped.match(LONG_STRING_PIECES)?.join('" + "')}"`;
}
