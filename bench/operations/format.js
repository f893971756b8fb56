/** A number with three or so significant digits. */
export function figure(value) {
  return value.toLocaleString('en-US', { maximumFractionDigits: value < 20 ? 1 : 0 });
}

/** A ratio, such as `3.4×`. */
export const times = (ratio) => `${figure(ratio)}×`;

/** A Markdown table whose first column is text and whose other columns are figures. */
export function table(header, rows) {
  const escape = (cell) => String(cell).replace(/[|*]/g, '\\$&');
  const line = (cells) => `| ${cells.map(escape).join(' | ')} |`;
  const rule = header.map((_, column) => (column === 0 ? '---' : '--:'));
  return [header, rule, ...rows].map(line).join('\n');
}
