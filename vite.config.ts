import path from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { coastline } from './scripts/coastline-plugin.ts';

export default defineConfig({
  root: path.join(import.meta.dirname, 'src-renderer'),
  // Relative, because each host serves the page from a path of its own.
  base: './',
  plugins: [svelte({ configFile: false }), coastline],
  logLevel: 'warn',
  build: {
    outDir: path.join(import.meta.dirname, 'dist/renderer'),
    emptyOutDir: true,
    // One request for all the styles opens the first screen sooner than a dozen do.
    cssCodeSplit: false,
    license: { fileName: 'licenses.md' },
    // The page never crosses a network, so the size of a chunk matters little.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
