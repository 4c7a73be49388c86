// A lab: FRR configurations, how the routers are cabled, and what is then done to them.

export interface LabRoute {
  protocol: string;
  metric: number | null;
  via: string[];
}
/** By router, then prefix. */
export type Tables = Record<string, Record<string, LabRoute>>;

export type End = [router: string, port: string];

/** A router that is stopped loses all its links at once. */
export type Step =
  { shut: End } | { restore: End } | { stop: string } | { metric: number; on: End; igp: string };

export interface Lab {
  seed: number;
  kind: string;
  configs: Record<string, string>;
  /** Those on each subnet: one end for a stub network, two for a cable and more for a switch. */
  subnets: End[][];
  steps: Step[];
}

export interface AnsweredLab extends Lab {
  /** FRR's at the start, and after each step. It ends early if they never stood still. */
  tables: Tables[];
}
