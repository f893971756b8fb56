// Form controls, each tied to one setting.

import type { Store } from '../state/store.js';
import { el } from './dom.js';

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** The attributes of a field whose text is no prose. */
export const VERBATIM = { spellcheck: 'false', autocapitalize: 'off', autocomplete: 'off' };

/** Keeps a control and a setting equal. */
export function bind<S extends object, C extends Control>(
  control: C,
  store: Store<S>,
  key: keyof S,
): C {
  control.addEventListener('input', () => store.set({ [key]: control.value } as Partial<S>));
  store.watch((settings) => {
    if (control.value !== settings[key]) control.value = String(settings[key]);
  });
  return control;
}

/** A labelled menu. `titles` has the title of each value. */
export function menu<S extends object>(
  label: string,
  store: Store<S>,
  key: keyof S,
  titles: Record<string, string>,
): HTMLElement {
  const options = Object.entries(titles).map(([value, title]) => el('option', { value }, title));
  const select = el('select', { 'aria-label': label }, ...options);
  return el('label', { class: 'menu' }, label, bind(select, store, key));
}

/** The menu of pattern dialects. */
export function dialectMenu<S extends { dialect: string }>(store: Store<S>): HTMLElement {
  return menu('Syntax', store, 'dialect', {
    javascript: 'JavaScript',
    extended: 'Extended: & and ~',
    textbook: 'Textbook: + is “or”',
  });
}

/** The menu that says how much of a word a pattern must match. */
export function modeMenu<S extends { mode: string }>(store: Store<S>): HTMLElement {
  return menu('Matches', store, 'mode', { full: 'the whole word', search: 'anywhere in it' });
}
