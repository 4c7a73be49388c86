// The incidents that will have no effect, or that a run will refuse.
import { describeEvent } from '../../../../src-main/wording/describe-event.ts';
import { isRefused } from '../../../../src-main/model/errors.ts';
import { eventWorkRefusal, repeats } from '../../../../src-main/workload/event-work.ts';
import { settingsSetBy, type NetworkEvent } from '../../../../src-main/model/events.ts';
import { DownCause, NetworkState } from '../../../../src-main/graph/network-state.ts';
import type { Network } from '../../../../src-main/graph/network.ts';
import { parseParameter, type ParameterSpec } from '../../../../src-main/model/parameters.ts';
import { formatClock } from '../../../../src-main/model/units.ts';
import { count } from '../../../../src-main/wording/phrases.ts';
import { indicesOf, only } from '../../../editing/edits/selection.ts';
import { brokenChanges } from '../../../editing/edits/commits.ts';
import { problemsAt, type Problem } from './problem.ts';

/** Whether an incident, applied to `state`, would find nothing to act on. */
function isIdle(state: NetworkState, event: NetworkEvent): boolean {
  const { network } = state;
  const held = (cause: number): boolean =>
    'link' in event && (state.downCauses[network.link(event.link)] & cause) !== 0;
  switch (event.type) {
    case 'link-up':
      return !held(DownCause.cut | DownCause.standby);
    case 'link-member-up':
      return state.bundles.isUp(network.link(event.link), event.member - 1);
    case 'link-unshut':
      return !held(DownCause.shut);
    case 'link-activate':
      return !held(DownCause.standby);
    case 'link-steady':
      return !state.flapping(network.link(event.link));
    case 'link-undrain':
      return !state.linkDrained[network.link(event.link)];
    case 'node-up':
      return state.nodeUp[network.node(event.node)] === 1;
    case 'node-undrain':
      return !state.nodeDrained[network.node(event.node)];
    case 'risk-group-up':
      return !state.groupsDown.has(event.group);
    case 'demand-scale':
    case 'demand-limit':
    case 'demand-unlimit':
      return state.demands.select(event).length === 0;
    default:
      return false;
  }
}

function hasRefusedSetting(event: NetworkEvent, settings: readonly ParameterSpec[]): boolean {
  const changeable = settings.filter(({ fixed }) => !fixed);
  return isRefused(() => {
    for (const [key, value] of Object.entries(settingsSetBy(event))) {
      const usual = changeable.find((spec) => spec.key === key)?.default;
      parseParameter(changeable, key, value ?? usual);
    }
  });
}

function idleIncidents(
  network: Network,
  settings: readonly ParameterSpec[] | undefined,
): Problem[] {
  const { events, duration } = network.scenario;
  const state = new NetworkState(network);
  const inOrder = indicesOf(events).sort((a, b) => events[a].at - events[b].at);
  const late = inOrder.filter((index) => events[index].at > duration);
  const idle = inOrder.filter((index) => {
    const wasIdle = isIdle(state, events[index]);
    if (!events[index].type.startsWith('demand-')) state.apply(events[index]);
    return wasIdle;
  });
  const refused = inOrder.filter((index) => settings && hasRefusedSetting(events[index], settings));
  const named = (index: number): string =>
    `“${describeEvent(network, events[index])}” at ${formatClock(events[index].at)}`;
  return [
    ...problemsAt('events', late, {
      one: (index) => `${named(index)} comes after the run has ended.`,
      many: `${count(late.length, 'incident')} come after the run has ended.`,
      advice: `The run lasts until ${formatClock(duration)}. Move the incident, or lengthen the run.`,
    }),
    ...problemsAt('events', idle, {
      one: (index) => `${named(index)} changes nothing.`,
      many: `${count(idle.length, 'incident')} change nothing.`,
      advice: 'What it would undo has not happened by then, or no demand matches it.',
    }),
    ...problemsAt('events', refused, {
      one: (index) => `${named(index)} does not fit this scenario’s strategy.`,
      many: `${count(refused.length, 'incident')} do not fit this scenario’s strategy.`,
      advice: 'Choose another setting, or another strategy.',
    }),
  ];
}

function refusedCommits({ scenario }: Network): Problem[] {
  return brokenChanges(scenario).map(({ event, at, reason }) => ({
    severity: 'warning',
    message: `The change of configuration at ${formatClock(at)} cannot be made: ${reason}`,
    advice: 'The scenario does not run until it is mended or deleted.',
    selection: only({ events: [event] }),
  }));
}

function tooManyChanges({ scenario: { events, duration } }: Network): Problem[] {
  const advice = eventWorkRefusal(events, duration);
  if (advice === undefined) return [];
  const selection = only({ events: indicesOf(events).filter((index) => repeats(events[index])) });
  return [{ severity: 'warning', message: 'This scenario is too busy to run.', advice, selection }];
}

export function incidentProblems(
  network: Network,
  settings: readonly ParameterSpec[] | undefined,
): Problem[] {
  return [
    ...idleIncidents(network, settings),
    ...refusedCommits(network),
    ...tooManyChanges(network),
  ];
}
