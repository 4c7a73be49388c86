// From launch to a live map, on a first start. The browser host and Chromium start together, as
// Electron's two processes do. The clock stops at the first paint after the simulation has moved.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { findBrowser, launchBrowser } from '../e2e/support/browser.ts';
import { build } from '../support/build.ts';
import { startHost } from '../support/host.ts';
import { report } from './measure.ts';

const LAUNCHES = 5;

async function launchSeconds() {
  const folder = mkdtempSync(path.join(tmpdir(), 'backhoe-bench-'));
  const start = performance.now();
  const [host, page] = await Promise.all([
    startHost(folder),
    launchBrowser().then((browser) => browser.newPage()),
  ]);
  const browserSeconds = (performance.now() - start) / 1000;
  try {
    const moving = new Promise<void>((resolve) => {
      page.on('websocket', (socket) =>
        socket.on('framereceived', ({ payload }) => payload.includes('live.update') && resolve()),
      );
    });
    await page.goto(host.url);
    await Promise.all([moving, page.waitForFunction(() => document.querySelector('canvas'))]);
    await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
    return { seconds: (performance.now() - start) / 1000, browserSeconds };
  } finally {
    await page.context().browser()!.close();
    await host.stop();
    rmSync(folder, { recursive: true });
  }
}

if (findBrowser()) {
  build();
  const times = [];
  while (times.length < LAUNCHES) times.push(await launchSeconds());
  const median = times.sort((a, b) => a.seconds - b.seconds)[Math.floor(LAUNCHES / 2)];
  const figure = `${median.seconds.toFixed(2)} s, median of ${LAUNCHES}`;
  report('From launch to a live map', figure, { text: '2 s', met: median.seconds < 2 });
  report('Of that, until Chromium has an empty page', `${median.browserSeconds.toFixed(2)} s`);
} else {
  report('From launch to a live map', 'not measured: no browser');
}
