import type { View } from '../state/settings.js';
import type { Store } from '../state/store.js';
import { byId } from './dom.js';

/** Makes the tabs choose the view, by pointer and by the arrow keys, Home and End. */
export function mountTabs(views: readonly View[], page: Store<{ view: View }>): void {
  views.forEach((view, index) => {
    const tab = byId(`${view}-tab`);
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % views.length,
      Home: 0,
      End: -1,
    };
    tab.addEventListener('click', () => page.set({ view }));
    tab.addEventListener('keydown', (event) => {
      const target = targets[event.key];
      if (target === undefined || event.altKey) return;
      event.preventDefault();
      page.set({ view: views.at(target) });
      byId(`${page.value.view}-tab`).focus();
    });
    page.watch(({ view: chosen }) => {
      tab.setAttribute('aria-selected', String(view === chosen));
      tab.tabIndex = view === chosen ? 0 : -1;
      byId(view).hidden = view !== chosen;
    });
  });
}
