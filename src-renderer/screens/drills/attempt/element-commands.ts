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
import type { Focus, OpenAttempt } from './open-attempt.svelte.ts';

/** A move, or what makes the form for one. */
export type Deed = Move | (() => MoveForm);
type Look = [label: string, deed: Deed];
type Change = [tool: Tool, label: string, icon: Icon, deed: Deed];
type Offers = { looks: Look[]; changes: (Change | false | undefined)[] };

export function deedCommand(attempt: OpenAttempt, label: string, deed: Deed, icon?: Icon): Command {
  return {
    id: `drill.${label}`,
    group: 'Drill',
    label,
    icon,
    disabled: attempt.finished,
    run: () => (typeof deed === 'function' ? (attempt.form = deed()) : attempt.make(deed)),
  };
}

function linkOffers(attempt: OpenAttempt, index: number): Offers {
  const { network, state } = attempt;
  const { id: link, standby } = network.scenario.links[index];
  const dirs = bothDirs(index);
  const nameOf = (dir: Dir): string => network.nodeName(network.tail[dir]);
  return {
    looks: [
      ['Ping across', directionLine(attempt, 'ping', dirs[0])],
      ['Traceroute', routerLine(attempt, 'traceroute', ...dirs.map((dir) => network.tail[dir]))],
      ...dirs.map((dir): Look => [
        `Flows from ${nameOf(dir)}`,
        directionLine(attempt, 'show traffic', dir),
      ]),
      ['Interfaces', routerLine(attempt, 'show interfaces', network.tail[dirs[0]])],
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
      ['metric', 'Metric…', Hash, () => metricForm(attempt, index)],
    ],
  };
}

/** The flows from a router: all of them, or those to another. */
export function flowsOf({ network }: OpenAttempt, from: number, to?: number): number[] {
  const { demandFrom, demandTo } = network;
  return [...demandFrom.keys()].filter(
    (demand) => demandFrom[demand] === from && (to ?? demandTo[demand]) === demandTo[demand],
  );
}

function limitChanges(attempt: OpenAttempt, from: number, to?: number): Offers['changes'] {
  const { nodes } = attempt.network.scenario;
  const flows = flowsOf(attempt, from, to);
  const ends = { from: nodes[from].id, to: to === undefined ? undefined : nodes[to].id };
  return [
    flows.length > 0 && ['limit', 'Rate-limit…', Gauge, () => limitForm(attempt, from, to)],
    flows.some((demand) => attempt.state.demands.limitBps[demand] < Infinity) && [
      'limit',
      'Lift the limit',
      Gauge,
      { type: 'demand-unlimit', ...ends },
    ],
  ];
}

function routerOffers(attempt: OpenAttempt, index: number): Offers {
  const node = attempt.network.scenario.nodes[index].id;
  return {
    looks: [
      ['Ping…', () => probeForm(attempt, 'ping', index)],
      ['Traceroute…', () => probeForm(attempt, 'traceroute', index)],
      ...['interfaces', 'route', 'neighbors', 'log', 'traffic'].map((view): Look => [
        `Show ${view}`,
        routerLine(attempt, `show ${view}`, index),
      ]),
    ],
    changes: [
      attempt.state.nodeDrained[index]
        ? ['drain-router', 'Undrain', Signpost, { type: 'node-undrain', node }]
        : ['drain-router', 'Drain', Signpost, { type: 'node-drain', node }],
      ...limitChanges(attempt, index),
    ],
  };
}

function pairOffers(attempt: OpenAttempt, from: number, to: number): Offers {
  return {
    looks: [
      ['Ping', routerLine(attempt, 'ping', from, to)],
      ['Traceroute', routerLine(attempt, 'traceroute', from, to)],
      ['Trace the way back', routerLine(attempt, 'traceroute', to, from)],
      ['Show route', routerLine(attempt, 'show route', from, to)],
      ['Show traffic', routerLine(attempt, 'show traffic', from)],
    ],
    changes: limitChanges(attempt, from, to),
  };
}

export function focusCommands(
  attempt: OpenAttempt,
  focus: Focus,
): { looks: Command[]; changes: Command[]; blame: Command[] } {
  const { looks, changes } =
    focus.kind === 'link'
      ? linkOffers(attempt, focus.index)
      : focus.to === undefined
        ? routerOffers(attempt, focus.index)
        : pairOffers(attempt, focus.index, focus.to);
  return {
    looks: looks.map(([label, deed]) => deedCommand(attempt, label, deed)),
    changes: changes.flatMap((change) =>
      change && attempt.briefing.tools.includes(change[0])
        ? deedCommand(attempt, change[1], change[3], change[2])
        : [],
    ),
    blame: attempt.briefing.asksCause
      ? [deedCommand(attempt, 'The cause is here…', () => causeForm(attempt, focus), Crosshair)]
      : [],
  };
}

export function focusMenu(attempt: OpenAttempt, focus: Focus): MenuEntry[] {
  const { looks, changes, blame } = focusCommands(attempt, focus);
  const deeds = [...changes, ...blame];
  return deeds.length > 0 ? [...looks, 'separator', ...deeds] : looks;
}
