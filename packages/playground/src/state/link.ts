// A link holds one view in its fragment, which browsers send to no server:
// `#v=1&view=compare&left=a%2B&right=a*`. Settings with their blank value are left out.

import { BLANK, CHOICES, type Settings, type View } from './settings.js';

const VERSION = '1';
/** Safari, the strictest browser, takes addresses of about 80,000 characters. */
const MAX_LENGTH = 64_000;

/** A view with its settings. */
export interface Link<V extends View = View> {
  readonly view: V;
  readonly settings: Settings[V];
}

/** The fragment for a link, or `undefined` if it would be too long. */
export function writeLink({ view, settings }: Link): string | undefined {
  const blank = new Map(Object.entries(BLANK[view]));
  const entries = Object.entries(settings).filter(([name, value]) => value !== blank.get(name));
  if (entries.some(([, value]) => value.length > MAX_LENGTH)) return undefined;
  const fragment = `#${new URLSearchParams([['v', VERSION], ['view', view], ...entries])}`;
  return fragment.length <= MAX_LENGTH ? fragment : undefined;
}

/** The link in a fragment, or a sentence that says why it cannot be opened. */
export function readLink(fragment: string): Link | string {
  const fields = new URLSearchParams(fragment.slice(1));
  const [version, view] = [fields.get('v'), fields.get('view') ?? ''];
  if (Number(version) > Number(VERSION)) return 'This link needs a newer release of Finitary.';
  if (version !== VERSION || !isView(view)) return 'This link is damaged: it names no view.';
  const settings = { ...BLANK[view] };
  for (const [name, value] of fields) {
    if (!Object.hasOwn(settings, name)) continue;
    if (CHOICES[name]?.includes(value) === false) {
      return `This link is damaged: its ${name} is none of ${CHOICES[name].join(', ')}.`;
    }
    Object.assign(settings, { [name]: value });
  }
  return { view, settings };
}

function isView(name: string): name is View {
  return Object.hasOwn(BLANK, name);
}
