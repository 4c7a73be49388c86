import type { ParameterValues } from '../model/parameters.ts';

/**
 * The settings in which runs of one strategy differ. In a comparison these hold from start to end,
 * since a recorded or scheduled change would make the contenders alike under labels that differ.
 */
export function variedKeys(runs: readonly Readonly<ParameterValues>[]): string[] {
  return Object.keys(runs[0] ?? {}).filter((key) =>
    runs.some((each) => each[key] !== runs[0][key]),
  );
}
