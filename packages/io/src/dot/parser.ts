// A recursive-descent parser for the whole DOT grammar. It builds no syntax tree: each statement
// goes straight into the columns of a `DotGraph`, with the defaults of its scope applied.

import { IntList, grown, ints } from '@finitary/core/internal';
import { type Source, checkNesting } from '../reading/source.js';
import { ATTRIBUTES, UNSET, attributeOf } from './atoms.js';
import { DotGraph } from './graph.js';
import { Lexer, Token } from './lexer.js';
import { Scope } from './scope.js';

const [OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET, EQUALS, SEMICOLON, COMMA, COLON] =
  Array.from('{}[]=;,:', (character) => character.charCodeAt(0));
const KEY = ATTRIBUTES.indexOf('key');
const SUBGRAPH = -1;

/** Parses a DOT text that holds one graph. */
export function parseDot(source: Source): DotGraph {
  return new Parser(source).parse();
}

class Parser {
  private readonly lexer: Lexer;
  private readonly graph: DotGraph;
  private strict = false;
  private scope = new Scope(undefined);
  /** By the atom of an id, its node plus one. */
  private nodeOfAtom = ints(0);
  /** The edges that a later statement can name again: all of a strict graph, or those with a key. */
  private readonly namedEdges = new Map<string, number>();
  /** The nodes of the edge statements being read, and where each operand ends among them. */
  private readonly operands = new IntList();
  private readonly operandEnds = new IntList();
  /** The subgraphs among them. Each stands in `operands` as `SUBGRAPH` until its statement ends. */
  private readonly subgraphs: Scope[] = [];
  /** The attributes of the current statement, as pairs of a place in `ATTRIBUTES` and an atom. */
  private readonly pairs = new IntList();

  constructor(private readonly source: Source) {
    this.lexer = new Lexer(source);
    this.graph = new DotGraph(this.lexer.atoms, source.budget);
  }

  parse(): DotGraph {
    const { lexer, graph } = this;
    this.strict = this.skipKeyword('strict');
    graph.directed = this.skipKeyword('digraph');
    if (!graph.directed && !this.skipKeyword('graph')) throw lexer.unexpected('"digraph"');
    if (this.atId()) graph.name = lexer.atoms.text(this.id());
    this.block();
    this.skip(SEMICOLON);
    if (lexer.kind === Token.Keyword) {
      const reason = 'The text holds more than one graph. Give each a file of its own.';
      throw this.source.unsupported('several graphs', reason, lexer.start);
    }
    if (lexer.kind !== Token.End) throw lexer.unexpected('nothing more');
    return graph;
  }

  private block(): void {
    if (!this.skip(OPEN_BRACE)) throw this.lexer.unexpected('"{"');
    while (!this.skip(CLOSE_BRACE)) if (!this.skip(SEMICOLON)) this.statement();
  }

  private statement(): void {
    const { lexer, operands, operandEnds } = this;
    if (lexer.kind === Token.Keyword && this.defaults()) return;
    const offset = lexer.start;
    const base = operands.length;
    const firstEnd = operandEnds.length;
    const firstSubgraph = this.subgraphs.length;
    const isNodeList = this.atId();
    if (isNodeList) {
      const id = this.id();
      if (this.skip(EQUALS)) return this.graphAttribute(id, this.id());
      this.nodeList(id);
    } else this.subgraph('a statement or "}"');
    while (this.skipEdgeOperator()) {
      operandEnds.push(operands.length);
      if (this.atId()) this.nodeList(this.id());
      else this.subgraph('a node');
    }
    this.attributeLists(false);
    if (operandEnds.length > firstEnd) {
      operandEnds.push(operands.length);
      if (this.subgraphs.length > firstSubgraph) this.expand(base, firstEnd, firstSubgraph);
      this.connect(base, firstEnd, offset);
    } else if (isNodeList) {
      for (let i = base; i < operands.length; i++) {
        this.graph.nodes.set(operands.data[i], this.pairs.data, this.pairs.length);
      }
    } else this.subgraphs.pop();
    operands.length = base;
    operandEnds.length = firstEnd;
    this.source.budget.tick();
  }

  /** `node […]`, `edge […]` or `graph […]`, if that is what comes next. */
  private defaults(): boolean {
    const target = (['node', 'edge', 'graph'] as const).find((word) => this.skipKeyword(word));
    if (target === undefined) return false;
    if (this.lexer.kind !== OPEN_BRACKET) throw this.lexer.unexpected('"["');
    this.attributeLists(target === 'graph');
    if (target !== 'graph') this.scope.setDefaults(target, this.pairs.view());
    return true;
  }

  private attributeLists(ofGraph: boolean): void {
    const { pairs } = this;
    pairs.length = 0;
    while (this.skip(OPEN_BRACKET)) {
      while (!this.skip(CLOSE_BRACKET)) {
        const name = this.id('an attribute or "]"');
        if (!this.skip(EQUALS)) throw this.lexer.unexpected('"="');
        const value = this.value();
        if (ofGraph) this.graphAttribute(name, value);
        else if (attributeOf(name) >= 0) {
          pairs.push(attributeOf(name));
          pairs.push(value);
        }
        if (!this.skip(COMMA)) this.skip(SEMICOLON);
      }
    }
  }

