import { availableParallelism } from 'node:os';
import path from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { findBrowser } from './test/e2e/support/browser.ts';

// Time limits only catch a hang. Speed is measured by `npm run bench`.
const testTimeout = 180_000;

// The default leaves a core idle, which is half of a small machine.
const maxWorkers = availableParallelism();

const hasBrowser = findBrowser() !== undefined;
// Importing the real package under Node would start a download.
const alias = { electron: path.join(import.meta.dirname, 'test/support/electron.ts') };
const buildAll = 'test/support/build-all.ts';
const buildCore = 'test/support/build-core.ts';

/** Tests that start processes, worker threads or libraries, and the long runs. */
const integration = [
  'test/{app,db,hosts,scripts,thesis}/**/*.test.ts',
  'test/analysis/what-if/{failure-run,tune}.test.ts',
  'test/drills/{built-ins,generate}.test.ts',
  'test/protocols/conformance/**/*.test.ts',
  'test/protocols/minimum-delay/accuracy.test.ts',
];

// Node loads the core itself. Through Vite, every use of an import is a look-up, which slows the
// simulator. The hosts stay with Vite, for the alias above.
const server = { deps: { external: [/\/src-main\/(?!hosts\/)/, /(?<!\/test)\/db\/[\w-]+\.ts$/] } };

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [svelte({ configFile: false })],
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/corpus/**', 'test/e2e/**', 'test/package/**', ...integration],
          // The files share a worker, and with it the loaded and optimized code.
          isolate: false,
          maxWorkers,
          server,
          testTimeout,
        },
      },
      {
        test: {
          name: 'integration',
          include: integration,
          maxWorkers,
          alias,
          server,
          // Each worker thread would otherwise strip the types from the whole core again.
          env: { NODE_COMPILE_CACHE: path.join(import.meta.dirname, 'node_modules/.cache/node') },
          globalSetup: buildCore,
          testTimeout,
        },
      },
      {
        test: {
          name: 'e2e',
          alias,
          include: [hasBrowser ? 'test/e2e/**/*.test.ts' : 'test/e2e/support/no-browser.ts'],
          globalSetup: hasBrowser ? buildAll : [],
          // After the others and one at a time, since a browser and its host fill two cores.
          sequence: { groupOrder: 1 },
          maxWorkers: 1,
          expect: { poll: { timeout: 30_000 } },
          hookTimeout: testTimeout,
          testTimeout,
        },
      },
      {
        test: {
          name: 'corpus',
          include: ['test/corpus/**/*.test.ts'],
          globalSetup: buildCore,
          testTimeout,
        },
      },
      {
        test: {
          name: 'package',
          include: ['test/package/**/*.test.ts'],
          globalSetup: buildAll,
          testTimeout: 600_000,
        },
      },
    ],
  },
});
