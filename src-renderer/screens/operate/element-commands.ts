// What can be done to a link, a router, a risk group or traffic, in its present condition.
import Activity from '@lucide/svelte/icons/activity';
import Ban from '@lucide/svelte/icons/ban';
import Cable from '@lucide/svelte/icons/cable';
import Droplets from '@lucide/svelte/icons/droplets';
import Gauge from '@lucide/svelte/icons/gauge';
import Hash from '@lucide/svelte/icons/hash';
import Power from '@lucide/svelte/icons/power';
import Scissors from '@lucide/svelte/icons/scissors';
import Signpost from '@lucide/svelte/icons/signpost';
import TrendingUp from '@lucide/svelte/icons/trending-up';
import Wrench from '@lucide/svelte/icons/wrench';
import type { Action } from '../../../src-main/model/events.ts';
import { DownCause, type NetworkState } from '../../../src-main/graph/network-state.ts';
import type { Command } from '../../ui/commands.svelte.ts';
import type { Icon } from '../../ui/types.ts';
import * as forms from './action-forms.ts';
import { linkRepairs } from './repairs.ts';
import type { Focus } from './view.svelte.ts';

export interface Operator {
  state: NetworkState;
  act: (actions: Action[]) => unknown;
  ask: (form: forms.ActionForm) => void;
}

const BREAK = { shortcut: 'X', danger: true };
const MEND = { shortcut: 'X' };
const DRAIN = { shortcut: 'D' };

function command(
  label: string,
  icon: Icon,
  run: () => unknown,
  more: Partial<Command> = {},
): Command {
  return { id: `element.${label}`, label, icon, run, group: 'Selection', ...more };
}

export function groupCommand({ state, act }: Operator, group: string): Command {
  return state.groupsDown.has(group)
    ? command(`Repair risk group ${group}`, Wrench, () => act([{ type: 'risk-group-up', group }]))
    : command(`Fail risk group ${group}`, Cable, () => act([{ type: 'risk-group-down', group }]), {
        danger: true,
      });
}

/** The likeliest first. */
export function linkCommands(operator: Operator, index: number): Command[] {
  const { state, act, ask } = operator;
  const { id: link, standby, riskGroups = [] } = state.network.scenario.links[index];
  const downCauses = state.downCauses[index];
  type Plain = Extract<Action, { type: `link-${string}` }>['type'];
  const take = (type: Plain) => () => act([{ type, link } as Action]);
  const repairs = linkRepairs(state, index).flatMap(({ actions }) => actions);
  const spare =
    downCauses & DownCause.standby
      ? command('Activate', Power, take('link-activate'))
      : command('Put on standby', Power, take('link-standby'));
  return [
    ...(downCauses & DownCause.standby ? [spare] : []),
    downCauses & DownCause.cut
      ? command('Restore link', Wrench, take('link-up'), MEND)
      : command('Cut link', Scissors, take('link-down'), BREAK),
    state.linkDrained[index]
      ? command('Undrain', Signpost, take('link-undrain'), DRAIN)
      : command('Drain', Signpost, take('link-drain'), DRAIN),
    ...(standby && !(downCauses & DownCause.standby) ? [spare] : []),
    command('Change metric…', Hash, () => ask(forms.metricForm(state, index))),
    command('Change capacity…', Gauge, () => ask(forms.capacityForm(state, index))),
    command('Lose packets…', Droplets, () => ask(forms.lossForm(state, index))),
    state.flapping(index)
      ? command('Stop flapping', Activity, take('link-steady'))
      : command('Flap…', Activity, () => ask(forms.flapForm(state, index))),
    downCauses & DownCause.shut
      ? command('Enable again', Ban, take('link-unshut'))
      : command('Shut down', Ban, take('link-shut')),
    ...Array.from(new Set(riskGroups), (group) => groupCommand(operator, group)),
    ...(repairs.some(({ type }) => type !== 'link-up')
      ? [command('Put back as built', Wrench, () => act(repairs))]
      : []),
  ];
}

export function routerCommands({ state, act, ask }: Operator, index: number): Command[] {
  const { network } = state;
  const node = network.scenario.nodes[index].id;
  const name = network.nodeName(index);
  const surge = (end: 'from' | 'to', ends: Int32Array): Command =>
    command(
      `Surge traffic ${end} here…`,
      TrendingUp,
      () => ask(forms.surgeForm(`traffic ${end} ${name}`, { [end]: node })),
      {
        disabled: !ends.includes(index),
      },
    );
  return [
    state.nodeUp[index]
      ? command('Fail router', Power, () => act([{ type: 'node-down', node }]), BREAK)
      : command('Restart router', Wrench, () => act([{ type: 'node-up', node }]), MEND),
    state.nodeDrained[index]
      ? command('Undrain', Signpost, () => act([{ type: 'node-undrain', node }]), DRAIN)
      : command('Drain', Signpost, () => act([{ type: 'node-drain', node }]), DRAIN),
    surge('from', network.demandFrom),
    surge('to', network.demandTo),
  ];
}

export function demandCommands({ state, act, ask }: Operator, index: number): Command[] {
  const { network, demands } = state;
  const selector = (): forms.TrafficSelector => ({ demand: network.demandIds[index] });
  return [
    command('Surge…', TrendingUp, () =>
      ask(forms.surgeForm(network.demandName(index), selector())),
    ),
    demands.limitBps[index] < Infinity
      ? command('Lift the limit', Gauge, () => act([{ type: 'demand-unlimit', ...selector() }]))
      : command('Rate-limit…', Gauge, () => ask(forms.limitForm(state, index))),
    command(
      'Back to its normal rate',
      Wrench,
      () => act([{ type: 'demand-scale', factor: 1, ...selector() }]),
      {
        disabled: demands.factor[index] === 1,
      },
    ),
  ];
}

export function elementCommands(operator: Operator, { kind, index }: Focus): Command[] {
  return { node: routerCommands, link: linkCommands, demand: demandCommands }[kind](
    operator,
    index,
  );
}
