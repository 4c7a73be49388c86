import type { Exits } from '../../src-main/analysis/inspect/exits.ts';
import type { SessionEnd } from '../../src-main/analysis/inspect/sessions.ts';
import type { Dir } from '../../src-main/graph/direction.ts';
import type { NetworkState } from '../../src-main/graph/network-state.ts';

export interface Point {
  x: number;
  y: number;
}

/** Where a router stands, in the fields that a scenario uses for it. */
export type Placement = { x: number; y: number } | { lat: number; lon: number };

/** Routers and links, by id. */
export interface MapSelection {
  nodes: readonly string[];
  links: readonly string[];
}

export const NOTHING_SELECTED: MapSelection = { nodes: [], links: [] };

export type MapElement = { kind: 'node' | 'link'; id: string };
/** All that the pointer can be on. A site goes by its name, and is opened, never selected. */
export type MapItem = MapElement | { kind: 'site'; id: string };
export type MapTarget = MapElement | { kind: 'background'; at: Placement };

/** What is up, drained or degraded. A `NetworkState` is one. */
export type MapCondition = Pick<
  NetworkState,
  | 'config'
  | 'capacityBps'
  | 'fullCapacityBps'
  | 'metric'
  | 'downCauses'
  | 'linkDrained'
  | 'lossFraction'
  | 'nodeUp'
  | 'nodeDrained'
>;

export type LinkLabels = 'utilization' | 'load' | 'metric' | 'capacity' | 'delay' | 'none';

/** Paths to stand out, while the rest of the map fades. Routers and directions go by index. */
export interface MapPaths {
  /** How much of the traffic takes each direction, from 0 to 1: the width of its line. */
  shares: ReadonlyMap<number, number>;
  /** Where a router splits the traffic, the part that it sends on each direction. */
  splits?: ReadonlyMap<number, number>;
  source?: number | readonly number[];
  destination?: number | readonly number[];
}

/** A flag on a router or a link, by index. */
export type MapMark = ({ node: number } | { link: number }) & {
  kind: 'loop' | 'blackHole' | 'alarm' | 'warning' | 'note';
  text: string;
};

/** A control message on its way along a direction: `progress` runs from 0 to 1. */
export interface MapMessage {
  dir: Dir;
  progress: number;
  /** Routine ones, such as hellos, are drawn small. */
  routine?: boolean;
}

/** What only running routers can tell. */
export interface MapRouting {
  sessions?: readonly SessionEnd[];
  exits?: Exits;
}

export interface MapEditing {
  /** `router` adds one at each click on empty space; `link` joins two by a drag or two clicks. */
  tool: 'select' | 'router' | 'link';
  /** Routers that the scenario had left unplaced come too, so that they stay where they are. */
  onmove: (placements: Map<string, Placement>) => void;
  onadd: (at: Placement) => void;
  onconnect: (from: string, to: string) => void;
}
