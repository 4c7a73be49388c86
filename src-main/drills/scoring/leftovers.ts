import { bothDirs } from '../../graph/direction.ts';
import { DownCause, type NetworkState } from '../../graph/network-state.ts';
import { perDirection } from '../../graph/network.ts';
import type { ConfigPlace, PlacedValue } from '../../graph/running-config.ts';
import { formatRate } from '../../model/units.ts';
import { holds, isSetting, keyOf } from '../../operator/changes/values.ts';
import type { DrillRun } from '../drill-run.ts';

/** Something that the trainee has left different from the network's design. */
export interface Leftover {
  text: string;
  /** The values of the design. */
  revert: PlacedValue[];
  /** It is on a link or a router that is still faulty, so leaving it is right whatever it does. */
  guardsFault: boolean;
}

type OnRouter = PlacedValue & { node: number };

/** What is said of an interface's value while it is set, and while it is not. */
const STILL = {
  drained: ['is still drained', 'is still undrained'],
  shutdown: ['is still shut', 'is still turned on'],
  standby: ['is still on standby', 'is still in service'],
  metric: ['still has a changed metric'],
};

/** What others have changed is not among them, nor is a protocol setting: a better one is meant to stay. */
export function leftovers({ simulation, changes, instance }: DrillRun): Leftover[] {
  const { state } = simulation;
  const { built, untouched } = changes.originals();
  const originals = instance.rules > 1 ? [built, untouched] : [built];
  const isLeft = (place: ConfigPlace): boolean =>
    originals.every((values) => !holds(simulation, place, values.get(keyOf(place))));
  const touched = changes.places.flatMap((place): OnRouter | [] => {
    const { node, path } = place;
    return node === undefined || isSetting(place)
      ? []
      : { node, path, value: built.get(keyOf(place)) };
  });
  const within = (section: string): OnRouter[] => touched.filter(({ path }) => path[0] === section);
  const byLink = Map.groupBy(
    within('interfaces'),
    ({ node, path }) => state.network.addresses.named(node, path[1])?.link ?? 0,
  );
  return [
    ...[...byLink].flatMap(([link, values]) => onLink(state, link, values.filter(isLeft))),
    ...[...within('drained'), ...within('staticRoutes')]
      .filter(isLeft)
      .map((each) => onRouter(state, each)),
    ...limits(state, within('policers').filter(isLeft)),
  ];
}

function onLink(state: NetworkState, link: number, left: OnRouter[]): Leftover[] {
  const { network } = state;
  const builtBps = perDirection([network.scenario.links[link]], 'capacity');
  const guardsFault =
    (state.downCauses[link] & (DownCause.cut | DownCause.riskGroup | DownCause.router)) !== 0 ||
    state.flapping(link) ||
    state.lossFraction[link] > 0 ||
    bothDirs(link).some((dir, side) => state.capacityBps[dir] < builtBps[side]);
  const { tail } = network;
  const ends = bothDirs(link).map((dir) => tail[dir]);
  return Object.entries(STILL).flatMap(([field, [set, unset]]) => {
    const revert = ends.flatMap((end) =>
      left.filter(({ node, path }) => node === end && path[2] === field),
    );
    if (revert.length === 0) return [];
    const text = `${network.linkName(link)} ${state.config.valueAt(revert[0]) ? set : unset}`;
    return { text, revert, guardsFault };
  });
}

function onRouter({ network, config, nodeUp }: NetworkState, left: OnRouter): Leftover {
  const [section, prefix] = left.path;
  const isSet = config.valueAt(left) !== undefined;
  const still =
    section === 'drained'
      ? STILL.drained[isSet ? 0 : 1]
      : `still ${isSet ? 'has a' : 'lacks its'} static route to ${prefix}`;
  const text = `${network.nodeName(left.node)} ${still}`;
  return { text, revert: [left], guardsFault: section === 'drained' && !nodeUp[left.node] };
}

/** One for each site whose traffic is limited. Taking it back lifts every limit there. */
function limits({ network, config }: NetworkState, left: OnRouter[]): Leftover[] {
  const limited = left
    .filter((place) => config.valueAt(place) !== undefined)
    .sort((a, b) => network.demand(a.path[1]) - network.demand(b.path[1]));
  const limitBps = new Map(limited.map((place) => [place.node, Number(config.valueAt(place))]));
  return Array.from(limitBps, ([node, bps]) => ({
    text: `Traffic from ${network.nodeName(node)} is still limited to ${formatRate(bps)}`,
    revert: Object.keys(config.of(node).policers ?? {}).map((demand) => ({
      node,
      path: ['policers', demand],
      value: undefined,
    })),
    guardsFault: false,
  }));
}
