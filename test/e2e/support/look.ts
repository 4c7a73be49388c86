import { build } from '../../support/build.ts';
import { launchBrowser } from './browser.ts';
import { openSession, type Session, type SessionOptions } from './session.ts';

/** Builds what has changed and drives the app once, from a script such as a benchmark. */
export async function look(
  drive: (session: Session) => Promise<unknown>,
  options?: SessionOptions,
) {
  build();
  const browser = await launchBrowser();
  try {
    const session = await openSession(browser, options);
    try {
      await drive(session);
    } catch (error) {
      console.error(`The page at the failure: ${await session.screenshot('failed')}`);
      throw error;
    } finally {
      for (const error of session.errors) console.error(`Console error: ${error}`);
      await session.close();
    }
  } finally {
    await browser.close();
  }
}
