import type { Relation } from '@finitary/ops';
import type { Printed, Region, RegionName } from '../protocol.js';
import { type Settings, operandOf, settingsOf } from '../state/settings.js';
import { dialectMenu, modeMenu } from '../ui/controls.js';
import { type Child, button, el, fill } from '../ui/dom.js';
import { OperandField } from '../ui/operand-field.js';
import { patternBox } from '../ui/pattern-box.js';
import { problemBox } from '../ui/problem.js';
import type { Panel } from './panel.js';
import { Venn } from './venn.js';

type Explore = (settings: Partial<Settings['explore']>) => void;

const VERDICTS: Record<Relation, [title: string, meaning: string]> = {
  equal: ['They are equal', 'Both match exactly the same words.'],
  subset: ['Left is a subset of right', 'Right matches every word that left does, and more.'],
  superset: ['Left is a superset of right', 'Left matches every word that right does, and more.'],
  disjoint: ['They are disjoint', 'No word matches both.'],
  overlap: [
    'They overlap',
    'Some words match both, and each matches words that the other does not.',
  ],
};

const REGIONS: [RegionName, string][] = [
  ['onlyLeft', 'Only left'],
  ['both', 'Both'],
  ['onlyRight', 'Only right'],
];

/** Compare: the relation of two languages, and the words in each part of their Venn diagram. */
export function compareView(panel: Panel<'compare'>, explore: Explore): void {
  const { store } = panel;
  const venn = new Venn();
  const verdict = el('div', { role: 'status' });
  const regions = el('div', { class: 'regions' });
  const summary = el('div', { class: 'verdict' }, venn.element, verdict);
  const result = el('div', { class: 'card', hidden: true }, summary, regions);
  const swap = button('⇄ Swap', () =>
    store.set({
      ...settingsOf('left', operandOf(store.value, 'right')),
      ...settingsOf('right', operandOf(store.value, 'left')),
    }),
  );

  panel.mount({
    fields: [
      new OperandField(store, 'left', 'Left', 'compare-left'),
      new OperandField(store, 'right', 'Right', 'compare-right'),
    ],
    options: [dialectMenu(store), modeMenu(store), swap],
    result,
    show(answer) {
      result.hidden = !answer;
      if (!answer) return;
      const [title, meaning] = VERDICTS[answer.relation];
      venn.show(answer.relation);
      if (verdict.textContent !== title + meaning) {
        fill(verdict, el('h3', {}, title), el('p', {}, meaning));
      }
      const columns = REGIONS.map(([name, heading]) => {
        const region = answer.regions[name];
        const count = el('small', {}, region ? region.count : 'no words');
        const head = el('div', { class: 'row spread' }, el('h4', {}, heading), count);
        const body = region ? describe(region, explore) : [el('p', { class: 'none' }, '∅')];
        return el('div', { class: `region ${name}` }, head, ...body);
      });
      fill(regions, ...columns);
    },
  });
}

function describe({ witness, pattern }: Region, explore: Explore): Child[] {
  const open = ({ source, flags, dialect }: Printed): HTMLElement =>
    button('Explore', () => explore({ pattern: source, patternFlags: flags, dialect }));
  return [
    el('h5', {}, witness === '""' ? 'A shortest word: the empty one' : 'A shortest word'),
    el('code', { class: 'witness' }, witness),
    el('h5', {}, 'All of them'),
    !pattern && el('p', { class: 'pending' }, 'Working…'),
    pattern?.problem && problemBox(pattern.problem),
    pattern?.value && patternBox(pattern.value, open(pattern.value)),
  ];
}
