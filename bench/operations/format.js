import { CAP_MS } from './measure.js';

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

/** How many times faster Finitary is than the fastest of some peers. */
export function lead(outcomes, peers) {
  const ran = peers.map((name) => outcomes[name]).filter(Boolean);
  const finished = ran.filter(({ failure }) => !failure).map(({ ms }) => ms);
  if (finished.length > 0) return times(Math.min(...finished) / outcomes.Finitary.ms);
  const capped = ran.some(({ failure }) => failure === 'cap');
  return capped ? `over ${times(CAP_MS / outcomes.Finitary.ms)}` : '–';
}
