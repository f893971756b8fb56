// The extended dialect is ECMAScript with `&`, `~`, `{,n}` and tokens. To reuse the grammar, each
// addition is masked by ECMAScript of the same length, which keeps every offset. The builder then
// looks behind the mask, at the real source.

import { validate } from './ecmascript.js';
import type { Flags } from './flags.js';
import { readToken, symbolNode, syntaxError } from './tokens.js';
import { TreeBuilder } from './tree-builder.js';
import { type ExtendedNode, type Pattern, listNode } from './tree.js';

/** What opens or closes a class, holds a `<` that starts no token, or needs a mask. */
const NOTABLE = /\\k<|\\[^]|\(\?<|\{,\d+\}|[<[\]]/g;
const ESCAPED_OPERATORS = ['\\&', '\\~', '\\<'];

/** Parses a pattern of the extended dialect. */
export function parseExtended(source: string, flags: Flags): Pattern<ExtendedNode> {
  const builder = new ExtendedBuilder(source, flags);
  validate(masked(source, flags), flags, builder);
  return builder.finish();
}

function masked(source: string, { unicodeSets }: Flags): string {
  let text = '';
  let classDepth = 0;
  NOTABLE.lastIndex = 0;
  for (let match = NOTABLE.exec(source); match; match = NOTABLE.exec(source)) {
    const { index, 0: found } = match;
    if (found === '[') classDepth = unicodeSets ? classDepth + 1 : 1;
    else if (found === ']' && classDepth > 0) classDepth--;
    const mask = classDepth === 0 ? maskOf(found, source, index) : undefined;
    if (mask === undefined) continue;
    text += source.slice(text.length, index) + mask;
    NOTABLE.lastIndex = text.length;
  }
  return text + source.slice(text.length);
}

function maskOf(found: string, source: string, index: number): string | undefined {
  if (found === '<') return `[${'a'.repeat(readToken(source, index).end - index - 2)}]`;
  if (found[0] === '{') return found.replace(',', '0');
  return ESCAPED_OPERATORS.includes(found) ? '\\.' : undefined;
}

/** `&` and `~` arrive as characters, and become operators when their alternative is complete. */
class ExtendedBuilder extends TreeBuilder {
  override onCharacter(start: number, end: number, code: number): void {
    const escaped = !this.inClass && ESCAPED_OPERATORS.includes(this.source.slice(start, end));
    super.onCharacter(start, end, escaped ? this.source.charCodeAt(start + 1) : code);
  }

  override onCharacterClassLeave(start: number, end: number, negate: boolean): void {
    super.onCharacterClassLeave(start, end, negate);
    if (this.source[start] !== '<') return;
    this.pop();
    this.nodes.push(symbolNode(readToken(this.source, start).symbol, start, end, this.size));
  }

  override onQuantifier(
    start: number,
    end: number,
    min: number,
    max: number,
    greedy: boolean,
  ): void {
    const before = this.nodes[this.nodes.length - 1];
    if (before.end === start && this.operatorOf(before)) {
      throw syntaxError('nothing to repeat', this.source, start);
    }
    super.onQuantifier(start, end, this.source.startsWith('{,', start) ? 0 : min, max, greedy);
  }

  protected override alternative(start: number, end: number, items: ExtendedNode[]): ExtendedNode {
    const operands: ExtendedNode[] = [];
    let factors: ExtendedNode[] = [];
    const closeOperand = (): void => {
      const [first, last] = [factors[factors.length - 1], factors[0]];
      operands.push(listNode('sequence', first.start, last.end, factors.reverse()));
      factors = [];
    };
    // From right to left, so that each operator finds its operand finished.
    for (let i = items.length - 1; i >= 0; i--) {
      const item = items[i];
      const operator = this.operatorOf(item);
      if (operator && (factors.length === 0 || (operator === '&' && i === 0))) {
        const cause = `${operator} lacks an operand; write \\${operator} for the character`;
        throw syntaxError(cause, this.source, item.start);
      }
      if (operator === '&') closeOperand();
      else if (operator === '~') {
        const body = factors.pop() as ExtendedNode;
        factors.push({ type: 'complement', start: item.start, end: body.end, body });
      } else factors.push(item);
    }
    if (operands.length === 0) return listNode('sequence', start, end, factors.reverse());
    closeOperand();
    return listNode('intersection', start, end, operands.reverse());
  }

  private operatorOf(node: ExtendedNode): '&' | '~' | undefined {
    const first = this.source[node.start];
    return node.type === 'set' && (first === '&' || first === '~') ? first : undefined;
  }
}
