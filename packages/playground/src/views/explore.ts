import type { Explored } from '../protocol.js';
import type { Settings, Stage } from '../state/settings.js';
import type { Store } from '../state/store.js';
import { amount } from '../text.js';
import { dialectMenu, menu, modeMenu } from '../ui/controls.js';
import { el } from '../ui/dom.js';
import { OperandField } from '../ui/operand-field.js';
import { Picture } from '../ui/picture.js';
import { downloads } from './downloads.js';
import { Eliminator } from './eliminator.js';
import type { Panel } from './panel.js';
import { Stepper } from './stepper.js';

type Explore = Settings['explore'];

const STAGES: Record<Stage, { title: string; caption: string }> = {
  nfa: {
    title: 'NFA',
    caption: 'The automaton as it was read. It may be in several states at once.',
  },
  dfa: { title: 'DFA', caption: 'One state at a time. A missing transition rejects.' },
  minimal: { title: 'Minimal DFA', caption: 'The fewest states, with no dead one.' },
  regex: {
    title: 'Regex',
    caption: 'Click a state to replace it by patterns on the edges around it.',
  },
};
const COLOURS: Partial<Record<Stage, string>> = {
  dfa: ' States of one colour are equivalent.',
  minimal: ' Each has the colour of the DFA states that it merges.',
};

/** Explore: the stages from a pattern to its minimal DFA, and from there back to a pattern. */
export function exploreView(panel: Panel<'explore'>): void {
  const { store } = panel;
  const picture = new Picture((state) => eliminator.eliminate(state));
  const lightState = (state: number): void => picture.light({ states: [state], edges: [] });
  const eliminator: Eliminator = new Eliminator(store, lightState);
  const stepper = new Stepper(store, picture);
  const stages = stageSwitch(store);
  const [caption, trouble] = [el('p', { class: 'caption' }), el('div')];
  const result = el(
    'div',
    { class: 'card explorer' },
    el('div', { class: 'row spread toolbar' }, stages.element, downloads(store, trouble)),
    trouble,
    picture.element,
    caption,
    stepper.element,
    eliminator.element,
  );

  restartEliminationOnEdit(store);
  store.watch(({ stage, colour }) => {
    const legend = colour === 'partition' ? COLOURS[stage] : undefined;
    caption.textContent = STAGES[stage].caption + (legend ?? '');
    result.dataset.stage = stage;
    stepper.element.hidden = stage === 'regex';
    eliminator.element.hidden = stage !== 'regex';
  });

  panel.mount({
    fields: [new OperandField(store, 'pattern', 'Pattern', 'explore-pattern')],
    options: [
      dialectMenu(store),
      modeMenu(store),
      menu('Colour', store, 'colour', { partition: 'equivalent states', none: 'nothing' }),
    ],
    result,
    show(answer) {
      result.hidden = !answer;
      if (!answer) return;
      const { value, problem } = answer.shown;
      const advice = value
        ? 'You can still run a word, or download it as DOT.'
        : 'The command line and the library let you raise the limit.';
      stages.show(answer.sizes);
      picture.show(problem ? { problem } : value.svg, advice);
      stepper.show(value?.run);
      eliminator.show(value?.elimination);
      if (value?.elimination?.next !== undefined) lightState(value.elimination.next);
    },
  });
}

/** The choice of a stage, which also shows the size of each. */
function stageSwitch(store: Store<Explore>): {
  element: HTMLElement;
  show(sizes: Explored['sizes']): void;
} {
  const choices = (Object.keys(STAGES) as Stage[]).map((stage) => {
    const radio = el('input', {
      type: 'radio',
      name: 'stage',
      oninput: () => store.set({ stage }),
    });
    store.watch((settings) => (radio.checked = settings.stage === stage));
    const detail = el('small', {}, stage === 'regex' ? 'by elimination' : '…');
    return { stage, detail, label: el('label', {}, radio, STAGES[stage].title, detail) };
  });
  const attributes = { class: 'stages', role: 'radiogroup', 'aria-label': 'Stage' };
  return {
    element: el('div', attributes, ...choices.map(({ label }) => label)),
    show(sizes) {
      for (const { stage, detail } of choices) {
        const size = sizes[stage];
        if (size === null) detail.textContent = 'past the limit';
        else if (stage !== 'regex')
          detail.textContent = size === undefined ? '…' : amount(size, 'state');
      }
    },
  };
}

/** The numbers of eliminated states mean nothing in another automaton, unless a link brings both. */
function restartEliminationOnEdit(store: Store<Explore>): void {
  store.watch((_, changes) => {
    const edited = ['pattern', 'dialect', 'mode'].some((key) => key in changes);
    if (edited && !('eliminated' in changes)) store.set({ eliminated: '' });
  });
}
