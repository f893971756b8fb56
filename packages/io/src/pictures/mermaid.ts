import { checkChoice } from '../checks.js';
import { showInvisible } from '../text/escape.js';
import { Output } from '../writing/output.js';
import { pictureOf } from './picture.js';
import type { Drawable, PictureOptions } from './types.js';

/** Draws a machine, a GNFA or a plain graph as a Mermaid flowchart, for Markdown pages. */
export function toMermaid<I, O, N>(
  subject: Drawable<I, O, N>,
  options: PictureOptions<I, O> = {},
): string {
  const picture = pictureOf(subject, options);
  const out = new Output();
  out.line(`flowchart ${checkChoice(options.direction ?? 'LR', ['LR', 'TB'], 'direction')}`);
  for (const { id, name, accepting } of picture.nodes()) {
    const rings = picture.kind === 'graph' ? 1 : accepting ? 3 : 2;
    out.line(`  q${id}${'('.repeat(rings)}${quote(name ?? String(id))}${')'.repeat(rings)}`);
  }
  for (const id of picture.initials) {
    out.line(`  start${id}[" "] --> q${id}`);
    out.line(`  style start${id} fill:none,stroke:none`);
  }
  for (const { from, to, label } of picture.edges()) {
    out.line(`  q${from} -->${label === undefined ? '' : `|${quote(label)}|`} q${to}`);
  }
  return String(out);
}

/** Mermaid reads HTML, Markdown, icons and math in a label, so punctuation goes in as `#code;`. */
function quote(text: string): string {
  const escape = (line: string): string =>
    showInvisible(line).replace(
      /[!-&(-+:-@[-`{-~]|^[-.]|(?<=^\d+)\./g,
      (c) => `#${c.charCodeAt(0)};`,
    );
  return `"${text.split('\n').map(escape).join('<br>') || ' '}"`;
}
