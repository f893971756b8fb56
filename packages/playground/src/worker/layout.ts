import { UnsupportedError } from '@finitary/core';
import type { Viz } from '@viz-js/viz';

let graphviz: Promise<Viz> | undefined;
/** Typing a word asks for the same picture again and again. */
let last: { dot: string; svg: string } | undefined;

/** Lays out a DOT text as SVG. Graphviz is loaded on the first call. */
export async function layOut(dot: string): Promise<string> {
  if (last?.dot === dot) return last.svg;
  graphviz ??= import('@viz-js/viz').then(({ instance }) => instance());
  const { output, errors } = (await graphviz).render(dot, { format: 'svg' });
  if (output === undefined) {
    const reason = errors.map(({ message }) => message).join('; ');
    throw new UnsupportedError(`Graphviz could not draw this: ${reason}.`, 'layout');
  }
  last = { dot, svg: output };
  return output;
}
