import type { Matched } from '../protocol.js';
import { el } from '../ui/dom.js';

/** The style sheet has this many colours for groups. */
const COLOURS = 5;

/** The class that gives a group its colour. Groups are counted from 0. */
export function groupClass(group: number): string {
  return `group group-${group % COLOURS}`;
}

/** The text, with each match in a `mark` and its groups in colour. */
export function highlight(text: string, matches: Matched['matches']): (HTMLElement | string)[] {
  let copied = 0;
  const pieces = matches.flatMap((match) => {
    const before = text.slice(copied, match.span[0]);
    copied = match.span[1];
    return [before, markOf(text, match)];
  });
  return [...pieces, text.slice(copied)];
}

/** Cuts a match at the edges of its groups. Each piece has the colour of its innermost group. */
function markOf(text: string, { span, groups }: Matched['matches'][number]): HTMLElement {
  // A group in a lookaround can lie outside its match.
  const edges = groups.flatMap((group) => group ?? []).filter((at) => at > span[0] && at < span[1]);
  const cuts = [...new Set([...span, ...edges])].sort((a, b) => a - b);
  const pieces = cuts.slice(1).map((end, i) => {
    const piece = text.slice(cuts[i], end);
    const group = groups.findLastIndex((it) => it && it[0] <= cuts[i] && end <= it[1]);
    return group < 0 ? piece : el('span', { class: groupClass(group) }, piece);
  });
  return el('mark', {}, ...pieces);
}
