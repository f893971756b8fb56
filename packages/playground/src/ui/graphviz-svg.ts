// Graphviz's SVG holds users' text. The writer of DOT has escaped it; besides, only shapes and
// text are copied into the page, so nothing in a picture can be a link, a script or a style.

import { svgEl } from './dom.js';

const SHAPES = ['g', 'ellipse', 'polygon', 'polyline', 'path', 'text'];
const ATTRIBUTES = /^(class|transform|[cr]?[xy]|d|points|fill|stroke|font-size|text-anchor)$/;

/** A picture, ready to be put in an `svg` element. */
export interface Drawing {
  readonly content: SVGElement;
  readonly width: number;
  readonly height: number;
}

/** Reads the output of Graphviz. The ids of nodes and edges become `data-id`. */
export function readDrawing(svg: string): Drawing {
  const root = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
  const [, , width, height] = (root.getAttribute('viewBox') ?? '').split(' ').map(Number);
  return { content: svgEl('g', {}, ...copyChildren(root)), width, height };
}

function copyChildren(parent: Element): SVGElement[] {
  return [...parent.children].filter(({ localName }) => SHAPES.includes(localName)).map(copy);
}

function copy(source: Element): SVGElement {
  const { localName, attributes, id, textContent } = source;
  const kept = [...attributes].filter(({ name }) => ATTRIBUTES.test(name));
  const children = localName === 'text' ? [textContent ?? ''] : copyChildren(source);
  const values = Object.fromEntries(kept.map(({ name, value }) => [name, value]));
  return svgEl(localName, { ...values, ...(id && { 'data-id': id }) }, ...children);
}
