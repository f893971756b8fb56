import { decodeText } from '@finitary/io';
import type { Problem } from '../protocol.js';
import { type Operand, type OperandSettings, operandOf, settingsOf } from '../state/settings.js';
import type { Store } from '../state/store.js';
import { withoutAdvice } from '../text.js';
import { VERBATIM } from './controls.js';
import { button, el, fill } from './dom.js';
import { excerpt, problemBox } from './problem.js';

/** The text of a file is sent to the worker at each keystroke, which must stay quick. */
const MAX_FILE_MIB = 16;

/** A field for a pattern with its flags, which also takes a file. */
export class OperandField<K extends string, S extends OperandSettings<K>> {
  readonly element: HTMLElement;
  private readonly pattern: HTMLInputElement;
  private readonly fault: HTMLElement;
  /** The pattern that comes back when the file is removed. */
  private typed = { text: '', flags: '', file: '' };
  /** What was guessed in decoding the file's text. */
  private readonly guess = el('small');

  constructor(
    private readonly store: Store<S>,
    readonly key: K,
    label: string,
    id: string,
  ) {
    const oninput = (): void => this.set({ text: pattern.value, flags: flags.value, file: '' });
    const typing = { ...VERBATIM, oninput };
    const pattern = el('input', { ...typing, id, 'aria-describedby': `${id}-fault` });
    const flags = el('input', { ...typing, placeholder: 'flags', 'aria-label': `${label} flags` });
    const picker = el('input', { type: 'file', hidden: true });
    picker.addEventListener('change', () => {
      void this.load(picker.files?.[0]).then(() => (picker.value = ''));
    });
    const fileName = el('span');
    const remove = button('×', () => this.removeFile(), `Remove the ${label.toLowerCase()} file`);
    const patternBox = el('div', { class: 'box' }, slash(), pattern, slash(), flags);
    const fileBox = el('div', { class: 'box file' }, fileName, remove);
    const open = button('Open or drop a file', () => picker.click());
    open.className = 'quiet';

    this.pattern = pattern;
    this.fault = el('div', { id: `${id}-fault` });
    const head = el('div', { class: 'row spread' }, el('label', { for: id }, label), open, picker);
    this.element = el(
      'div',
      { class: `operand ${key}` },
      head,
      patternBox,
      fileBox,
      this.guess,
      this.fault,
    );
    this.acceptDrops();

    store.watch((_, changes) => {
      if (key in changes) fill(this.guess);
      const { text, flags: letters, file } = this.operand;
      [patternBox.hidden, fileBox.hidden] = [file !== '', file === ''];
      fileName.textContent = file;
      if (file) return;
      this.typed = { text, flags: letters, file };
      if (pattern.value !== text) pattern.value = text;
      if (flags.value !== letters) flags.value = letters;
    });
  }

  /** Shows a problem with this operand, or none. A click on its place puts the caret there. */
  report(problem: Problem | undefined): void {
    this.pattern.setAttribute('aria-invalid', String(problem?.kind === 'input'));
    const { text, file } = this.operand;
    const offset = problem?.offset;
    const place = offset !== undefined && text !== '' && excerpt(text, offset);
    const pointer = place && !file ? button(place, () => this.select(offset)) : place;
    fill(this.fault, problem && problemBox(problem, pointer));
  }

  private get operand(): Operand {
    return operandOf<K>(this.store.value as S, this.key);
  }

  private set(operand: Omit<Operand, 'key'>): void {
    this.store.set(settingsOf(this.key, operand) as Partial<S>);
  }

  private select(offset: number): void {
    this.pattern.focus();
    this.pattern.setSelectionRange(offset, offset + 1);
  }

  private removeFile(): void {
    this.set(this.typed);
    this.pattern.focus();
  }

  private async load(file: File | undefined): Promise<void> {
    if (!file) return;
    const maxBytes = MAX_FILE_MIB * 2 ** 20;
    try {
      if (file.size > maxBytes) throw new Error(`The page reads files up to ${MAX_FILE_MIB} MiB.`);
      const warnings: string[] = [];
      const onWarning = (warning: string): number => warnings.push(warning);
      const text = await decodeText(await file.arrayBuffer(), { maxBytes, onWarning });
      this.set({ text, flags: '', file: file.name });
      fill(this.guess, ...warnings);
    } catch (error) {
      const message = `${file.name}: ${withoutAdvice((error as Error).message)}`;
      fill(this.fault, problemBox({ kind: 'input', message }));
    }
  }

  private acceptDrops(): void {
    const { element } = this;
    element.addEventListener('dragover', (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      element.classList.add('dropping');
    });
    element.addEventListener('dragleave', () => element.classList.remove('dropping'));
    element.addEventListener('drop', (event) => {
      element.classList.remove('dropping');
      const file = event.dataTransfer?.files[0];
      if (file) event.preventDefault();
      void this.load(file);
    });
  }
}

function slash(): HTMLElement {
  return el('span', { 'aria-hidden': 'true' }, '/');
}
