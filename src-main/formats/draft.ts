// A network as a file gives it: with gaps, and perhaps one edge for each direction. What is read
// from another tool's format ends up as one of these, and assemble/ turns it into a scenario.
import type { ScenarioDemand, ScenarioLink, ScenarioNode } from '../model/scenario.ts';

export interface Placed {
  /** Where the file says so, such as `line 12`. */
  place: string;
}

export type DraftNode = ScenarioNode & Placed;

type AtEnds = [string | undefined, string | undefined];

export interface DraftLink extends Partial<ScenarioLink>, Placed {
  from: string;
  to: string;
  lengthKm?: number;
  /** Whether the edge stands for one direction only. Left out where the format does not say. */
  directed?: boolean;
  /**
   * A hint on whether a link may be listed from both ends. Lists of neighbours do so by nature.
   * A graph that is only declared undirected should not, and some do. In a list of circuits, an id
   * names a whole link.
   */
  listing?: 'neighbours' | 'undirected' | 'circuits';
  /** At `from` and at `to`. They tell a link that is listed twice from two parallel links. */
  ports?: AtEnds;
  addresses?: AtEnds;
}

export interface DraftDemand extends Omit<ScenarioDemand, 'from' | 'to'>, Placed {
  /** A router's id or name, or, as a number, its position in the list of routers. */
  from: string | number;
  to: string | number;
}

export interface Draft {
  /** The routers that the file declares. */
  nodes: DraftNode[];
  /** The routers that a link table mentions, which need no declaration. */
  mentioned: DraftNode[];
  links: DraftLink[];
  demands: DraftDemand[];
}

export function draftOf(parts: Partial<Draft>): Draft {
  return { nodes: [], mentioned: [], links: [], demands: [], ...parts };
}

/** Records an assumption, or something left out, as one sentence for the user. */
export type Warn = (sentence: string) => void;
