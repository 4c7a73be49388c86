// Which layers the user has switched on, and the commands that switch them and fold sites.
import FoldVertical from '@lucide/svelte/icons/fold-vertical';
import UnfoldVertical from '@lucide/svelte/icons/unfold-vertical';
import type { Command } from '../../ui/commands.svelte.ts';
import { Preference } from '../../ui/preferences.svelte.ts';
import { openSites } from '../open-sites.svelte.ts';
import type { Site } from '../sites.ts';
import type { MapLayers } from './layers.ts';

type LayerId = keyof MapLayers;

export const shownLayers: Record<LayerId, Preference<boolean>> = {
  areas: new Preference<boolean>('map.areas', true),
  neighbours: new Preference<boolean>('map.neighbours', true),
  sessions: new Preference<boolean>('map.sessions', false),
  exits: new Preference<boolean>('map.exits', false),
};

const LABELS: Record<LayerId, string> = {
  areas: 'Show areas',
  neighbours: 'Show neighbouring networks',
  sessions: 'Show BGP sessions',
  exits: 'Show exits',
};

export function layerCommands(available: Record<LayerId, boolean>): Command[] {
  return (Object.keys(LABELS) as LayerId[])
    .filter((id) => available[id])
    .map((id) => ({
      id: `map.${id}`,
      label: LABELS[id],
      group: 'Map',
      checked: shownLayers[id].value,
      run: () => (shownLayers[id].value = !shownLayers[id].value),
    }));
}

export function siteCommands(sites: readonly Site[], fold: (names: string[]) => void): Command[] {
  const names = sites.map(({ name }) => name);
  if (names.length === 0) return [];
  return [
    {
      id: 'map.openSites',
      label: 'Open every site',
      group: 'Map',
      icon: UnfoldVertical,
      disabled: names.every((name) => openSites.names.has(name)),
      run: () => openSites.open(names),
    },
    {
      id: 'map.foldSites',
      label: 'Fold every site',
      group: 'Map',
      icon: FoldVertical,
      disabled: !names.some((name) => openSites.names.has(name)),
      run: () => fold(names),
    },
  ];
}
