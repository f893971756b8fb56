import type { Engine } from '../engine.js';
import type { Answers, Inputs, Outcome, Problem } from '../protocol.js';
import { EXAMPLES } from '../state/examples.js';
import { BLANK, type Settings, type View } from '../state/settings.js';
import type { Store } from '../state/store.js';
import { button, byId, el, fill } from '../ui/dom.js';
import { problemBox } from '../ui/problem.js';

interface Field {
  readonly key: string;
  readonly element: HTMLElement;
  report(problem: Problem | undefined): void;
}

/** What a view is made of. */
export interface Parts<V extends View> {
  readonly fields: readonly Field[];
  readonly options: readonly HTMLElement[];
  readonly result: HTMLElement;
  /** Shows an answer, or that there is none. */
  show(answer: Answers[V] | undefined): void;
}

/** What the views share: operands, options and examples above a result that follows them. */
export class Panel<V extends View> {
  constructor(
    private readonly view: V,
    readonly store: Store<Settings[V]>,
    private readonly page: Store<{ view: View }>,
    private readonly engine: Engine,
  ) {}

  /** Lays the view out, and from then on runs its job at each change while it is in sight. */
  mount({ fields, options, result, show }: Parts<V>): void {
    const section = byId(this.view);
    const trouble = el('div');
    const notes = el('div', { class: 'notes' });
    const inputs = el(
      'div',
      { class: 'card inputs' },
      el('div', { class: 'operands' }, ...fields.map(({ element }) => element)),
      el('div', { class: 'row' }, ...options),
    );
    section.append(inputs, this.examples(), trouble, result, notes);
    result.classList.add('result');

    const answer = ({ value, problem }: Outcome<Answers[V]>): void => {
      const blamed = fields.find(({ key }) => key === problem?.operand);
      for (const field of fields) field.report(field === blamed ? problem : undefined);
      fill(trouble, problem && !blamed && problemBox(problem));
      const remarks = value && 'notes' in value ? value.notes : [];
      fill(notes, ...remarks.map((note) => el('p', {}, note)));
      section.classList.remove('stale');
      show(value);
    };
    const done = (): void => section.setAttribute('aria-busy', 'false');
    const refresh = (): void => {
      if (this.page.value.view !== this.view) return;
      section.setAttribute('aria-busy', 'true');
      section.classList.add('stale');
      this.engine.run(this.view, this.store.value as Inputs[V], { answer, done });
    };
    this.store.watch(refresh);
    this.page.watch(refresh);
  }

  private examples(): HTMLElement {
    const buttons = Object.entries(EXAMPLES[this.view]).map(([title, settings]) =>
      button(title, () => this.store.set({ ...BLANK[this.view], ...settings })),
    );
    const attributes = { class: 'row examples', role: 'group', 'aria-label': 'Examples' };
    return el('div', attributes, el('span', {}, 'Try'), ...buttons);
  }
}
