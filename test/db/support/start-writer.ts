import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { buildSync } from 'esbuild';
import { builtInFolder } from '../../../src-main/app/paths.ts';
import { tempFolder } from '../../support/app.ts';
import { projectRoot } from '../../support/build.ts';
import { migrations } from './library.ts';

/** Bundles writer.ts, which then starts several times sooner. */
export function bundleWriter() {
  const outfile = path.join(tempFolder(), 'writer.cjs');
  buildSync({
    entryPoints: [path.join(import.meta.dirname, 'writer.ts')],
    outfile,
    bundle: true,
    platform: 'node',
    external: ['better-sqlite3'],
    define: { 'import.meta.dirname': '""' },
  });
  return outfile;
}

export const writerEnv = { ...process.env, NODE_PATH: path.join(projectRoot, 'node_modules') };

export const writerArgument = (orders: object) =>
  JSON.stringify({ builtInFolder, migrations, ...orders });

export function startWriter(bundle: string, orders: object) {
  const child = spawn(process.execPath, [bundle, writerArgument(orders)], {
    env: writerEnv,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const lines: any[] = [];
  const reader = createInterface(child.stdout).on('line', (line) => lines.push(JSON.parse(line)));
  return {
    child,
    /** Resolves once it has printed this many lines. */
    async printed(count: number) {
      while (lines.length < count) await once(reader, 'line');
    },
    /** Gives its last line, once it has ended. */
    ended: once(child, 'close').then(() => lines.at(-1)),
  };
}
