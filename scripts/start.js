// `npm start`: opens the desktop app. Where that cannot be done, it says why in one line and
// serves the same app to the browser.
import { spawn, spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');
const require = createRequire(import.meta.url);
const { env } = process;

const DOWNLOAD_WAIT_MS = 300_000;

/** Electron that fails this soon never had a window: its sandbox or its libraries were missing. */
const STARTING_MS = 10_000;

const hasDisplay = process.platform !== 'linux' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);

/**
 * @param {string} program
 * @param {string[]} args
 * @returns {Promise<{ failed: boolean, lastWords: string }>}
 */
function run(program, args) {
  // An editor's terminal may have this set, and it would turn Electron into plain Node.
  const childEnv = { ...env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(program, args, { env: childEnv, stdio: ['inherit', 'inherit', 'pipe'] });
  let lastWords = '';
  let stopped = false;
  child.stderr.on('data', (data) => {
    if (program === process.execPath) process.stderr.write(data);
    else lastWords = String(data).trim().split('\n').at(-1) || lastWords;
  });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => (stopped = child.kill(signal) || stopped));
  }
  return new Promise((resolve) => {
    child.on('error', (error) => resolve({ failed: true, lastWords: error.message }));
    child.on('close', (code) => resolve({ failed: code !== 0 && !stopped, lastWords }));
  });
}

/** @returns {string | undefined} The program's path. The package fetches it on first use. */
function findElectron() {
  if (!env.ELECTRON_OVERRIDE_DIST_PATH) {
    const install = [require.resolve('electron/install.js')];
    console.error('Looking for Electron, which is downloaded the first time…');
    const options = { stdio: /** @type {const} */ ('ignore'), timeout: DOWNLOAD_WAIT_MS };
    if (spawnSync(process.execPath, install, options).status !== 0) return undefined;
  }
  return String(require('electron'));
}

/** @returns {Promise<string | undefined>} Why there was no window, if there was none. */
async function openWindow() {
  if (!hasDisplay) return 'there is no display';
  const electron = findElectron();
  if (!electron) return 'Electron could not be downloaded';
  const from = env.INIT_CWD ?? root;
  const args = process.argv.slice(2).map((arg) => (arg[0] === '-' ? arg : path.resolve(from, arg)));
  const startedMs = Date.now();
  const { failed, lastWords } = await run(electron, [root, ...args]);
  if (failed && Date.now() - startedMs < STARTING_MS) {
    return `Electron did not start (${lastWords || 'it gave no reason'})`;
  }
  if (failed) console.error(`Backhoe stopped unexpectedly. ${lastWords}`);
  process.exitCode = failed ? 1 : 0;
  return undefined;
}

const obstacle = await openWindow();
if (obstacle) {
  console.error(`Serving Backhoe to the browser, because ${obstacle}.`);
  const serve = [path.join(root, 'bin/backhoe.js'), 'serve', ...(hasDisplay ? ['--open'] : [])];
  process.exitCode = (await run(process.execPath, serve)).failed ? 1 : 0;
}
