import type { Simulation } from '../simulation.ts';
import { pack } from './pack.ts';
import { unpack } from './unpack.ts';

export interface CopyOptions {
  /** What never changes, so that the copy may refer to the very same. Frozen objects are too. */
  shared?: readonly object[];
  /** Wherever the original refers to the first of a pair, the copy refers to the second. */
  replaced?: readonly (readonly [original: object, replacement: object])[];
}

/**
 * Copies all that `root` reaches: class instances, arrays, typed arrays, maps and sets, with the
 * same references among them. Anything else, such as a function, is an error that names its path.
 */
export function copyGraph<T extends object>(
  root: T,
  { shared = [], replaced = [] }: CopyOptions = {},
): T {
  const name = root.constructor.name;
  const image = pack({ [name]: root }, [...replaced.map(([original]) => original), ...shared]);
  const externals = [...replaced.map(([, replacement]) => replacement), ...shared];
  return unpack<Record<string, T>, string>(image, [name], externals)[name];
}

/** The parts of a simulation that never change, and that its copies share with it. */
export function sharedBy({ network, strategy }: Simulation): object[] {
  return [network, strategy, ...(strategy.alongside ?? [])];
}
