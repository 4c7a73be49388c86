// The one window, which opens where it was last closed.
import path from 'node:path';
import { BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron';
import * as z from 'zod';
import type { Context } from '../../app/context.ts';
import { rendererFolder } from '../../app/paths.ts';
import { recall, remember } from './memory.ts';

const SETTING = 'desktop.window';
const FIRST_SIZE = { width: 1440, height: 900 };
const MIN_SIZE = { width: 960, height: 600 };

const placement = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().min(1), height: z.int().min(1) }),
  maximized: z.boolean(),
});

/** The last bounds, brought onto a display that is still there. */
function startingBounds(last: Rectangle | undefined): Rectangle {
  const { workArea } = last ? screen.getDisplayMatching(last) : screen.getPrimaryDisplay();
  const width = Math.min((last ?? FIRST_SIZE).width, workArea.width);
  const height = Math.min((last ?? FIRST_SIZE).height, workArea.height);
  const within = (wanted: number | undefined, start: number, slack: number): number =>
    Math.round(Math.min(Math.max(wanted ?? start + slack / 2, start), start + slack));
  return {
    x: within(last?.x, workArea.x, workArea.width - width),
    y: within(last?.y, workArea.y, workArea.height - height),
    width,
    height,
  };
}

export function createWindow(context: Context): BrowserWindow {
  const last = recall(context, SETTING, placement);
  const window = new BrowserWindow({
    ...startingBounds(last?.bounds),
    minWidth: MIN_SIZE.width,
    minHeight: MIN_SIZE.height,
    title: 'Backhoe',
    icon: path.join(rendererFolder, '../icon.png'),
    // The page's own background, so that nothing flashes before it is drawn.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#0e1319' : '#f3f5f8',
    webPreferences: {
      preload: path.join(rendererFolder, '../preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (last?.maximized) window.maximize();
  window.on('close', () => {
    const bounds = window.getNormalBounds();
    remember(context, SETTING, { bounds, maximized: window.isMaximized() });
  });
  window.webContents.on('console-message', ({ level, message }) => {
    if (level === 'error') context.log(`In the page: ${message}`);
  });
  return window;
}
