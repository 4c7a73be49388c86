// Exits with 1 when the dependencies are missing or the lock file has changed, and `npm run setup`
// then installs them. It cannot do that itself: it may be running on the Node in node_modules,
// which Windows does not let `npm ci` delete.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');
const { env } = process;

/**
 * @param {string} file
 * @returns {{ packages: Record<string, { version?: string, optional?: boolean, peer?: boolean, gypfile?: boolean }> }}
 */
function readLock(file) {
  const full = path.join(root, file);
  return existsSync(full) ? JSON.parse(readFileSync(full, 'utf8')) : { packages: {} };
}

const lock = readLock('package-lock.json');

// better-sqlite3 ships its binaries, but without this npm 10 runs node-gyp, which needs a compiler.
// npm reads the field from the lock file, and drops it whenever it writes that file.
const sqlite = lock.packages['node_modules/better-sqlite3'];
if (sqlite && sqlite.gypfile !== false) {
  sqlite.gypfile = false;
  writeFileSync(path.join(root, 'package-lock.json'), `${JSON.stringify(lock, null, 2)}\n`);
}

const installed = readLock('node_modules/.package-lock.json').packages;
const stale = Object.entries(lock.packages).some(
  ([name, wanted]) =>
    name !== '' && !wanted.optional && !wanted.peer && installed[name]?.version !== wanted.version,
);

// That install runs the `prepare` script, which comes back here.
const installing = env.npm_command === 'ci' && env.npm_config_include?.includes('dev');

if (stale && !installing) {
  if (env.npm_lifecycle_event === 'setup') console.error('Installing dependencies…');
  process.exitCode = 1;
}
