// What a trainee can ask about a link, a router or some traffic, and what the drill lets them change.
import Ban from '@lucide/svelte/icons/ban';
import Crosshair from '@lucide/svelte/icons/crosshair';
import Gauge from '@lucide/svelte/icons/gauge';
import Hash from '@lucide/svelte/icons/hash';
import Power from '@lucide/svelte/icons/power';
import Signpost from '@lucide/svelte/icons/signpost';
import type { Move } from '../../../../src-main/drills/moves.ts';
import { bothDirs, type Dir } from '../../../../src-main/graph/direction.ts';
import type { Tool } from '../../../../src-main/wording/drill-terms.ts';
import { DownCause } from '../../../../src-main/graph/network-state.ts';
import type { Command, MenuEntry } from '../../../ui/commands.svelte.ts';
import type { Icon } from '../../../ui/types.ts';
import { causeForm, limitForm, metricForm, probeForm, type MoveForm } from './forms.ts';
import { directionLine, routerLine } from './lines.ts';
import type { Focus, Sitting } from './sitting.svelte.ts';

/** A move, or what makes the form for one. */
export type Deed = Move | (() => MoveForm);
type Look = [label: string, deed: Deed];
type Change = [tool: Tool, label: string, icon: Icon, deed: Deed];
type Offers = { looks: Look[]; changes: (Change | false | undefined)[] };

export function deedCommand(sitting: Sitting, label: string, deed: Deed, icon?: Icon): Command {
  return {
    id: `drill.${label}`,
    group: 'Drill',
    label,
    icon,
    disabled: sitting.finished,
    run: () => (typeof deed === 'function' ? (sitting.form = deed()) : sitting.make(deed)),
  };
}

function linkOffers(sitting: Sitting, index: number): Offers {
  const { network, state } = sitting;
  const { id: link, standby } = network.scenario.links[index];
  const dirs = bothDirs(index);
  const nameOf = (dir: Dir): string => network.nodeName(network.tail[dir]);
  return {
    looks: [
      ['Ping across', directionLine(sitting, 'ping', dirs[0])],
      ['Traceroute', routerLine(sitting, 'traceroute', ...dirs.map((dir) => network.tail[dir]))],
      ...dirs.map((dir): Look => [
        `Flows from ${nameOf(dir)}`,
        directionLine(sitting, 'show traffic', dir),
      ]),
      ['Interfaces', routerLine(sitting, 'show interfaces', network.tail[dirs[0]])],
    ],
    changes: [
      standby &&
        (state.downCauses[index] & DownCause.standby
          ? ['standby', 'Activate', Power, { type: 'link-activate', link }]
          : ['standby', 'Put on standby', Power, { type: 'link-standby', link }]),
      state.linkDrained[index]
        ? ['drain', 'Undrain', Signpost, { type: 'link-undrain', link }]
        : ['drain', 'Drain', Signpost, { type: 'link-drain', link }],
      state.downCauses[index] & DownCause.shut
        ? ['shut', 'Unshut', Ban, { type: 'link-unshut', link }]
        : ['shut', 'Shut', Ban, { type: 'link-shut', link }],
      ['metric', 'Metric…', Hash, () => metricForm(sitting, index)],
    ],
  };
}

/** The flows from a router: all of them, or those to another. */
export function flowsOf({ network }: Sitting, from: number, to?: number): number[] {
  const { demandFrom, demandTo } = network;
  return [...demandFrom.keys()].filter(
    (demand) => demandFrom[demand] === from && (to ?? demandTo[demand]) === demandTo[demand],
  );
}

function limitChanges(sitting: Sitting, from: number, to?: number): Offers['changes'] {
  const { nodes } = sitting.network.scenario;
  const flows = flowsOf(sitting, from, to);
  const ends = { from: nodes[from].id, to: to === undefined ? undefined : nodes[to].id };
  return [
    flows.length > 0 && ['limit', 'Rate-limit…', Gauge, () => limitForm(sitting, from, to)],
    flows.some((demand) => sitting.state.demands.limitBps[demand] < Infinity) && [
      'limit',
      'Lift the limit',
      Gauge,
      { type: 'demand-unlimit', ...ends },
    ],
  ];
}

function routerOffers(sitting: Sitting, index: number): Offers {
  const node = sitting.network.scenario.nodes[index].id;
  return {
    looks: [
      ['Ping…', () => probeForm(sitting, 'ping', index)],
      ['Traceroute…', () => probeForm(sitting, 'traceroute', index)],
      ...['interfaces', 'route', 'neighbors', 'log', 'traffic'].map((view): Look => [
        `Show ${view}`,
        routerLine(sitting, `show ${view}`, index),
      ]),
    ],
    changes: [
      sitting.state.nodeDrained[index]
        ? ['drain-router', 'Undrain', Signpost, { type: 'node-undrain', node }]
        : ['drain-router', 'Drain', Signpost, { type: 'node-drain', node }],
      ...limitChanges(sitting, index),
    ],
  };
}

function pairOffers(sitting: Sitting, from: number, to: number): Offers {
  return {
    looks: [
      ['Ping', routerLine(sitting, 'ping', from, to)],
      ['Traceroute', routerLine(sitting, 'traceroute', from, to)],
      ['Trace the way back', routerLine(sitting, 'traceroute', to, from)],
      ['Show route', routerLine(sitting, 'show route', from, to)],
      ['Show traffic', routerLine(sitting, 'show traffic', from)],
    ],
    changes: limitChanges(sitting, from, to),
  };
}

export function focusCommands(
  sitting: Sitting,
  focus: Focus,
): { looks: Command[]; changes: Command[]; blame: Command[] } {
  const { looks, changes } =
    focus.kind === 'link'
      ? linkOffers(sitting, focus.index)
      : focus.to === undefined
        ? routerOffers(sitting, focus.index)
        : pairOffers(sitting, focus.index, focus.to);
  return {
    looks: looks.map(([label, deed]) => deedCommand(sitting, label, deed)),
    changes: changes.flatMap((change) =>
      change && sitting.briefing.tools.includes(change[0])
        ? deedCommand(sitting, change[1], change[3], change[2])
        : [],
    ),
    blame: sitting.briefing.asksCause
      ? [deedCommand(sitting, 'The cause is here…', () => causeForm(sitting, focus), Crosshair)]
      : [],
  };
}

export function focusMenu(sitting: Sitting, focus: Focus): MenuEntry[] {
  const { looks, changes, blame } = focusCommands(sitting, focus);
  const deeds = [...changes, ...blame];
  return deeds.length > 0 ? [...looks, 'separator', ...deeds] : looks;
}
