import type { Matched, Span } from '../protocol.js';
import { amount, reveal, shorten } from '../text.js';
import { VERBATIM, bind, dialectMenu } from '../ui/controls.js';
import { el, fill } from '../ui/dom.js';
import { OperandField } from '../ui/operand-field.js';
import { groupClass, highlight } from './highlight.js';
import type { Panel } from './panel.js';

const MAX_ROWS = 100;
const MAX_CELL_LENGTH = 80;

/** Match: a text with its matches highlighted in place, and a table of their groups. */
export function matchView(panel: Panel<'match'>): void {
  const { store } = panel;
  const text = bind(el('textarea', { ...VERBATIM, id: 'match-text' }), store, 'text');
  // The highlights lie under the text area, in a copy of its text that also gives it its height.
  const backdrop = el('div', { class: 'backdrop', 'aria-hidden': 'true' });
  const count = el('span', { class: 'status', role: 'status' });
  const table = el('div', {
    class: 'matches',
    tabindex: 0,
    role: 'region',
    'aria-label': 'Matches',
  });
  const result = el(
    'div',
    { class: 'card matcher' },
    el('div', { class: 'row spread' }, el('label', { for: text.id }, 'Text'), count),
    el('div', { class: 'editor' }, backdrop, text),
    table,
  );

  panel.mount({
    fields: [new OperandField(store, 'pattern', 'Pattern', 'match-pattern')],
    options: [dialectMenu(store)],
    result,
    show(answer) {
      const subject = store.value.text;
      fill(backdrop, ...highlight(subject, answer?.matches ?? []), '\n');
      fill(count, answer && summary(answer));
      fill(table, answer && tableOf(subject, answer)).hidden = !answer?.count;
    },
  });
}

function summary({ count, matches }: Matched): string {
  const total = count === 0 ? 'No match' : amount(count, 'match', 'matches');
  if (matches.length === count) return total;
  return `${total}; the first ${matches.length.toLocaleString('en-US')} are highlighted`;
}

function tableOf(text: string, { count, groups, matches }: Matched): HTMLElement {
  const cell = (span: Span | undefined): HTMLElement => {
    if (!span || span[0] === span[1])
      return el('td', {}, el('small', {}, span ? 'empty' : 'unset'));
    return el('td', {}, el('code', {}, reveal(shorten(text.slice(...span), MAX_CELL_LENGTH))));
  };
  const titles = groups.map((title, i) => el('span', { class: groupClass(i) }, title));
  const head = ['Position', 'Match', ...titles].map((title) => el('th', { scope: 'col' }, title));
  const rows = matches
    .slice(0, MAX_ROWS)
    .map(({ span, groups }) =>
      el('tr', {}, el('td', {}, span.join('–')), cell(span), ...groups.map(cell)),
    );
  return el(
    'table',
    {},
    count > MAX_ROWS && el('caption', {}, `The first ${MAX_ROWS} matches`),
    el('thead', {}, el('tr', {}, ...head)),
    el('tbody', {}, ...rows),
  );
}
