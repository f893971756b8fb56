import type { Elimination } from '../protocol.js';
import type { Settings } from '../state/settings.js';
import type { Store } from '../state/store.js';
import { amount } from '../text.js';
import { button, el, fill } from '../ui/dom.js';
import { patternBox } from '../ui/pattern-box.js';

/** The controls of state elimination. */
export class Eliminator {
  readonly element: HTMLElement;
  private readonly choice = el('select', { 'aria-label': 'State to eliminate' });
  private readonly status = el('div', { class: 'status', role: 'status' });
  private readonly result = el('div');
  private progress: Elimination | undefined;

  constructor(
    private readonly store: Store<Settings['explore']>,
    onChoose: (state: number) => void,
  ) {
    this.choice.addEventListener('input', () => onChoose(Number(this.choice.value)));
    const eliminate = button('Eliminate', () => this.eliminate(Number(this.choice.value)));
    eliminate.className = 'primary';
    const undo = (): void =>
      store.set({ eliminated: store.value.eliminated.replace(/\.?\d+$/, '') });
    const controls = el(
      'div',
      { class: 'row' },
      el('label', { class: 'menu' }, 'State', this.choice),
      eliminate,
      button('Undo', undo),
      button('Reset', () => store.set({ eliminated: '' })),
    );
    const row = el('div', { class: 'row spread' }, controls, this.status);
    this.element = el('div', { class: 'controls' }, row, this.result);
  }

  /** Shows how far the elimination has come. */
  show(progress: Elimination | undefined): void {
    this.progress = progress;
    const { remaining = [], next, result } = progress ?? {};
    const options = remaining.map(({ state, name }) =>
      el('option', { value: state, selected: state === next }, name),
    );
    fill(this.choice, ...options).disabled = next === undefined;
    const left = `${amount(remaining.length, 'state')} to go`;
    fill(this.status, progress && (result ? 'Done: this pattern is the language' : left));
    fill(this.result, result && patternBox(result));
  }

  /** Eliminates a state, if it is one that remains. */
  eliminate(state: number): void {
    if (!this.progress?.remaining.some((it) => it.state === state)) return;
    this.store.set({ eliminated: [...this.progress.eliminated, state].join('.') });
  }
}
