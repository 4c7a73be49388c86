import Activity from '@lucide/svelte/icons/activity';
import FlaskConical from '@lucide/svelte/icons/flask-conical';
import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
import Library from '@lucide/svelte/icons/library';
import PencilRuler from '@lucide/svelte/icons/pencil-ruler';
import Siren from '@lucide/svelte/icons/siren';
import type { Component } from 'svelte';
import Operate from '../screens/operate/Operate.svelte';
import type { Icon } from '../ui/types.ts';
import type { ScreenId } from './navigation.svelte.ts';

export interface Screen {
  id: ScreenId;
  label: string;
  icon: Icon;
  load: () => Promise<{ default: Component }>;
}

function screen(id: ScreenId, label: string, icon: Icon, load: Screen['load']): Screen {
  return { id, label, icon, load };
}

/** In the order of the navigation rail. */
export const SCREENS: readonly Screen[] = [
  screen('library', 'Library', Library, () => import('../screens/library/Library.svelte')),
  screen('build', 'Build', PencilRuler, () => import('../screens/editor/Build.svelte')),
  // The first screen comes with the page, which saves a round of requests at launch.
  screen('operate', 'Operate', Activity, async () => ({ default: Operate })),
  screen('compare', 'Compare', GitCompareArrows, () => import('../screens/compare/Compare.svelte')),
  screen('whatIf', 'What if', FlaskConical, () => import('../screens/what-if/WhatIf.svelte')),
  screen('drills', 'Drills', Siren, () => import('../screens/drills/Drills.svelte')),
];
