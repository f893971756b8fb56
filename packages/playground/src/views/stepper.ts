import type { Frame, Outcome, Run } from '../protocol.js';
import type { Settings } from '../state/settings.js';
import type { Store } from '../state/store.js';
import { amount } from '../text.js';
import { VERBATIM, bind } from '../ui/controls.js';
import { button, el, fill } from '../ui/dom.js';
import type { Picture } from '../ui/picture.js';
import { problemBox } from '../ui/problem.js';

const STEP_MS = 650;

/** Steps or plays a word through the picture. */
export class Stepper {
  readonly element: HTMLElement;
  private readonly tape = el('div', { class: 'tape' });
  private readonly status = el('div', { class: 'status', role: 'status' });
  private readonly play = button('Play', () => (this.timer ? this.pause() : this.start()));
  private run: Run | undefined;
  /** The number of symbols read. */
  private position = 0;
  private timer: number | undefined;

  constructor(
    store: Store<Settings['explore']>,
    private readonly picture: Picture,
  ) {
    const word = bind(el('input', { ...VERBATIM, id: 'explore-word' }), store, 'word');
    word.addEventListener('keydown', ({ key }) => key === 'Enter' && this.start());
    this.play.className = 'primary';
    const controls = el(
      'div',
      { class: 'row' },
      el('label', { for: word.id }, 'Word'),
      el('div', { class: 'box' }, word),
      el(
        'div',
        { class: 'row' },
        button('Start', () => this.jump(0)),
        button('Back', () => this.jump(this.position - 1)),
        button('Step', () => this.jump(this.position + 1)),
        this.play,
      ),
    );
    const progress = el('div', { class: 'row spread' }, this.tape, this.status);
    this.element = el('div', { class: 'controls' }, controls, progress);
  }

  /** Takes a run. A new word is shown at its end, and the same word keeps its position. */
  show(outcome: Outcome<Run> | undefined): void {
    const before = this.run?.symbols;
    this.run = outcome?.value;
    const symbols = this.run?.symbols ?? [];
    const cells = symbols.map((symbol, i) =>
      el('span', { onclick: () => this.jump(i + 1) }, symbol === ' ' ? '␣' : symbol),
    );
    fill(this.tape, ...cells);
    fill(this.status, outcome?.problem && problemBox(outcome.problem));
    this.picture.light({ states: [], edges: [] });
    if (JSON.stringify(before) === JSON.stringify(symbols)) this.moveTo(this.position);
    else this.jump(symbols.length);
  }

  private start(): void {
    const length = this.run?.symbols.length ?? 0;
    this.jump(this.position < length ? this.position : 0);
    this.play.textContent = 'Pause';
    this.timer = setInterval(() => {
      this.moveTo(this.position + 1);
      if (this.position >= length) this.pause();
    }, STEP_MS);
  }

  private pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.play.textContent = 'Play';
  }

  private jump(position: number): void {
    this.pause();
    this.moveTo(position);
  }

  private moveTo(position: number): void {
    if (!this.run) return;
    const { symbols, frames } = this.run;
    this.position = Math.min(Math.max(position, 0), symbols.length);
    [...this.tape.children].forEach((cell, i) => {
      cell.className = i + 1 === this.position ? 'current' : i < this.position ? 'read' : '';
    });
    this.picture.light(frames[this.position]);
    fill(this.status, ...describe(frames, this.position));
  }
}

function describe(frames: readonly Frame[], position: number): (HTMLElement | string)[] {
  const length = frames.length - 1;
  const stuck = frames.findIndex(({ states }) => states.length === 0);
  const badge = (verdict: string): HTMLElement =>
    el('strong', { class: `badge ${verdict.toLowerCase()}` }, verdict);
  if (stuck > 0 && stuck <= position)
    return [`No transition on symbol ${stuck}`, badge('Rejected')];
  if (position < length) return [`Read ${position} of ${amount(length, 'symbol')}`];
  const read = length === 0 ? 'The empty word' : `Read ${amount(length, 'symbol')}`;
  return [read, badge(frames[position].accepting ? 'Accepted' : 'Rejected')];
}
