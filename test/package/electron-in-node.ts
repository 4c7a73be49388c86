// `node --import` this to run a packed desktop app under Node, with Chromium for its window.
import { registerHooks } from 'node:module';
import { launchBrowser } from '../e2e/support/browser.ts';
import { showWindow } from '../support/electron-page.ts';
import { app, stage } from '../support/electron.ts';

const standIn = new URL('../support/electron.ts', import.meta.url).href;

registerHooks({
  resolve: (specifier, context, next) =>
    next(specifier === 'electron' ? standIn : specifier, context),
});

// Under Node, as under an unpackaged Electron, the script's path comes before the arguments.
app.isPackaged = false;

const browser = await launchBrowser();
stage.onLoad = async (window, url) => showWindow(await browser.newPage(), window, url);
void stage.exit.promise.then(async (code) => {
  await browser.close();
  process.exit(code);
});
