import { type Budget, IntList, grown, ints } from '@finitary/core/internal';
import { ATTRIBUTES, type Atoms, type AttributeName, UNSET } from './atoms.js';
import { displayedText } from './text.js';

/** The attributes of all nodes, or of all edges: for each attribute in use, an atom for each row. */
export class Columns {
  private readonly columns: Int32Array[] = ATTRIBUTES.map(() => ints(0));

  constructor(private readonly budget: Budget) {}

  /** Sets attributes of a row from `count` numbers: an attribute's place, its atom, and so on. */
  set(row: number, pairs: ArrayLike<number>, count: number): void {
    const { columns } = this;
    for (let i = 0; i < count; i += 2) {
      const place = pairs[i];
      if (row >= columns[place].length)
        columns[place] = grown(columns[place], 2 * row + 16, this.budget);
      columns[place][row] = pairs[i + 1];
    }
  }

  /** Returns a function that gives the atom of an attribute in a row. */
  column(name: AttributeName): (row: number) => number {
    const column = this.columns[ATTRIBUTES.indexOf(name)];
    return (row) => (row < column.length ? column[row] : UNSET);
  }

  /** Whether any row sets the attribute. */
  has(name: AttributeName): boolean {
    return this.columns[ATTRIBUTES.indexOf(name)].length > 0;
  }
}

/** A parsed DOT graph, flattened. Nodes and edges are numbered in the order of their creation. */
export class DotGraph {
  name: string | undefined = undefined;
  directed = true;
  /** The attributes of the graph itself, as they are displayed. */
  readonly attributes = new Map<string, string>();
  /** By node, the atom of its id. */
  readonly ids: IntList;
  readonly nodes: Columns;
  readonly tails: IntList;
  readonly heads: IntList;
  /** By edge, where its statement starts in the text. */
  readonly offsets: IntList;
  readonly edges: Columns;

  constructor(
    readonly atoms: Atoms,
    budget: Budget,
  ) {
    this.ids = new IntList(budget);
    this.nodes = new Columns(budget);
    this.tails = new IntList(budget);
    this.heads = new IntList(budget);
    this.offsets = new IntList(budget);
    this.edges = new Columns(budget);
  }

  /** The id of a node. */
  id(node: number): string {
    return this.atoms.text(this.ids.data[node]);
  }

  /** What Graphviz shows for a label; `id` is that of its node. */
  displayed(atom: number, id = ''): string {
    return displayedText(this.atoms.text(atom), this.atoms.isHtml(atom), id);
  }
}
