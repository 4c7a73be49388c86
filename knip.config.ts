import type { KnipConfig } from 'knip';

export default {
  // What is started by its path. Knip finds the tests and the scripts of package.json by itself.
  entry: [
    'src-main/hosts/{cli,electron}/main.ts',
    'src-main/hosts/electron/preload.ts',
    'src-main/app/jobs/worker.ts',
    'test/db/support/writer.ts',
    'test/e2e/support/{look,no-browser}.ts',
    'test/package/electron-in-node.ts',
    'test/support/electron.ts',
  ],
  // Tests run programs of the system, which no package provides.
  exclude: ['binaries'],
} satisfies KnipConfig;
