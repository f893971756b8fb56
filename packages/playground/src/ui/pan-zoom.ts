import type { Drawing } from './graphviz-svg.js';

const MARGIN = 20;
/** A small picture is enlarged no further than this to fill the frame. */
const MAX_FIT = 1.5;
const [MIN_SCALE, MAX_SCALE] = [0.02, 8];
const KEY_PAN = 48;
/** The factor of one press of a zoom key or button. */
export const ZOOM_STEP = 1.3;

/** Moves and scales a drawing in its frame, by pointer, pinch, wheel and keyboard. */
export class PanZoom {
  private drawing: Drawing | undefined;
  private x = 0;
  private y = 0;
  private scale = 1;
  private readonly pointers = new Map<number, PointerEvent>();

  constructor(private readonly frame: SVGElement) {
    frame.addEventListener('pointerdown', (event) => {
      // Captured by its own target, so that a click on a state is still a click on that state.
      (event.target as Element).setPointerCapture(event.pointerId);
      this.pointers.set(event.pointerId, event);
    });
    frame.addEventListener('pointermove', (event) => this.drag(event));
    for (const end of ['pointerup', 'pointercancel'] as const) {
      frame.addEventListener(end, (event) => this.pointers.delete(event.pointerId));
    }
    frame.addEventListener('wheel', (event) => this.wheel(event), { passive: false });
    frame.addEventListener('keydown', (event) => this.press(event));
    new ResizeObserver(() => this.fit()).observe(frame);
  }

  /** Shows all of a new drawing. */
  show(drawing: Drawing): void {
    this.drawing = drawing;
    this.frame.replaceChildren(drawing.content);
    this.fit();
  }

  /** Centres the drawing, and makes it fit. */
  fit(): void {
    const { width, height } = this.frame.getBoundingClientRect();
    if (!this.drawing || width === 0) return;
    const { width: across, height: down } = this.drawing;
    this.scale = Math.min((width - 2 * MARGIN) / across, (height - 2 * MARGIN) / down, MAX_FIT);
    this.x = this.y = 0;
    this.pan((width - across * this.scale) / 2, (height - down * this.scale) / 2);
  }

  /** Scales about a point of the window, by default the middle of the frame. */
  zoom(factor: number, about?: MouseEvent): void {
    const { left, top, width, height } = this.frame.getBoundingClientRect();
    const [x, y] = about ? [about.clientX - left, about.clientY - top] : [width / 2, height / 2];
    const change = Math.min(Math.max(this.scale * factor, MIN_SCALE), MAX_SCALE) / this.scale;
    this.scale *= change;
    this.pan((x - this.x) * (1 - change), (y - this.y) * (1 - change));
  }

  private pan(right: number, down: number): void {
    this.x += right;
    this.y += down;
    const transform = `translate(${this.x} ${this.y}) scale(${this.scale})`;
    this.drawing?.content.setAttribute('transform', transform);
  }

  private drag(event: PointerEvent): void {
    const before = this.pointers.get(event.pointerId);
    if (!before) return;
    this.pointers.set(event.pointerId, event);
    const other = [...this.pointers.values()].find((pointer) => pointer !== event);
    if (other) this.zoom(distance(event, other) / distance(before, other), other);
    else this.pan(event.clientX - before.clientX, event.clientY - before.clientY);
  }

  /** A plain wheel scrolls the page, unless the picture has the focus. */
  private wheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey && document.activeElement !== this.frame) return;
    event.preventDefault();
    this.zoom(ZOOM_STEP ** Math.min(Math.max(-event.deltaY / 50, -1), 1), event);
  }

  private press(event: KeyboardEvent): void {
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => this.pan(KEY_PAN, 0),
      ArrowRight: () => this.pan(-KEY_PAN, 0),
      ArrowUp: () => this.pan(0, KEY_PAN),
      ArrowDown: () => this.pan(0, -KEY_PAN),
      '+': () => this.zoom(ZOOM_STEP),
      '=': () => this.zoom(ZOOM_STEP),
      '-': () => this.zoom(1 / ZOOM_STEP),
      '0': () => this.fit(),
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }
}

function distance(a: PointerEvent, b: PointerEvent): number {
  return Math.max(1, Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY));
}
