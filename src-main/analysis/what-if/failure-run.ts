// The run that settles where What if says that a failure ends.
import { NetworkState, stateAt } from '../../graph/network-state.ts';
import { Network } from '../../graph/network.ts';
import { InputError } from '../../model/errors.ts';
import { type Action, type NetworkEvent } from '../../model/events.ts';
import { DEFAULT_DETECTION_SECONDS, type Scenario } from '../../model/scenario.ts';
import { parseEvent } from '../../model/validate.ts';
import { ospf, settlingSeconds } from '../../protocols/ospf/index.ts';
import type { OspfSettings } from '../../protocols/ospf/settings.ts';
import { checkCommit, underStrategy } from '../../router/check-commits.ts';
import { ProtocolSettings } from '../../router/settings.ts';
import { resolveInputs } from '../run-inputs.ts';
import { eventsHeldAt } from './held-events.ts';
import { quietSeconds } from './settled-run.ts';

/** The network is seen for this long before the failure, and for this long once it must have settled. */
const LEAD_IN_SECONDS = 10;
const AT_REST_SECONDS = 60;

export interface FailureRun {
  /** These two take the place of the scenario's own. */
  events: NetworkEvent[];
  duration: number;
  /** The failure. */
  actions: NetworkEvent[];
}

export function failureRun(scenario: Scenario, at: number, failure: readonly Action[]): FailureRun {
  const network = new Network(scenario);
  const events = eventsHeldAt(network, at);
  const failsAt = at + LEAD_IN_SECONDS;
  const settledAt =
    failsAt +
    (scenario.detectionDelay ?? DEFAULT_DETECTION_SECONDS) +
    (network.domains.configured
      ? quietSeconds(stateAt(network, at))
      : Math.max(...settingsAfter(network, events).map((each) => settlingSeconds(network, each))));
  return {
    events,
    duration: Math.max(scenario.duration, Math.ceil(settledAt + AT_REST_SECONDS)),
    actions: failure.map((action) => parseEvent(scenario, { ...action, at: failsAt })),
  };
}

/** The settings of the network, and those of any router or interface that has its own. */
function settingsAfter(network: Network, events: readonly NetworkEvent[]): OspfSettings[] {
  const { parameters } = resolveInputs(network.scenario, { strategy: ospf.id }).settings;
  const layers = new ProtocolSettings(ospf, network, parameters);
  const { config } = new NetworkState(network);
  for (const event of events) {
    try {
      const candidate = checkCommit([layers], config, underStrategy([layers], event));
      if (candidate) config.commit(candidate, event.at, 'scenario');
      layers.follow(config);
    } catch (error) {
      // A run passes over a setting that is meant for another strategy.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return layers.inUse(config) as OspfSettings[];
}
