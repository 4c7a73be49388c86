// The gradient projection updates of section 4.2. They work in circuits: x_p = N_p × circuitBps.
import type { Bundle, Path } from './bundle.ts';
import type { Offer } from './rule.ts';
import type { CircuitSettings, ProjectionSettings } from './settings.ts';
import type { Survey } from './survey.ts';
import { waterFill } from './water-fill.ts';

/** How fast a link's length is taken to rise for each circuit added: its part of the scaling M. */
type Stiffness = (dir: number) => number;

/** Sets the desired number of circuits on each path. The bundle has its shortest path first. */
export function project(
  bundle: Bundle,
  survey: Survey,
  offer: Offer,
  settings: ProjectionSettings & CircuitSettings,
): void {
  const { paths, circuits } = bundle;
  if (paths.length === 1 || offer.bps === 0 || circuits === 0) {
    paths.forEach((path, index) => (path.target = index === 0 ? circuits : 0));
    return;
  }
  const stiffness = stiffnessFor(bundle, survey, offer, settings);
  const shortestLength = survey.lengthOf(paths[0].dirs);
  // α (d_p − d_p̄)
  const pulls = paths.map(
    ({ dirs }) => settings.step * Math.max(0, survey.lengthOf(dirs) - shortestLength),
  );
  const targets =
    settings.projection === 'simplex'
      ? onSimplex(bundle, pulls, stiffness)
      : onOrthant(bundle, pulls, stiffness, settings);
  paths.forEach((path, index) => (path.target = targets[index]));
}

function stiffnessFor(
  { meanCount }: Bundle,
  { curvature, loadBps }: Survey,
  { bps, holdingSeconds }: Offer,
  { scaling, assignment, projection, updateInterval }: ProjectionSettings & CircuitSettings,
): Stiffness {
  const circuitBps = bps / meanCount;
  if (scaling === 'second-derivative') return (dir) => curvature[dir] * circuitBps;
  // Random assignment goes only 1 − e^(−μT) of the way to its targets in an interval (equation
  // 8.1). Steps from desired flows add up, so they get there anyway.
  const lagging = assignment === 'random' && projection !== 'desired';
  const reach = lagging ? -Math.expm1(-updateInterval / holdingSeconds) : 1;
  // The other demands on a link see the same lengths, and will move as this one does.
  return (dir) => curvature[dir] * circuitBps * reach * Math.max(1, loadBps[dir] / bps);
}

/** Equations 3 and 4 of chapter 4, scaled as in equations 1 and 2 of chapter 7. */
function onOrthant(
  { paths, circuits }: Bundle,
  pulls: readonly number[],
  stiffness: Stiffness,
  { projection, scaling }: ProjectionSettings,
): number[] {
  const shortest = paths[0].dirs;
  const targets = paths.map((path, index) => {
    if (index === 0) return 0;
    // L_p, over the links of this path or of the shortest, but not of both.
    let scale = 0;
    for (const dir of [...path.dirs, ...shortest]) {
      if (path.dirs.includes(dir) === shortest.includes(dir)) continue;
      scale += stiffness(dir) * (scaling === 'normalized' ? givers(paths, path, dir) : 1);
    }
    const before = projection === 'desired' ? path.target : path.circuits;
    return Math.max(0, before - pulls[index] / scale);
  });
  const others = targets.reduce((sum, target) => sum + target);
  // The old desired flows can add up to more than a demand that has since shrunk.
  if (others > circuits) return targets.map((target) => (target * circuits) / others);
  targets[0] = circuits - others;
  return targets;
}

/**
 * How many of a demand's paths change a link's load as this one does, when all give to the shortest
 * at once. A smaller path has less to give, and counts in proportion.
 */
function givers(paths: readonly Path[], path: Path, dir: number): number {
  const crosses = path.dirs.includes(dir);
  let count = 0;
  for (const { dirs, circuits } of paths) {
    if (dirs.includes(dir) === crosses)
      count += circuits < path.circuits ? circuits / path.circuits : 1;
  }
  return count;
}

/** Equation 1.1 of chapter 4. M is the Hessian's diagonal, less the links that all paths share. */
function onSimplex(
  { paths, circuits }: Bundle,
  pulls: readonly number[],
  stiffness: Stiffness,
): number[] {
  const common = paths[0].dirs.filter((dir) => paths.every(({ dirs }) => dirs.includes(dir)));
  const inverses = paths.map(
    ({ dirs }) =>
      1 / dirs.reduce((sum, dir) => sum + (common.includes(dir) ? 0 : stiffness(dir)), 0),
  );
  const stepped = paths.map((path, index) => path.circuits - pulls[index] * inverses[index]);
  return waterFill(stepped, inverses, circuits);
}
