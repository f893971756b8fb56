import type { Frame, Outcome } from '../protocol.js';
import { button, el, fill, svgEl } from './dom.js';
import { readDrawing } from './graphviz-svg.js';
import { PanZoom, ZOOM_STEP } from './pan-zoom.js';
import { problemBox } from './problem.js';

/** A pointer that moves further than this many pixels drags, and does not click. */
const CLICK_SLACK = 5;

/** A picture of an automaton, whose states and edges can be lit. */
export class Picture {
  readonly element: HTMLElement;
  private readonly frame = svgEl('svg', {
    tabindex: 0,
    role: 'img',
    'aria-label': 'The automaton. Arrow keys pan, plus and minus zoom, and 0 fits.',
  });
  private readonly camera = new PanZoom(this.frame);
  private readonly message = el('div', { class: 'message' });
  private svg: string | undefined;

  constructor(onPick: (state: number) => void) {
    const { camera, frame } = this;
    const zoom = el(
      'div',
      { class: 'row zoom' },
      button('−', () => camera.zoom(1 / ZOOM_STEP), 'Zoom out'),
      button('+', () => camera.zoom(ZOOM_STEP), 'Zoom in'),
      button('Fit', () => camera.fit()),
    );
    this.element = el('div', { class: 'picture' }, frame, zoom, this.message);

    let pressed = { x: 0, y: 0 };
    frame.addEventListener('pointerdown', ({ x, y }) => (pressed = { x, y }));
    frame.addEventListener('click', ({ target, x, y }) => {
      const id = (target as Element).closest<SVGElement>('.node')?.dataset.id ?? '';
      const dragged = Math.hypot(x - pressed.x, y - pressed.y) > CLICK_SLACK;
      if (id.startsWith('node-') && !dragged) onPick(Number(id.slice('node-'.length)));
    });
  }

  /** Shows a picture, or why there is none. The same picture again keeps its place and scale. */
  show({ value: svg, problem }: Outcome<string>, advice: string): void {
    this.element.classList.toggle('blank', svg === undefined);
    fill(this.message, problem && problemBox(problem, el('p', {}, advice)));
    if (svg === undefined) this.frame.replaceChildren();
    else if (svg !== this.svg) this.camera.show(readDrawing(svg));
    this.svg = svg;
  }

  /** Lights some states and edges, and no others. */
  light({ states, edges }: Pick<Frame, 'states' | 'edges'>): void {
    const lit = new Set([
      ...states.map((state) => `node-${state}`),
      ...edges.map(([from, to]) => `edge-${from}-${to}`),
    ]);
    for (const part of this.frame.querySelectorAll<SVGElement>('.node, .edge')) {
      part.classList.toggle('lit', lit.has(part.dataset.id ?? ''));
    }
  }
}
