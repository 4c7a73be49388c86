// Whether the protocols that routers run can take a commit. The scenario's own checks come first.
import type { Network } from '../graph/network.ts';
import type { Candidate, Edit, RunningConfig } from '../graph/running-config.ts';
import { checkRouting } from '../model/config/check.ts';
import { ROUTING_SECTIONS, routingSchema, type RouterConfig } from '../model/router-config.ts';
import { checkSchema, FieldError } from '../model/schema-check.ts';
import { settingAt } from '../model/config-patch.ts';
import { InputError, placed, quote } from '../model/errors.ts';
import {
  inTimeOrder,
  isConfigAction,
  withoutSettings,
  type NetworkEvent,
} from '../model/events.ts';
import type { Scenario } from '../model/scenario.ts';
import type { ProtocolSettings } from './settings.ts';

/** Throws if the event is a commit that some protocol could not run with. */
export function checkCommit(
  running: readonly ProtocolSettings[],
  config: RunningConfig,
  event: NetworkEvent,
): Candidate | undefined {
  if (!isConfigAction(event)) return undefined;
  const candidate = config.prepare(event);
  for (const settings of running) settings.check(config, candidate);
  const rerouted = candidate.edits.filter((edit) => sectionAt(edit) !== undefined);
  for (const [node, router] of candidate.routers) {
    if (rerouted.some((edit) => edit.node === node)) checkRouter(config.network, node, router);
  }
  return candidate;
}

/** The section for a protocol or for policy that an edit is in, if it is in one. */
function sectionAt({ node, path }: Edit): string | undefined {
  const key = path[path[0] === 'interfaces' ? 2 : 0];
  return node !== undefined && ROUTING_SECTIONS.includes(key) ? key : undefined;
}

function checkRouter(network: Network, node: number, router: RouterConfig): void {
  placed(network.nodeName(node), () => {
    checkSchema(routingSchema, router);
    checkRouting(network.addresses, node, router, (path, reason) => {
      throw new FieldError(router, path, reason);
    });
  });
}

/**
 * What a scenario's event is under the strategy that runs. A scenario runs under any, so a commit
 * does without the network settings that are another strategy's, if it has more to it than those.
 */
export function underStrategy(
  [own]: readonly ProtocolSettings[],
  event: NetworkEvent,
): NetworkEvent {
  const foreign = (key: string): boolean =>
    !own.definition.parameters.some((spec) => spec.key === key);
  return withoutSettings(event, foreign).at(0) ?? event;
}

/**
 * Throws if a scheduled commit to some router would be refused. One of network settings alone may be
 * meant for another strategy, and a run passes over it.
 */
export function checkSchedule(
  running: readonly ProtocolSettings[],
  config: RunningConfig,
  scenario: Scenario,
  after = -Infinity,
): void {
  const { events } = scenario;
  const coming = events.filter(({ at }) => at > after);
  if (!coming.some(({ type }) => type === 'configure')) return;
  const trial = config.fork();
  for (const event of inTimeOrder(coming)) {
    try {
      const candidate = checkCommit(running, trial, underStrategy(running, event));
      if (candidate) trial.commit(candidate, event.at, 'scenario');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (event.type === 'configure' && event.changes?.length)
        throw error.within(`events[${events.indexOf(event)}]`);
    }
  }
}

/**
 * Checks what an operator does, one event after another. A scenario may hold settings for a
 * protocol that is not running, but an operator's would be accepted and do nothing. Nor may they
 * get a scheduled commit refused, since whatever reads the schedule takes it to be made.
 */
export function checkOperatorCommits(
  running: readonly ProtocolSettings[],
  config: RunningConfig,
  scenario: Scenario,
  events: readonly NetworkEvent[],
): void {
  let settingsChangedAt: number | undefined;
  const ids = running.map(({ definition }) => definition.id);
  const trial = config.fork();
  for (const event of events) {
    const candidate = checkCommit(running, trial, event);
    if (!candidate) continue;
    for (const { path, after } of candidate.edits) {
      const protocol = settingAt(path)?.protocol;
      if (protocol === undefined || after === undefined || ids.includes(protocol)) continue;
      throw new InputError('', `The routers run ${ids.join(' and ')}, not ${quote(protocol)}.`);
    }
    for (const edit of candidate.edits) {
      const section = sectionAt(edit);
      if (section === undefined || section === 'policy' || edit.after === undefined) continue;
      if (running.some((each) => each.followsConfig && each.definition.section === section))
        continue;
      throw new InputError('', `This run does not follow the routers' ${section} configuration.`);
    }
    const mayClash = (edit: Edit): boolean =>
      sectionAt(edit) !== undefined || running.some((each) => each.concerns(edit));
    if (candidate.edits.some(mayClash)) {
      settingsChangedAt = event.at;
    }
    trial.commit(candidate, event.at, 'operator');
  }
  if (settingsChangedAt === undefined) return;
  placed('This does not go with a commit that the scenario makes later', () =>
    checkSchedule(running, trial, scenario, settingsChangedAt),
  );
}
