// Whether the protocols that routers run can take a commit. The scenario's own checks come first.
import type { Candidate, RunningConfig } from '../graph/running-config.ts';
import { settingAt } from '../model/config-patch.ts';
import { InputError, quote } from '../model/errors.ts';
import { isConfigAction, type NetworkEvent } from '../model/events.ts';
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
  return candidate;
}

/**
 * The same for what an operator does, one event after another. A scenario may hold settings for a
 * protocol that is not running, but an operator's would be accepted and do nothing.
 */
export function checkOperatorCommits(
  running: readonly ProtocolSettings[],
  config: RunningConfig,
  events: readonly NetworkEvent[],
): void {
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
    trial.commit(candidate, event.at, 'operator');
  }
}
