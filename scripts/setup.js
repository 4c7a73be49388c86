// Installs the dependencies when they are missing or the lock file has changed, so that
// `npm start` and `npm test` work in a fresh clone. Runs on the system's Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(file) {
  const full = path.join(root, file);
  return existsSync(full) ? JSON.parse(readFileSync(full, 'utf8')).packages : {};
}

const installed = packagesIn('node_modules/.package-lock.json');
const stale = Object.entries(packagesIn('package-lock.json')).some(
  ([name, wanted]) =>
    name !== '' && !wanted.optional && installed[name]?.version !== wanted.version,
);

// Installing runs the `prepare` script, which comes back here.
if (stale && !process.env.BACKHOE_INSTALLING) {
  process.env.BACKHOE_INSTALLING = 'true';
  console.error('Installing dependencies…');
  // The flags undo what may be inherited from an npm that is installing Backhoe itself.
  const install = 'npm ci --include=dev --no-global --no-dry-run --no-audit --no-fund';
  // Its chatter goes to standard error, since `npm pack` prints its result on standard output.
  const { status } = spawnSync(install, { cwd: root, stdio: ['inherit', 2, 2], shell: true });
  process.exit(status ?? 1);
}
