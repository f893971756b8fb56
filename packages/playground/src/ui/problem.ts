import { positionAt } from '@finitary/core/internal';
import type { Problem } from '../protocol.js';
import { reveal } from '../text.js';
import { type Child, el } from './dom.js';

/** How much of a line is shown on each side of a fault. */
const CONTEXT = 24;
const TITLES = { input: '', limit: 'Limit reached. ', bug: 'Something went wrong. ' };

/** A box that explains a problem. */
export function problemBox({ kind, message }: Problem, ...details: Child[]): HTMLElement {
  const text = el('p', {}, el('strong', {}, TITLES[kind]), message);
  return el('div', { class: `problem ${kind}`, role: 'alert' }, text, ...details);
}

/** The line of a text around an offset, with the character there marked. */
export function excerpt(text: string, offset: number): HTMLElement {
  const { line, column } = positionAt(text, offset);
  const before = text.slice(offset - Math.min(column - 1, CONTEXT), offset);
  const [fault = ' ', ...after] = text.slice(offset, offset + CONTEXT).split(/[\r\n]/)[0];
  const place = /[\r\n]/.test(text) ? `line ${line}, column ${column}` : `column ${column}`;
  return el(
    'span',
    { class: 'excerpt' },
    el('code', {}, reveal(before), el('mark', {}, reveal(fault)), reveal(after.join(''))),
    el('small', {}, place),
  );
}
