import type { Editor } from './editor.svelte.ts';
import { addIncidents } from './edits/incidents.ts';
import { inverseOf } from '../../src-main/operator/actions/catalogue.ts';
import { endOf } from './incident-kinds.ts';
import { timeAfter } from './round-times.ts';

/** Schedules what undoes the selected incidents. */
export function scheduleRepair(editor: Editor): void {
  const { scenario, selection } = editor;
  const events = selection.events.flatMap((index) => {
    const event = scenario.events[index];
    const at = timeAfter(endOf(event), scenario.duration);
    return inverseOf(scenario, event).map((action) => ({ ...action, at }));
  });
  editor.edit('Schedule repair', (now) => addIncidents(now, events), {
    selectNew: ['events'],
  });
}
