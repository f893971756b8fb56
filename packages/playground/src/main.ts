// Puts the page together, and keeps its address and its state in step.

import { Engine } from './engine.js';
import { EXAMPLES } from './state/examples.js';
import { readLink, writeLink } from './state/link.js';
import { BLANK, type Settings, type View } from './state/settings.js';
import { Store } from './state/store.js';
import { copyOnClick } from './ui/clipboard.js';
import { byId } from './ui/dom.js';
import { mountTabs } from './ui/tabs.js';
import { mountTheme } from './ui/theme.js';
import { compareView } from './views/compare.js';
import { exploreView } from './views/explore.js';
import { matchView } from './views/match.js';
import { Panel } from './views/panel.js';

/** Browsers refuse to change the address at the rate of fast typing. */
const ADDRESS_DELAY_MS = 300;
const VIEWS: View[] = ['compare', 'explore', 'match'];

const engine = new Engine();
const page = new Store<{ view: View }>({ view: 'compare' });
const stores: { [V in View]: Store<Settings[V]> } = {
  compare: firstExample('compare'),
  explore: firstExample('explore'),
  match: firstExample('match'),
};
const notice = byId('notice');
let addressTimer: number | undefined;

function firstExample<V extends View>(view: V): Store<Settings[V]> {
  return new Store({ ...BLANK[view], ...Object.values(EXAMPLES[view])[0] });
}

function open<V extends View>(view: V, settings: Settings[V]): void {
  stores[view].set(settings);
  page.set({ view });
}

function readAddress(): void {
  if (location.hash === '') return;
  const link = readLink(location.hash);
  if (typeof link !== 'string') return open(link.view, link.settings);
  clearTimeout(addressTimer);
  notice.textContent = link;
}

/** Returns whether the state fits in the address. */
function writeAddress(): boolean {
  const { view } = page.value;
  const fragment = writeLink({ view, settings: stores[view].value });
  history.replaceState(null, '', fragment ?? location.pathname + location.search);
  notice.textContent = fragment ? '' : 'This input is too large for a link. A reload will lose it.';
  return fragment !== undefined;
}

function scheduleAddress(): void {
  clearTimeout(addressTimer);
  addressTimer = setTimeout(writeAddress, ADDRESS_DELAY_MS);
}

/** Opens a pattern in Explore, as a step that the Back button undoes. */
function explore(settings: Partial<Settings['explore']>): void {
  if (writeAddress()) history.pushState(null, '', location.href);
  open('explore', { ...BLANK.explore, ...settings });
  writeAddress();
  byId('explore-tab').focus();
}

readAddress();
mountTheme(byId('theme'));
mountTabs(VIEWS, page);
compareView(new Panel('compare', stores.compare, page, engine), explore);
exploreView(new Panel('explore', stores.explore, page, engine));
matchView(new Panel('match', stores.match, page, engine));
copyOnClick(byId('share'), () => (writeAddress() ? location.href : undefined));

for (const store of [page, ...Object.values(stores)]) store.watch(scheduleAddress);
// The address stays as it came until something changes.
clearTimeout(addressTimer);
addEventListener('hashchange', readAddress);

// A file that misses its field must not take the place of the page.
for (const name of ['dragover', 'drop'] as const) {
  addEventListener(name, (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
}
