// A network as a file gives it: with gaps, and perhaps one edge for each direction. Every reader of
// another tool's format makes one of these, and assemble.ts turns it into a scenario.
import type { ScenarioDemand, ScenarioLink, ScenarioNode } from '../model/scenario.ts';

interface Placed {
  /** Where the file says so, such as `line 12`. */
  place: string;
}

export type DraftNode = ScenarioNode & Placed;

export interface DraftLink extends Partial<ScenarioLink>, Placed {
  from: string;
  to: string;
  lengthKm?: number;
  /** The edge stands for one direction, and an opposing one may give the other. */
  directed?: boolean;
}

export type DraftDemand = ScenarioDemand & Placed;

export interface Draft {
  name?: string;
  nodes: DraftNode[];
  links: DraftLink[];
  demands?: DraftDemand[];
}
