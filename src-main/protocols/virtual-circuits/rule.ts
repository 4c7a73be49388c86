import type { CircuitGroup } from './circuit-group.ts';
import type { Lengths, Topology } from './topology.ts';

/** What an origin knows of one of its demands. */
export interface OfferedLoad {
  /** The long-term mean rate. */
  bps: number;
  holdingSeconds: number;
}

/** All that sets the two strategies apart: what an origin does with the paths that it knows. */
export interface Rule {
  /** True if it keeps a desired number of circuits for each path. */
  readonly setsTargets: boolean;
  readonly lengths: Lengths;
  /** The routing update, for a group that has its shortest path first. */
  update(group: CircuitGroup, topology: Topology, offered: OfferedLoad): void;
  /** Gives new circuits their paths. */
  assign(group: CircuitGroup, count: number): void;
}

/** Section 3.2: every new circuit takes the path that was shortest at the last update. */
export function shortestPathRule(lengths: Lengths): Rule {
  return {
    setsTargets: false,
    lengths,
    update() {},
    assign: ({ paths }, count) => (paths[0].circuits += count),
  };
}
