import { Word } from '@finitary/core';
import { describeValue, isCharacter } from '@finitary/core/internal';
import { wordOf } from '../machine/models.js';
import type { Observations } from '../system/query-cache.js';
import type { PrefixTable, Row } from './table.js';

/** A row of an {@link ObservationTable}. */
export interface ObservationRow<I, Answer> {
  readonly prefix: Word<I>;
  /** For each suffix, whether the word is accepted, or the outputs of the suffix. */
  readonly cells: readonly Answer[];
}

/** The table of L* at one moment. */
export interface ObservationTable<I, Answer> {
  /** The columns. */
  readonly suffixes: readonly Word<I>[];
  /** The rows that stand for states. */
  readonly shortRows: readonly ObservationRow<I, Answer>[];
  /** The other rows: short prefixes with one more input. */
  readonly longRows: readonly ObservationRow<I, Answer>[];
  /** The table as aligned text, with the short rows above the long ones. */
  toString(): string;
}

/** A copy of a table in the user's symbols and answers. */
export function snapshot<I, Answer>(
  table: PrefixTable,
  { alphabet, answers, tree }: Observations<I>,
): ObservationTable<I, Answer> {
  const decode = ({ prefix, cells }: Row): ObservationRow<I, Answer> => ({
    prefix: wordOf(alphabet, prefix),
    cells: cells.map((labels) => {
      const values = labels.map((label) => answers.values[label]);
      return (tree.isAcceptor ? values[0] : Word.from(values)) as Answer;
    }),
  });
  const suffixes = table.suffixes.map((suffix) => wordOf(alphabet, suffix));
  const shortRows = table.shortRows.map(decode);
  const longRows = table.rows.filter((row) => !row.successors).map(decode);
  const toString = (): string =>
    layOut([
      [['', ...suffixes.map(show)]],
      ...[shortRows, longRows].map((rows) =>
        rows.map(({ prefix, cells }) => [prefix, ...cells].map(show)),
      ),
    ]);
  return { suffixes, shortRows, longRows, toString };
}

function show(value: unknown): string {
  if (!(value instanceof Word)) return value ? '1' : '0';
  if (value.length === 0) return 'ε';
  const symbols: unknown[] = value.toArray();
  // A symbol that could be misread, or that would break the lines, is quoted.
  const isPlain = (symbol: unknown): boolean =>
    typeof symbol === 'string' && /^[^\s\p{C}|"ε]+$/u.test(symbol);
  const parts = symbols.map((symbol) => (isPlain(symbol) ? symbol : describeValue(symbol)));
  return parts.join(symbols.every(isCharacter) ? '' : ' ');
}

/** Aligns blocks of lines in columns, with a rule between two blocks. */
function layOut(blocks: string[][][]): string {
  const lines = blocks.flat();
  const widths = lines[0].map((_, column) =>
    lines.reduce((width, line) => Math.max(width, line[column]?.length ?? 0), 0),
  );
  const rule = widths.map((width) => '-'.repeat(width)).join('-+-');
  const align = (line: string[]): string =>
    line
      .map((text, column) => text.padEnd(widths[column]))
      .join(' | ')
      .trimEnd();
  return blocks.map((block) => block.map(align).join('\n')).join(`\n${rule}\n`);
}
