// `backhoe --self-test` shows that a packaged app works, on a library made for the purpose.
import { setTimeout } from 'node:timers/promises';
import type { App } from '../../app/app.ts';
import { checkCore } from '../../app/self-check.ts';
import type { Desktop } from './desktop.ts';

const TIMEOUT_MS = 120_000;

async function failAtTimeout(): Promise<never> {
  await setTimeout(TIMEOUT_MS, undefined, { ref: false });
  throw new Error(`It had not finished after ${TIMEOUT_MS / 1000} s.`);
}

async function check(core: App, desktop: Desktop): Promise<void> {
  await desktop.load();
  await desktop.pageStarted;
  console.log('The window opened, and its page started.');
  await checkCore(core, console.log);
}

export async function selfTest(core: App, desktop: Desktop): Promise<void> {
  try {
    await Promise.race([check(core, desktop), failAtTimeout()]);
  } finally {
    await core.close();
  }
  console.log('Self-test passed.');
}
