// The gradient projection updates of section 4.2. They work in circuits: x_p = N_p × circuitBps.
import type { Dir } from '../../graph/direction.ts';
import type { CircuitGroup, Path } from './circuit-group.ts';
import type { CircuitSettings, ProjectionSettings } from './settings.ts';
import type { Topology } from './topology.ts';
import { waterFill } from './water-fill.ts';

/** A full link is still taken to have this part of its capacity to spare. */
const MIN_ROOM = 0.1;

/** What an origin knows of one of its demands. */
export interface OfferedLoad {
  /** The long-term mean rate. */
  bps: number;
  holdingSeconds: number;
}

/** How fast a link's length is taken to rise for each circuit added: its part of the scaling M. */
type Scaling = (dir: Dir) => number;

/** Sets the desired number of circuits on each path. The group has its shortest path first. */
export function project(
  group: CircuitGroup,
  topology: Topology,
  offered: OfferedLoad,
  settings: ProjectionSettings & CircuitSettings,
): void {
  const { paths, circuits } = group;
  if (paths.length === 1 || offered.bps === 0 || circuits === 0) {
    paths.forEach((path, index) => (path.target = index === 0 ? circuits : 0));
    return;
  }
  const scalingOf = scalingFor(group, topology, offered, settings);
  const shortestLength = topology.lengthOf(paths[0].dirs);
  // α (d_p − d_p̄)
  const gradientSteps = paths.map(
    ({ dirs }) => settings.step * Math.max(0, topology.lengthOf(dirs) - shortestLength),
  );
  const targets =
    settings.projection === 'simplex'
      ? onSimplex(group, gradientSteps, scalingOf)
      : onOrthant(group, topology, gradientSteps, scalingOf, settings);
  paths.forEach((path, index) => (path.target = targets[index]));
}

function scalingFor(
  { meanCount }: CircuitGroup,
  { curvature, maxCurvature, loadBps }: Topology,
  { bps, holdingSeconds }: OfferedLoad,
  settings: ProjectionSettings & CircuitSettings,
): Scaling {
  const { scaling, assignment, projection, updateInterval, measurementPeriod } = settings;
  const circuitBps = bps / meanCount;
  if (scaling === 'second-derivative') return (dir) => curvature[dir] * circuitBps;
  // Random assignment goes only 1 − e^(−μT) of the way to its targets in an interval (equation
  // 8.1). Steps from desired flows add up, so they get there anyway.
  const lagging = assignment === 'random' && projection !== 'desired';
  const reach = lagging ? -Math.expm1(-updateInterval / holdingSeconds) : 1;
  // A moving average lags by half its period, and the updates made meanwhile repeat one move.
  const repeats = Math.max(1, measurementPeriod / 2 / updateInterval);
  const factor = circuitBps * reach * repeats;
  // A link that looks short may only have been undercounted. And the other demands on it see the
  // same length, and will move as this one does.
  return (dir) => maxCurvature[dir] * factor * Math.max(1, loadBps[dir] / bps);
}

/** Equations 3 and 4 of chapter 4, scaled as in equations 1 and 2 of chapter 7. */
function onOrthant(
  { paths, circuits }: CircuitGroup,
  topology: Topology,
  gradientSteps: readonly number[],
  scalingOf: Scaling,
  { projection, scaling }: ProjectionSettings,
): number[] {
  const { scratch } = topology;
  const shortest = paths[0].dirs;
  // S_p: the links of a path or of the shortest, but not of both.
  const apart = paths.map(({ dirs }) => {
    const links: number[] = [];
    for (const dir of dirs) if (!shortest.includes(dir)) links.push(dir);
    for (const dir of shortest) if (!dirs.includes(dir)) links.push(dir);
    return links;
  });
  const targets = paths.map((path, index) => {
    if (index === 0) return 0;
    let scale = 0;
    for (const dir of apart[index]) scale += scratch[dir] = scalingOf(dir);
    if (scaling === 'normalized') scale += sharedScaling(paths, apart, index, scratch);
    for (const dir of apart[index]) scratch[dir] = 0;
    const before = projection === 'desired' ? path.target : path.circuits;
    const part = scaling === 'normalized' ? partWithRoom(apart[index], shortest, topology) : 1;
    return Math.max(before * (1 - part), before - gradientSteps[index] / scale);
  });
  const others = targets.reduce((sum, target) => sum + target);
  // The old desired flows can add up to more than a demand that has since shrunk.
  if (others > circuits) return targets.map((target) => (target * circuits) / others);
  targets[0] = circuits - others;
  return targets;
}

/**
 * The most that a path may give, as a part of its flow. A quiet link's second derivative gives no
 * warning of its capacity, so it would take in all that flees a far larger link.
 */
function partWithRoom(
  apart: readonly number[],
  shortest: readonly number[],
  { loadBps, capacityBps }: Topology,
): number {
  let [leavingBps, roomBps] = [0, Infinity];
  for (const dir of apart) {
    if (!shortest.includes(dir)) leavingBps = Math.max(leavingBps, loadBps[dir]);
    else
      roomBps = Math.min(
        roomBps,
        Math.max(capacityBps[dir] - loadBps[dir], MIN_ROOM * capacityBps[dir]),
      );
  }
  return Math.min(1, roomBps / leavingBps);
}

/**
 * The rest of a path's row of the reduced Hessian: the other paths give to the shortest at the same
 * time, over some of the same links. A smaller path has less to give, and counts in proportion.
 */
function sharedScaling(
  paths: readonly Path[],
  apart: readonly (readonly number[])[],
  index: number,
  scalingByDir: Float64Array,
): number {
  const own = paths[index].circuits;
  let sum = 0;
  for (let other = 1; other < paths.length; other++) {
    if (other === index) continue;
    const { circuits } = paths[other];
    const weight = circuits < own ? circuits / own : 1;
    for (const dir of apart[other]) sum += weight * scalingByDir[dir];
  }
  return sum;
}

/** Equation 1.1 of chapter 4. M is the Hessian's diagonal, less the links that all paths share. */
function onSimplex(
  { paths, circuits }: CircuitGroup,
  gradientSteps: readonly number[],
  scalingOf: Scaling,
): number[] {
  const common = paths[0].dirs.filter((dir) => paths.every(({ dirs }) => dirs.includes(dir)));
  const inverses = paths.map(
    ({ dirs }) =>
      1 / dirs.reduce((sum, dir) => sum + (common.includes(dir) ? 0 : scalingOf(dir)), 0),
  );
  const stepped = paths.map(
    (path, index) => path.circuits - gradientSteps[index] * inverses[index],
  );
  return waterFill(stepped, inverses, circuits);
}
