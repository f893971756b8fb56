import { Engine } from '../engine.js';
import type { Format } from '../protocol.js';
import type { Settings } from '../state/settings.js';
import type { Store } from '../state/store.js';
import { button, el, fill } from '../ui/dom.js';
import { problemBox } from '../ui/problem.js';

const EXTENSIONS: Record<Format, string> = { svg: 'svg', dot: 'dot', json: 'json', jflap: 'jff' };
/** Time enough for the browser to have read the file. */
const KEEP_MS = 60_000;

/** Buttons that save the stage on show. Problems appear in `trouble`. */
export function downloads(store: Store<Settings['explore']>, trouble: HTMLElement): HTMLElement {
  // A worker of its own, so that a download and a keystroke do not cancel each other.
  const engine = new Engine();
  const buttons = (Object.keys(EXTENSIONS) as Format[]).map((format) => {
    const control = button(format.toUpperCase(), () => {
      const name = `${store.value.stage}.${EXTENSIONS[format]}`;
      engine.run(
        'download',
        { ...store.value, format },
        {
          answer({ value, problem }) {
            fill(trouble, problem && problemBox(problem));
            if (value !== undefined) save(name, value);
          },
        },
      );
    });
    // Patterns on edges fit only in a picture.
    const isPicture = format === 'svg' || format === 'dot';
    store.watch(({ stage }) => (control.disabled = stage === 'regex' && !isPicture));
    return control;
  });
  store.watch(() => fill(trouble));
  const attributes = { class: 'row downloads', role: 'group', 'aria-label': 'Download' };
  return el('div', attributes, el('span', {}, 'Download'), ...buttons);
}

function save(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  el('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
