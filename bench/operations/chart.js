import { CAP_MS } from './measure.js';

const COLOURS = {
  Finitary: '#0b6bcb',
  foma: '#d9730d',
  OpenFst: '#2e8b57',
  'dk.brics': '#9b4dca',
  refa: '#777777',
};
const [WIDTH, LEFT, RIGHT, TOP, ROW] = [860, 300, 835, 62, 26];

const text = (x, y, anchor, content) =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${content.replace(/[<&]/g, (c) => `&#${c.charCodeAt(0)};`)}</text>`;
const line = (x1, y1, x2, y2) => `<path d="M${x1} ${y1}L${x2} ${y2}" stroke="#e3e3e3"/>`;
const dot = (x, y, name, hollow) =>
  `<circle cx="${x}" cy="${y}" r="${name === 'Finitary' ? 6.5 : 4.5}" stroke="${COLOURS[name]}" fill="${hollow ? 'none' : COLOURS[name]}"/>`;
const xOf = (ms) =>
  Math.round(LEFT + ((RIGHT - LEFT) * Math.log(Math.max(ms, 1))) / Math.log(CAP_MS));

/** An SVG dot plot of the large workloads, on a logarithmic scale of time. */
export function chart(results) {
  const bottom = TOP + ROW * results.length;
  const parts = Object.keys(results[0].outcomes).flatMap((name, i) => [
    dot(LEFT + 105 * i, 22, name, false),
    text(LEFT + 105 * i + 12, 26, 'start', name),
  ]);
  for (const ms of [1, 10, 100, 1000, 10_000]) {
    parts.push(line(xOf(ms), TOP - 14, xOf(ms), bottom - 10));
    parts.push(text(xOf(ms), bottom + 6, 'middle', ms < 1000 ? `${ms} ms` : `${ms / 1000} s`));
  }
  results.forEach(({ name, outcomes }, row) => {
    const y = TOP + ROW * row;
    parts.push(line(LEFT, y, RIGHT, y), text(LEFT - 14, y + 4, 'end', name));
    for (const [contender, { ms, failure }] of Object.entries(outcomes)) {
      if (failure !== 'crashes') parts.push(dot(xOf(ms ?? CAP_MS), y, contender, failure));
    }
  });
  const note = `CPU time; further left is faster. Hollow: stopped at ${CAP_MS / 1000} s.`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 44}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="white"/>',
    ...parts,
    text((LEFT + RIGHT) / 2, bottom + 30, 'middle', note),
    '</svg>\n',
  ].join('\n');
}
