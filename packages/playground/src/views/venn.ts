import type { Relation } from '@finitary/ops';
import { svgEl } from '../ui/dom.js';

type Circle = readonly [x: number, radius: number];

const CIRCLES: Record<Relation, readonly [left: Circle, right: Circle]> = {
  equal: [
    [80, 40],
    [80, 43],
  ],
  subset: [
    [67, 23],
    [80, 43],
  ],
  superset: [
    [80, 43],
    [93, 23],
  ],
  disjoint: [
    [40, 35],
    [120, 35],
  ],
  overlap: [
    [57, 41],
    [103, 41],
  ],
};

/** Two circles that lie as the two languages do. */
export class Venn {
  private readonly circles = ['left', 'right'].map((side) => svgEl('circle', { class: side }));
  readonly element = svgEl(
    'svg',
    { class: 'venn', viewBox: '0 -46 160 92', 'aria-hidden': 'true' },
    ...this.circles,
  );

  /** Moves the circles. */
  show(relation: Relation): void {
    CIRCLES[relation].forEach(([x, radius], side) => {
      this.circles[side].setAttribute('cx', String(x));
      this.circles[side].setAttribute('r', String(radius));
    });
  }
}
