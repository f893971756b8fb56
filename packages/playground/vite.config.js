import { existsSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vite';

/** The packages of others that are bundled into the page. */
const BUNDLED = ['@viz-js/viz', '@eslint-community/regexpp', 'immutable', 'saxes', 'xmlchars'];
const IN_VIZ =
  'Viz.js contains Graphviz (https://graphviz.org) and Expat (https://libexpat.github.io).';

/** Writes credits.txt, with the licence of each bundled package. */
const credits = {
  name: 'credits',
  generateBundle() {
    const entries = BUNDLED.map((name) => {
      const file = (path) => new URL(`../../node_modules/${name}/${path}`, import.meta.url);
      const { version, license } = JSON.parse(readFileSync(file('package.json'), 'utf8'));
      const text = existsSync(file('LICENSE')) ? readFileSync(file('LICENSE'), 'utf8') : '';
      return `== ${name} ${version} (${license})\n\n${text}`;
    });
    this.emitFile({
      type: 'asset',
      fileName: 'credits.txt',
      source: [IN_VIZ, ...entries].join('\n\n'),
    });
  },
};

export default defineConfig({
  // Relative paths let the page stand in any folder of any static host.
  base: './',
  plugins: [credits],
  worker: { format: 'es' },
  build: {
    outDir: '../../dist/playground',
    emptyOutDir: true,
    modulePreload: false,
    // Graphviz is one piece, and only Explore loads it.
    chunkSizeWarningLimit: 1500,
  },
});
