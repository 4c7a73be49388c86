// From launch to a live map, on a first start. The browser host and Chromium start together, as
// Electron's two processes do. The clock stops at the first paint after the simulation has moved.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { findBrowser } from '../e2e/support/browser.ts';
import { build } from '../support/build.ts';
import { startHost } from '../support/host.ts';
import { report } from './measure.ts';

const LAUNCHES = 21;

/** Like Electron, Chromium gets one window with no address bar, which is a page of its own. */
async function oneWindow() {
  const args = ['--disable-gpu', '--app=data:text/html,'];
  const context = await chromium.launchPersistentContext('', {
    executablePath: findBrowser(),
    args,
    ignoreDefaultArgs: ['about:blank'],
  });
  return context.pages()[0];
}

async function launchSeconds() {
  const folder = mkdtempSync(path.join(tmpdir(), 'backhoe-bench-'));
  const start = performance.now();
  const [host, page] = await Promise.all([startHost(folder), oneWindow()]);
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
    await page.context().close();
    await host.stop();
    rmSync(folder, { recursive: true });
  }
}

if (findBrowser()) {
  build();
  const times = [];
  while (times.length < LAUNCHES) times.push(await launchSeconds());
  const median = times.sort((a, b) => a.seconds - b.seconds)[Math.floor(LAUNCHES / 2)];
  const [best, worst] = [times[0], times[LAUNCHES - 1]].map(({ seconds }) => seconds.toFixed(2));
  const figure = `${median.seconds.toFixed(2)} s (${best} to ${worst})`;
  report(`From launch to a live map, median of ${LAUNCHES}`, figure, {
    text: '2 s',
    met: median.seconds < 2,
  });
  report('Of that, until Chromium has an empty page', `${median.browserSeconds.toFixed(2)} s`);
} else {
  report('From launch to a live map', 'not measured: no browser');
}
