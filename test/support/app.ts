import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { App } from '../../src-main/app/app.ts';

/** An empty folder that goes when the test ends. */
export function tempFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'backhoe-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** The real core on a library of its own, closed when the test ends. */
export function openApp(folder = tempFolder()) {
  const app = new App(folder);
  onTestFinished(() => app.close());
  return app;
}
