// The page is built from nodes, never from markup, so that a string is always text.

/** What an element can hold. `undefined` and `false` are nothing. */
export type Child = Node | string | undefined | false;

type Attributes = Record<string, string | number | boolean | ((event: Event) => void)>;

/** An HTML element. An attribute named like `onclick` is a listener. */
export function el<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  return fill(assign(document.createElement(tag), attributes), ...children);
}

/** An SVG element. */
export function svgEl(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  return fill(assign(element, attributes), ...children);
}

/** Replaces what an element holds. */
export function fill<E extends Element>(element: E, ...children: Child[]): E {
  element.replaceChildren(...children.filter((child) => child !== undefined && child !== false));
  return element;
}

/** A button. Give a `name` if its content is only a sign. */
export function button(content: Child, onclick: () => void, name?: string): HTMLButtonElement {
  return el('button', { onclick, ...(name && { 'aria-label': name, title: name }) }, content);
}

/** An element of index.html. */
export function byId(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

function assign<E extends Element>(element: E, attributes: Attributes): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice('on'.length), value);
    else if (typeof value === 'boolean') element.toggleAttribute(name, value);
    else element.setAttribute(name, String(value));
  }
  return element;
}
