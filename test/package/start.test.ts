// `npm start`, with shell scripts in the place of Electron and of the user's browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test, vi } from 'vitest';
import { tempFolder } from '../support/app.ts';
import { projectRoot } from '../support/build.ts';

function start(electron: string, display: string) {
  const folder = tempFolder();
  const scripts = { electron, 'xdg-open': `echo "$1" > ${folder}/opened` };
  for (const [name, script] of Object.entries(scripts)) {
    writeFileSync(path.join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const env = {
    PATH: `${folder}${path.delimiter}${process.env.PATH}`,
    BACKHOE_DATA_DIR: folder,
    ELECTRON_OVERRIDE_DIST_PATH: folder,
    DISPLAY: display,
  };
  const child = spawn(process.execPath, [path.join(projectRoot, 'scripts/start.js')], { env });
  return { child, folder, stderr: text(child.stderr), exit: once(child, 'exit') };
}

test('opens Electron on the project where it can', async () => {
  const { child, stderr, exit } = start('echo "$1"', ':0');
  expect([await text(child.stdout), await stderr]).toEqual([`${projectRoot}\n`, '']);
  expect((await exit)[0]).toBe(0);
});

/** As under Ubuntu 24.04: Chromium aborts, and its crash handler outlives it with more to say. */
const ABORTS = `
  echo "[7:0101/120000.1:FATAL:setuid_sandbox_host.cc(163)] The SUID sandbox helper binary was found, but is not configured correctly." >&2
  echo "[8:0101/120000.2:ERROR:process_memory_range.cc(75)] read out of range" >&2
  (while [ -d "$BACKHOE_DATA_DIR" ]; do sleep 1; done) >/dev/null &
  kill -TRAP $$`;
const NO_LIBRARY = 'echo "libnss3.so: cannot open shared object file" >&2; exit 127';

test.for([
  ['', ABORTS, /^there is no display\.\n/],
  [':0', NO_LIBRARY, /^Electron did not start \(libnss3.so: cannot open shared object file\)\.\n/],
  [
    ':0',
    ABORTS,
    /^this system does not .* Ubuntu 24.04.*\n.*\n.*chmod 4755 '.*\/chrome-sandbox'\n/,
  ],
] as const)(
  'with DISPLAY=%j, says why it serves the browser (%#)',
  async ([display, electron, reason]) => {
    const { child, folder, stderr, exit } = start(electron, display);
    const url = String((await once(child.stdout, 'data'))[0]);
    try {
      expect((await fetch(url.trim())).status).toBe(200);
      const opened = () => readFileSync(path.join(folder, 'opened'), 'utf8');
      if (display) await vi.waitFor(() => expect(opened()).toBe(url), 30_000);
    } finally {
      child.kill('SIGINT');
    }
    expect((await exit)[0]).toBe(0);
    expect((await stderr).split('Serving Backhoe to the browser, because ')).toEqual([
      '',
      expect.stringMatching(reason),
    ]);
  },
);
