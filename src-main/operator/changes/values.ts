// Single values of the running configuration, compared by what they mean.
import type { Simulation } from '../../engine/simulation.ts';
import type { Commit, ConfigPlace } from '../../graph/running-config.ts';
import { sameValue, settingAt, type ConfigValue } from '../../model/config-patch.ts';
import { parseParameter } from '../../model/parameters.ts';

export function keyOf({ node, path }: ConfigPlace): string {
  return JSON.stringify([node, ...path]);
}

/** True for a protocol's setting, in any layer. */
export function isSetting({ node, path }: ConfigPlace): boolean {
  return node === undefined || settingAt(path) !== undefined;
}

/** A setting may be written in several ways, and the network's has a value even when none is written. */
function meaning(
  { strategy, settings }: Simulation,
  place: ConfigPlace,
  value: ConfigValue,
): ConfigValue {
  const key = place.path[place.path.length - 1];
  if (value === undefined) return place.node === undefined ? settings.parameters[key] : undefined;
  const own = place.node === undefined || settingAt(place.path)?.protocol === strategy.id;
  return own ? parseParameter(strategy.parameters, key, value) : value;
}

/** True if the place has that value now. */
export function holds(simulation: Simulation, place: ConfigPlace, value: ConfigValue): boolean {
  const now = simulation.state.config.valueAt(place);
  return sameValue(meaning(simulation, place, now), meaning(simulation, place, value));
}

/** By key: the value that each place that was ever set would have, had only some commits been made. */
export function valuesAfter(
  history: readonly Commit[],
  made: (commit: Commit) => boolean,
): Map<string, ConfigValue> {
  const values = new Map<string, ConfigValue>();
  for (const commit of history) {
    const counts = made(commit);
    for (const edit of commit.edits) {
      const key = keyOf(edit);
      if (counts || !values.has(key)) values.set(key, counts ? edit.after : edit.before);
    }
  }
  return values;
}
