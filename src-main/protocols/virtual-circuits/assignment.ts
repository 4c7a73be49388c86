// Which paths new circuits take, given the desired numbers.
import type { CircuitGroup, Path } from './circuit-group.ts';
import type { ProjectionSettings } from './settings.ts';
import { waterFill } from './water-fill.ts';

/** Up to this many circuits are metered one by one. */
const MAX_METERED_SINGLY = 32;

export function assign(
  group: CircuitGroup,
  count: number,
  rule: ProjectionSettings['assignment'],
): void {
  const { paths } = group;
  if (paths.length === 1 || !paths.some((path) => path.target > 0)) paths[0].circuits += count;
  else if (rule === 'random') assignAtRandom(group, count);
  else meter(group, count, rule === 'deficiency');
}

/** Section 4.3: path p with probability N*_p / N_w. */
function assignAtRandom({ paths, sampler }: CircuitGroup, count: number): void {
  const wanted = paths.filter((path) => path.target > 0);
  let left = count;
  wanted.forEach((path, index) => {
    const share = path.target / wanted.slice(index).reduce((sum, { target }) => sum + target, 0);
    const taken = sampler ? sampler.binomial(left, share) : left * share;
    path.circuits += taken;
    left -= taken;
  });
}

/** Section 6.2: each to the path with the least N_p − N*_p (deficiency) or N_p / N*_p (fraction). */
function meter({ paths, sampler }: CircuitGroup, count: number, byDeficiency: boolean): void {
  let left = count;
  if (!sampler || count > MAX_METERED_SINGLY) {
    const offsets = paths.map(({ circuits, target }) => (byDeficiency ? target : 0) - circuits);
    const slopes = paths.map(({ target }) => (byDeficiency ? 1 : target));
    waterFill(offsets, slopes, count).forEach((amount, index) => {
      const taken = sampler ? Math.floor(amount) : amount;
      paths[index].circuits += taken;
      left -= taken;
    });
    if (!sampler) return;
  }
  const level = ({ circuits, target }: Path): number => {
    if (byDeficiency) return circuits - target;
    return target > 0 ? circuits / target : Infinity;
  };
  for (; left > 0; left--) {
    let lowest = paths[0];
    for (const path of paths) if (level(path) < level(lowest)) lowest = path;
    lowest.circuits++;
  }
}
