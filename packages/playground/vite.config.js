import { defineConfig } from 'vite';

export default defineConfig({
  // Relative paths let the page stand in any folder of any static host.
  base: './',
  worker: { format: 'es' },
  build: {
    outDir: '../../dist/playground',
    emptyOutDir: true,
    modulePreload: false,
    // Graphviz is one piece, and only Explore loads it.
    chunkSizeWarningLimit: 1500,
  },
});
