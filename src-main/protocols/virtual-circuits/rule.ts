import { assign } from './assignment.ts';
import type { CircuitGroup } from './circuit-group.ts';
import { project, type OfferedLoad } from './projection.ts';
import type { CircuitSettings, ProjectionSettings, ShortestPathSettings } from './settings.ts';
import type { LengthFunction, Topology } from './topology.ts';

/** All that sets the two strategies apart: what an origin does with the paths that it knows. */
export interface Rule extends LengthFunction {
  /** True if it keeps a desired number of circuits for each path. */
  readonly setsTargets: boolean;
  /** The routing update, for a group that has its shortest path first. */
  update(group: CircuitGroup, topology: Topology, offered: OfferedLoad): void;
  /** Gives new circuits their paths. */
  assign(group: CircuitGroup, count: number): void;
}

/** Section 3.2: every new circuit takes the path that was shortest at the last update. */
export class ShortestPathRule implements Rule {
  readonly setsTargets = false;

  private readonly settings: ShortestPathSettings;

  constructor(settings: ShortestPathSettings) {
    this.settings = settings;
  }

  linkLength(marginal: number): number {
    return this.settings.integerLengths ? Math.round(marginal) : marginal;
  }

  update(): void {}

  assign({ paths }: CircuitGroup, count: number): void {
    paths[0].circuits += count;
  }
}

/** Chapter 4: an update sets a target for each path, and new circuits are steered to meet them. */
export class ProjectionRule implements Rule {
  readonly setsTargets = true;

  private readonly settings: ProjectionSettings & CircuitSettings;

  constructor(settings: ProjectionSettings & CircuitSettings) {
    this.settings = settings;
  }

  linkLength(marginal: number): number {
    return marginal;
  }

  update(group: CircuitGroup, topology: Topology, offered: OfferedLoad): void {
    project(group, topology, offered, this.settings);
  }

  assign(group: CircuitGroup, count: number): void {
    assign(group, count, this.settings.assignment);
  }
}
