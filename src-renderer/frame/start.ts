import { call } from '../api.ts';
import { connectPreferences } from '../ui/preferences.svelte.ts';
import { tryTo } from '../ui/toasts.svelte.ts';
import { workspace } from './workspace.svelte.ts';

/** Fetches what the first screen needs. Canvases cannot redraw text when its face arrives late. */
export async function start(): Promise<void> {
  const [settings] = await Promise.all([
    call('settings.all'),
    document.fonts.load('12px "Inter Variable"'),
  ]);
  connectPreferences(settings, (key, value) => tryTo(() => call('settings.set', { key, value })));
  await workspace.restore();
}
