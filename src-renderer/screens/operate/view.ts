import { Preference } from '../../ui/preferences.svelte.ts';
import { WorkbenchView } from '../../workbench/view.svelte.ts';

/** The same for one run after another. */
export const view = new WorkbenchView('operate', 'charts');

/** Until the user has broken something, the map says how to. */
export const hasActed = new Preference<boolean>('operate.hasActed', false);
