// The catalogue's actions as commands, for buttons, menus, keys and the palette.
import Activity from '@lucide/svelte/icons/activity';
import Ban from '@lucide/svelte/icons/ban';
import Cable from '@lucide/svelte/icons/cable';
import Droplets from '@lucide/svelte/icons/droplets';
import Gauge from '@lucide/svelte/icons/gauge';
import Hash from '@lucide/svelte/icons/hash';
import Power from '@lucide/svelte/icons/power';
import Scissors from '@lucide/svelte/icons/scissors';
import Signpost from '@lucide/svelte/icons/signpost';
import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
import TrendingUp from '@lucide/svelte/icons/trending-up';
import Wrench from '@lucide/svelte/icons/wrench';
import { offersFor, type Offer } from '../../../src-main/operator/actions/catalogue.ts';
import type { Target } from '../../../src-main/operator/actions/definition.ts';
import type { Command } from '../../ui/commands.svelte.ts';
import type { WorkbenchSource } from '../source.ts';

export type ActionCommand = Command & Pick<Offer, 'advanced'> & { action: Offer['id'] };

const DRAIN = { icon: Signpost, shortcut: 'D' };

/** An action that is not listed has no key, and the icon of its tone. */
const STYLES: Partial<Record<Offer['id'], Partial<Command>>> = {
  'link-down': { icon: Scissors, shortcut: 'X', danger: true },
  'link-up': { shortcut: 'X' },
  'node-down': { icon: Power, shortcut: 'X', danger: true },
  'node-up': { shortcut: 'X' },
  'risk-group-down': { icon: Cable, danger: true },
  'link-drain': DRAIN,
  'link-undrain': DRAIN,
  'node-drain': DRAIN,
  'node-undrain': DRAIN,
  'link-activate': { icon: Power },
  'link-standby': { icon: Power },
  'link-shut': { icon: Ban },
  'link-unshut': { icon: Ban },
  'bgp-shut': { icon: Ban },
  'link-metric': { icon: Hash },
  'link-capacity': { icon: Gauge },
  'link-member-down': { icon: Scissors },
  'link-loss': { icon: Droplets },
  'demand-scale': { icon: TrendingUp },
  'demand-limit': { icon: Gauge },
};
const TONE_ICONS = { fault: Activity, repair: Wrench, change: SlidersHorizontal };

function take(source: WorkbenchSource, offer: Offer): Promise<void> | void {
  if ('actions' in offer) return source.act(offer.actions);
  const form = offer.form();
  source.view.form = {
    ...form,
    submit: (answers) => source.act(form.actions(answers, source.clock.at)),
  };
}

/** What can be done to a target in its present condition, the likeliest first. */
export function actionCommands(source: WorkbenchSource, target: Target): ActionCommand[] {
  return offersFor(source.actionContext, target).map((offer) => ({
    id: `action.${target.kind}.${offer.label}`,
    action: offer.id,
    group: target.kind === 'network' ? 'Network' : 'Selection',
    label: offer.label,
    description: offer.description,
    icon: TONE_ICONS[offer.tone],
    ...STYLES[offer.id],
    // A trainee who types at a console that has lost the focus must not change the network.
    ...(source.actionContext.tools && { shortcut: undefined }),
    advanced: offer.advanced,
    disabled: offer.disabled || source.finished,
    run: () => take(source, offer),
  }));
}
