import type { Browser } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { launchBrowser } from './browser.ts';
import { openSession, type Session, type SessionOptions } from './session.ts';

let browser: Promise<Browser> | undefined;

afterAll(async () => (await browser)?.close());

/** A test on a first launch of the app. Any console error fails it. */
export function story(
  name: string,
  play: (session: Session) => Promise<void>,
  options: SessionOptions = {},
) {
  test(name, async () => {
    const session = await openSession(await (browser ??= launchBrowser()), {
      reducedMotion: 'reduce',
      ...options,
    });
    try {
      await play(session);
    } catch (error) {
      const file = await session.screenshot(`failed-${name.replace(/\W+/g, '-').slice(0, 60)}`);
      console.error(`The page at the failure: ${file}`, ...session.errors);
      throw error;
    } finally {
      await session.close();
    }
    expect(session.errors).toEqual([]);
  });
}
