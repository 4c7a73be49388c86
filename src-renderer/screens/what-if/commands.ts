import Activity from '@lucide/svelte/icons/activity';
import Check from '@lucide/svelte/icons/check';
import Download from '@lucide/svelte/icons/download';
import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
import Undo2 from '@lucide/svelte/icons/undo-2';
import X from '@lucide/svelte/icons/x';
import { fileName } from '../../../src-main/wording/file-name.ts';
import { saveFile } from '../../api.ts';
import type { Command } from '../../ui/commands.svelte.ts';
import { failures } from './failures.svelte.ts';
import { whatIfState } from './what-if-state.svelte.ts';
import { tuning } from './tuning.svelte.ts';

type Name =
  | 'operate'
  | 'deselect'
  | 'tune'
  | 'apply'
  | 'undo'
  | 'exportFailures'
  | 'exportLinks'
  | 'exportChanges';
export type WhatIfCommands = Record<Name, Command>;

function command(name: Name, rest: Omit<Command, 'id'>): Command {
  return { id: `whatIf.${name}`, group: 'What if', ...rest };
}

function exporting(name: Name, what: string, csv: string | undefined): Command {
  return command(name, {
    label: `Export the ${what} as CSV…`,
    icon: Download,
    disabled: csv === undefined,
    run: () =>
      saveFile({
        name: fileName(`${whatIfState.basis.scenario.name} ${what}`, '.csv'),
        bytes: new TextEncoder().encode(csv),
      }),
  });
}

export function whatIfCommands(): WhatIfCommands {
  const { selected, sweep } = failures;
  const found = tuning.proposal?.found;
  return {
    operate: command('operate', {
      label: 'Open in Operate',
      icon: Activity,
      disabled: !selected,
      run: () => selected && failures.openInOperate(selected),
    }),
    deselect: command('deselect', {
      label: 'Back to all failures',
      icon: X,
      shortcut: 'Escape',
      disabled: !selected || whatIfState.tab !== 'failures',
      run: () => (failures.chosen = undefined),
    }),
    tune: command('tune', {
      label: 'Find better metrics',
      icon: SlidersHorizontal,
      disabled: tuning.searching.running,
      run() {
        whatIfState.tab = 'tuning';
        return tuning.search();
      },
    }),
    apply: command('apply', {
      label: 'Apply the tuned metrics',
      icon: Check,
      disabled: !found?.changes.length || tuning.applied,
      run: () => tuning.apply(),
    }),
    undo: command('undo', {
      label: 'Undo the tuned metrics',
      icon: Undo2,
      shortcut: 'Mod+Z',
      disabled: !tuning.reversal,
      run: () => tuning.undo(),
    }),
    exportFailures: exporting('exportFailures', 'failures', sweep?.csv.failures),
    exportLinks: exporting('exportLinks', 'worst cases', sweep?.csv.links),
    exportChanges: exporting('exportChanges', 'metric changes', found?.csv),
  };
}
