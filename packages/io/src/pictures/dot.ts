import { badArgument } from '@finitary/core/internal';
import { checkChoice } from '../checks.js';
import { DOT_VERSION } from '../dot/native.js';
import { quote } from '../dot/text.js';
import { escapeText, showInvisible } from '../text/escape.js';
import { Output } from '../writing/output.js';
import { emphasis, requireId } from './emphasis.js';
import { type Picture, type PictureNode, pictureOf } from './picture.js';
import type { DotAttributes, DotHelper, DotOptions, Drawable, GraphEdge } from './types.js';

/** A longer name would blow a circle up, so the states become rounded boxes. */
const MAX_NAME_IN_CIRCLE = 6;
const FONT = 'Helvetica,Arial,sans-serif';

/**
 * Draws a DFA, an NFA, a Mealy machine, a GNFA or a plain graph in Graphviz DOT. `fromDot` and
 * `mealyFromDot` get a machine back whole, unless a helper hides or changes what they read.
 */
export function toDot<I, O, N = number>(
  subject: Drawable<I, O, N>,
  options: DotOptions<I, O, N> = {},
): string {
  const picture = pictureOf(subject, options);
  const rankdir = checkChoice(options.direction ?? 'LR', ['LR', 'TB'], 'direction');
  const helpers = [...emphasis(subject, picture, options), ...checkHelpers(options.helpers)];
  const body = new Body(picture, helpers);

  const { kind, facts } = picture;
  const out = new Output();
  out.line(`digraph ${kind === 'graph' ? '' : `${kind} `}{`);
  const header = { finitary: DOT_VERSION, kind: body.faithful ? kind : 'picture', ...facts };
  if (kind !== 'graph') out.line(`  graph${list(header)};`);
  out.line(`  rankdir=${rankdir};`);
  const shape = body.shape;
  out.line(
    `  node${list({ shape, style: shape === 'box' ? 'rounded' : undefined, fontname: FONT })};`,
  );
  out.line(`  edge${list({ fontname: FONT })};`);
  for (const { preamble } of helpers) if (preamble !== undefined) out.line(`  ${preamble}`);
  out.line(String(body.out).trimEnd());
  for (const { postamble } of helpers) {
    const idOf = (node: N): string => String(requireId(picture, node, 'helpers'));
    if (postamble !== undefined)
      out.line(`  ${typeof postamble === 'string' ? postamble : postamble(idOf)}`);
  }
  out.line('}');
  return String(out);
}

function checkHelpers<N>(helpers: readonly DotHelper<N>[] = []): readonly DotHelper<N>[] {
  const isHelper = (helper: DotHelper<N>): boolean =>
    typeof helper === 'object' &&
    helper !== null &&
    [typeof helper.node, typeof helper.edge].every((type) => /function|undefined/.test(type));
  if (Array.isArray(helpers) && helpers.every(isHelper)) return helpers;
  throw badArgument('helpers', 'an array of { node, edge }', helpers);
}

/** The statements of the nodes and edges. */
class Body<N> {
  readonly out = new Output();
  readonly shape: 'circle' | 'box';
  /** Whether the helpers have left alone all that a reader looks at. */
  faithful = true;
  private readonly hidden = new Set<number>();

  constructor(
    private readonly picture: Picture,
    private readonly helpers: readonly DotHelper<N>[],
  ) {
    let longest = 0;
    for (const { name = '' } of picture.nodes()) longest = Math.max(longest, name.length);
    this.shape = picture.kind === 'graph' || longest > MAX_NAME_IN_CIRCLE ? 'box' : 'circle';
    for (const node of picture.nodes()) this.writeNode(node);
    let arrows = 0;
    for (const id of picture.initials) {
      if (this.hidden.has(id)) continue;
      this.out.line(`  __start${arrows} [label="", shape=none, width=0, height=0];`);
      this.out.line(`  __start${arrows++} -> ${id};`);
    }
    this.writeEdges();
  }

  private writeNode({ id, value, name, accepting }: PictureNode): void {
    const attributes: DotAttributes = {};
    if (name !== undefined) {
      attributes.label = name;
      if (visibleLines(name) !== name) attributes.state = escapeText(name);
    }
    if (accepting && this.shape === 'circle') attributes.shape = 'doublecircle';
    else if (accepting) attributes.peripheries = 2;
    if (!this.apply(attributes, (helper) => helper.node?.(value as N, attributes)))
      this.hidden.add(id);
    else {
      if (this.shape === 'box' && attributes.style === 'filled')
        attributes.style = 'rounded,filled';
      this.out.line(`  ${id}${list(attributes)};`);
    }
  }

  private writeEdges(): void {
    const { hidden } = this;
    const fullLabels = new Map<string, string>();
    for (const edge of this.picture.edges()) {
      const { from, to, label, fullLabel } = edge;
      if (hidden.has(from) || hidden.has(to)) continue;
      const attributes: DotAttributes = { label };
      if (fullLabel !== undefined) {
        if (!fullLabels.has(fullLabel)) fullLabels.set(fullLabel, `symbols${fullLabels.size}`);
        attributes.symbols = fullLabels.get(fullLabel);
      }
      const shown = this.apply(attributes, (h) =>
        h.edge?.((edge.value ?? edge) as GraphEdge<N>, attributes),
      );
      if (shown) this.out.line(`  ${from} -> ${to}${list(attributes)};`);
    }
    for (const [label, name] of fullLabels) this.out.line(`  ${name}=${quote(label)};`);
  }

  /** Runs the helpers on a node or an edge, and returns whether it is still to be shown. */
  private apply(attributes: DotAttributes, call: (helper: DotHelper<N>) => unknown): boolean {
    if (this.helpers.length === 0) return true;
    const before = meaningOf(attributes);
    const shown = this.helpers.every((helper) => call(helper) !== false);
    this.faithful &&= shown && meaningOf(attributes) === before;
    return shown;
  }
}

/** The part of the attributes that a reader takes into account. */
function meaningOf({
  label,
  shape,
  peripheries,
  style,
  width,
  dir,
  key,
  root,
  symbols,
  state,
}: DotAttributes): string {
  const invisible = String(style).includes('invis') || Number(width) === 0;
  return JSON.stringify([label, shape, peripheries, invisible, dir, key, root, symbols, state]);
}

function visibleLines(text: string): string {
  return text.includes('\n') ? text.split('\n').map(showInvisible).join('\n') : showInvisible(text);
}

function list(attributes: DotAttributes): string {
  let text = '';
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined) continue;
    const written =
      typeof value === 'object' ? `<${value.html}>` : quote(visibleLines(String(value)));
    text += `${text === '' ? ' [' : ', '}${quote(name)}=${written}`;
  }
  return text === '' ? text : `${text}]`;
}
