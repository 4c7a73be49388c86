// `npm start`: opens the desktop app. Where that cannot be done, it says why and serves
// the same app to the browser.
import { spawn, spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');
const require = createRequire(import.meta.url);
const { env } = process;

const DOWNLOAD_WAIT_MS = 300_000;

/** Electron that fails this soon never had a window: its libraries were missing, say. */
const STARTING_MS = 10_000;

const hasDisplay = process.platform !== 'linux' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);

/** What Chromium prints when it aborts for want of a sandbox, as under Ubuntu 24.04's AppArmor rule. */
const NO_SANDBOX = /SUID sandbox helper|No usable sandbox|Failed to move to new namespace/;

/** So much of Electron's error output is kept, to say why it stopped. */
const MAX_KEPT_CHARACTERS = 20_000;

/** Its helper processes may hold the pipe open after it has gone. */
const DRAIN_MS = 500;

/**
 * @param {string} program
 * @param {string[]} args
 * @returns {Promise<{ failed: boolean, errors: string }>}
 */
function run(program, args) {
  // An editor's terminal may have this set, and it would turn Electron into plain Node.
  const childEnv = { ...env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(program, args, { env: childEnv, stdio: ['inherit', 'inherit', 'pipe'] });
  let errors = '';
  let stopped = false;
  child.stderr.on('data', (data) => {
    if (program === process.execPath) process.stderr.write(data);
    else errors = (errors + data).slice(-MAX_KEPT_CHARACTERS);
  });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => (stopped = child.kill(signal) || stopped));
  }
  return new Promise((resolve) => {
    child.on('error', (error) => resolve({ failed: true, errors: error.message }));
    child.on('exit', () => setTimeout(() => child.stderr.destroy(), DRAIN_MS).unref());
    child.on('close', (code) => resolve({ failed: code !== 0 && !stopped, errors }));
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

/**
 * @param {string} errors Electron's error output.
 * @returns {string} The line that tells of its end, without Chromium's prefix.
 */
function causeIn(errors) {
  const lines = errors.trim().split(/\r?\n/);
  const line = lines.find((each) => each.includes(':FATAL:')) ?? lines[lines.length - 1];
  return line.replace(/^\[.*?\] /, '') || 'it gave no reason';
}

/**
 * @param {string} electron
 * @returns {string} What is wrong and how to mend it. Backhoe never switches the sandbox off.
 */
function sandboxAdvice(electron) {
  const helper = path.join(path.dirname(electron), 'chrome-sandbox');
  const quoted = `'${helper.replaceAll("'", "'\\''")}'`;
  return [
    'this system does not let Electron set up its sandbox, as on Ubuntu 24.04 and later.',
    'For the desktop app, install the .deb that "npm run dist" builds, or allow the sandbox here:',
    `  sudo chown root ${quoted} && sudo chmod 4755 ${quoted}`,
  ].join('\n');
}

/** @returns {Promise<string | undefined>} Why there was no window, if there was none. */
async function openWindow() {
  if (!hasDisplay) return 'there is no display.';
  const electron = findElectron();
  if (!electron) return 'Electron could not be downloaded.';
  const from = env.INIT_CWD ?? root;
  const args = process.argv.slice(2).map((arg) => (arg[0] === '-' ? arg : path.resolve(from, arg)));
  const startedMs = Date.now();
  const { failed, errors } = await run(electron, [root, ...args]);
  // However long it took: Ubuntu's crash reporter holds on to a program that aborts.
  if (failed && NO_SANDBOX.test(errors)) return sandboxAdvice(electron);
  if (failed && Date.now() - startedMs < STARTING_MS) {
    return `Electron did not start (${causeIn(errors)}).`;
  }
  if (failed) console.error(`Backhoe stopped unexpectedly (${causeIn(errors)}).`);
  process.exitCode = failed ? 1 : 0;
  return undefined;
}

const obstacle = await openWindow();
if (obstacle) {
  console.error(`Serving Backhoe to the browser, because ${obstacle}`);
  const serve = [path.join(root, 'bin/backhoe.js'), 'serve', ...(hasDisplay ? ['--open'] : [])];
  process.exitCode = (await run(process.execPath, serve)).failed ? 1 : 0;
}
