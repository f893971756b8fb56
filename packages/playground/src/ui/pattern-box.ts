import type { Printed } from '../protocol.js';
import { copyOnClick } from './clipboard.js';
import { type Child, el } from './dom.js';

/** A pattern that was worked out, with a button to copy it, and any other actions. */
export function patternBox({ source, flags }: Printed, ...actions: Child[]): HTMLElement {
  const copy = copyOnClick(el('button', {}, 'Copy'), () => source);
  const needs = flags !== '' && el('small', {}, `with the flag ${flags}`);
  return el(
    'div',
    { class: 'printed' },
    el('code', {}, source),
    el('div', { class: 'row' }, copy, ...actions, needs),
  );
}
