import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';

const USUAL_PLACES = [
  '/usr/bin/chromium',
  '/usr/bin/chromium-browser',
  '/usr/bin/google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export const launchBrowser = () =>
  chromium.launch({ executablePath: findBrowser(), args: ['--disable-gpu'] });

/** The browser that BACKHOE_BROWSER names, or else one from the usual places. */
export function findBrowser(): string | undefined {
  const chosen = process.env.BACKHOE_BROWSER;
  return (chosen ? [chosen] : USUAL_PLACES).find((file) => existsSync(file));
}
