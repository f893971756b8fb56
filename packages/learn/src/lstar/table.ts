import type { Inputs } from '../machine/machine.js';
import type { Teacher } from '../system/teacher.js';

/** A prefix, and what the system answers to it with each suffix. */
export interface Row {
  readonly prefix: Inputs;
  /** By suffix: the one label of an acceptor, or a Mealy machine's label for each of its inputs. */
  readonly cells: number[][];
  /** Equal for rows with equal cells. */
  key: string;
  /** A short row has a successor for each input. A long row has none. */
  successors: Row[] | undefined;
}

/** Angluin's observation table. The short prefixes are closed under taking prefixes. */
export class PrefixTable {
  readonly suffixes: Inputs[] = [];
  /** Every row, oldest first. */
  readonly rows: Row[] = [];
  /** The short rows, in the order in which they became short. */
  readonly shortRows: Row[] = [];
  private readonly root = this.addRow([]);
  private readonly suffixKeys = new Set<string>();

  constructor(private readonly teacher: Teacher) {}

  /** Adds a column, unless it is there already. */
  addSuffix(suffix: Inputs): void {
    const key = suffix.join();
    if (this.suffixKeys.has(key) || (key === '' && !this.teacher.tree.isAcceptor)) return;
    this.suffixKeys.add(key);
    this.suffixes.push(suffix);
  }

  /** Makes a word and all of its prefixes short. */
  addPrefix(prefix: Inputs): void {
    this.promote(prefix.reduce((row, input) => this.promote(row)[input], this.root));
  }

  /** Makes a row short, and returns its successors. */
  promote(row: Row): Row[] {
    if (!row.successors) {
      const length = this.teacher.tree.inputs;
      row.successors = Array.from({ length }, (_, input) => this.addRow([...row.prefix, input]));
      this.shortRows.push(row);
    }
    return row.successors;
  }

  /** Asks for every empty cell. */
  async fill(): Promise<void> {
    const { suffixes } = this;
    const rows = this.rows.filter((row) => row.cells.length < suffixes.length);
    await this.teacher.askAll(
      rows.flatMap(({ prefix, cells }) =>
        suffixes.slice(cells.length).map((s) => prefix.concat(s)),
      ),
    );
    for (const row of rows) {
      for (const suffix of suffixes.slice(row.cells.length)) {
        const cell = this.cell(row.prefix, suffix);
        row.cells.push(cell);
        row.key += `${cell.join()};`;
      }
    }
  }

  /** The first short row with each key. These are the states of the hypothesis. */
  representatives(): Map<string, Row> {
    const first = new Map<string, Row>();
    for (const row of this.shortRows) if (!first.has(row.key)) first.set(row.key, row);
    return first;
  }

  /** The long rows that equal no short row, in groups of equal ones. */
  unclosedRows(): Row[][] {
    const known = this.representatives();
    const groups = new Map<string, Row[]>();
    for (const row of this.rows) {
      if (known.has(row.key)) continue;
      const group = groups.get(row.key);
      if (group) group.push(row);
      else groups.set(row.key, [row]);
    }
    return [...groups.values()];
  }

  /** If two equal short rows have unequal successors, the suffix that tells the two apart. */
  inconsistency(): Inputs | undefined {
    const representatives = this.representatives();
    for (const { key, successors = [] } of this.shortRows) {
      const others = representatives.get(key)?.successors ?? [];
      const input = successors.findIndex((row, i) => row.key !== others[i].key);
      if (input < 0) continue;
      const column = successors[input].cells.findIndex(
        (cell, i) => cell.join() !== others[input].cells[i].join(),
      );
      return [input, ...this.suffixes[column]];
    }
    return undefined;
  }

  private addRow(prefix: Inputs): Row {
    const row = { prefix, cells: [], key: '', successors: undefined };
    this.rows.push(row);
    return row;
  }

  private cell(prefix: Inputs, suffix: Inputs): number[] {
    const { tree } = this.teacher;
    let node = tree.find(prefix);
    if (tree.isAcceptor) return [tree.label(tree.find(suffix, node))];
    return suffix.map((input) => tree.label((node = tree.child(node, input))));
  }
}
