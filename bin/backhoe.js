#!/usr/bin/env node
// Starts the command line. Under a Node too old for it, it starts again on the Node that came with
// the package. This file must run on that old Node.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const bundle = new URL('../dist/cli.js', import.meta.url);

/** @param {string} message */
function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

/** @returns {string | undefined} */
function packagedNode() {
  const folders = createRequire(import.meta.url).resolve.paths('node-package') ?? [];
  const binary = process.platform === 'win32' ? 'node.exe' : 'node';
  return folders.map((folder) => path.join(folder, 'node', 'bin', binary)).find(existsSync);
}

/** @param {string} node */
function startOn(node) {
  const args = [...process.execArgv, fileURLToPath(bundle), ...process.argv.slice(2)];
  const child = spawn(node, args, { stdio: 'inherit' });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on('error', (error) => fail(`${node} did not start: ${error.message}`));
  child.on('exit', (code, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    process.exitCode = code ?? 1;
  });
}

if (!existsSync(bundle)) fail('Backhoe is not built yet. Run "npm run build".');

const [major, minor] = process.versions.node.split('.').map(Number);
if (major > 22 || (major === 22 && minor >= 14)) {
  await import(bundle.href);
} else {
  const node = packagedNode();
  if (node) startOn(node);
  else fail(`Backhoe needs Node 22.14 or later, and this is ${process.version}.`);
}