  private graphAttribute(name: number, value: number): void {
    const { graph } = this;
    if (this.scope.depth === 0)
      graph.attributes.set(graph.atoms.text(name), graph.displayed(value));
  }

  /** One or more nodes with commas between them. Their ports mean nothing to an automaton. */
  private nodeList(firstId: number): void {
    for (let id = firstId; ; id = this.id()) {
      this.operands.push(this.node(id));
      if (this.skip(COLON) && this.id() && this.skip(COLON)) this.id();
      if (!this.skip(COMMA)) return;
    }
  }

  private node(id: number): number {
    const { graph, scope } = this;
    if (id >= this.nodeOfAtom.length) {
      this.nodeOfAtom = grown(this.nodeOfAtom, 2 * id + 64, this.source.budget);
    }
    let node = this.nodeOfAtom[id] - 1;
    if (node < 0) {
      node = graph.ids.length;
      graph.ids.push(id);
      this.nodeOfAtom[id] = node + 1;
      graph.nodes.set(node, scope.nodeDefaults, scope.nodeDefaults.length);
    }
    scope.members?.add(node);
    return node;
  }

  private subgraph(expected: string): void {
    const outer = this.scope;
    const declared = this.skipKeyword('subgraph');
    if (!declared && this.lexer.kind !== OPEN_BRACE) throw this.lexer.unexpected(expected);
    const inner = outer.open(declared && this.atId() ? this.id() : undefined);
    checkNesting(inner.depth);
    this.scope = inner;
    this.block();
    this.scope = outer;
    inner.close();
    this.subgraphs.push(inner);
    this.operands.push(SUBGRAPH);
  }

  /** Puts the nodes of each subgraph in its place, with any that it gained later in the statement. */
  private expand(base: number, firstEnd: number, firstSubgraph: number): void {
    const { operands, operandEnds } = this;
    const subgraphs = this.subgraphs.splice(firstSubgraph).reverse();
    const items = operands.data.slice(base, operands.length);
    operands.length = base;
    for (let e = firstEnd, i = 0; e < operandEnds.length; e++) {
      for (; base + i < operandEnds.data[e]; i++) {
        const nodes = items[i] === SUBGRAPH ? (subgraphs.pop() as Scope).nodes() : [items[i]];
        for (const node of nodes) operands.push(node);
      }
      operandEnds.data[e] = operands.length;
    }
  }

  /** Adds an edge from each node of each operand to each node of the next. */
  private connect(base: number, firstEnd: number, offset: number): void {
    const nodes = this.operands.data;
    const ends = this.operandEnds;
    for (let start = base, e = firstEnd; e + 1 < ends.length; start = ends.data[e++]) {
      const middle = ends.data[e];
      const end = ends.data[e + 1];
      this.graph.tails.reserve((middle - start) * (end - middle));
      for (let tail = start; tail < middle; tail++) {
        for (let head = middle; head < end; head++) this.edge(nodes[tail], nodes[head], offset);
      }
    }
  }

  private edge(tail: number, head: number, offset: number): void {
    const { graph, pairs, scope } = this;
    let key = UNSET;
    for (let i = 0; i < pairs.length; i += 2) if (pairs.data[i] === KEY) key = pairs.data[i + 1];
    let edge = graph.tails.length;
    if (this.strict || key !== UNSET)
      edge = this.namedEdge(`${tail} ${head} ${this.strict || key}`);
    if (edge === graph.tails.length) {
      graph.tails.push(tail);
      graph.heads.push(head);
      graph.offsets.push(offset);
      graph.edges.set(edge, scope.edgeDefaults, scope.edgeDefaults.length);
    }
    graph.edges.set(edge, pairs.data, pairs.length);
  }

  /** The edge with this name; for a new name, the edge that is about to be added. */
  private namedEdge(name: string): number {
    const known = this.namedEdges.get(name);
    if (known !== undefined) return known;
    this.source.budget.reserve(100);
    this.namedEdges.set(name, this.graph.tails.length);
    return this.graph.tails.length;
  }

  private skipEdgeOperator(): boolean {
    const { lexer, graph } = this;
    if (lexer.kind !== Token.Arrow && lexer.kind !== Token.Line) return false;
    if (graph.directed !== (lexer.kind === Token.Arrow)) {
      throw lexer.unexpected(
        graph.directed ? '"->", as this is a digraph,' : '"--", or "digraph" at the top,',
      );
    }
    lexer.next();
    return true;
  }

  private atId(): boolean {
    return this.lexer.kind === Token.Id || this.lexer.kind === Token.Html;
  }

  /** Reads an id. Outside a value, `<a>` is the same as `a`. */
  private id(expected = 'a name'): number {
    const { lexer } = this;
    if (lexer.kind === Token.Html) return lexer.atoms.of(lexer.atoms.text(this.value()));
    return this.value(expected);
  }

  private value(expected = 'a value'): number {
    const { lexer } = this;
    if (!this.atId()) throw lexer.unexpected(expected);
    const { atom } = lexer;
    lexer.next();
    return atom;
  }

  private skip(kind: number): boolean {
    if (this.lexer.kind !== kind) return false;
    this.lexer.next();
    return true;
  }

  private skipKeyword(word: string): boolean {
    const { lexer } = this;
    const found =
      lexer.kind === Token.Keyword && lexer.atoms.text(lexer.atom).toLowerCase() === word;
    if (found) lexer.next();
    return found;
  }
}
