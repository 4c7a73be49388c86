// Where new routers go, whether the scenario is a drawing or lies on the globe.
import { layOut } from '../../../src-main/graph/layout.ts';
import type { Scenario, ScenarioNode } from '../../../src-main/model/scenario.ts';
import {
  chooseProjection,
  PLANE_SCALE,
  toModel,
  toPlacement,
  type Projection,
} from '../../map/projection.ts';
import type { Placement, Point } from '../../map/types.ts';
import { pasteFragment, type Fragment } from '../../editing/edits/clipboard.ts';
import { placeRouters } from '../../editing/edits/routers.ts';

/** In the map's model units. */
const GAP = 110 * PLANE_SCALE;

/** The map enlarges a small drawing, but a few routers a few steps apart are a drawing just begun. */
function projectionOf(nodes: readonly ScenarioNode[]): Projection {
  const projection = chooseProjection(nodes);
  const justBegun = nodes.length < 10 && projection.scale < 10 * PLANE_SCALE;
  if (projection.kind === 'globe' || !justBegun) return projection;
  return { kind: 'plane', scale: Math.min(PLANE_SCALE, projection.scale) };
}

function box(points: readonly Point[]): { centre: Point; width: number } {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  return {
    centre: { x: (left + right) / 2, y: (Math.min(...ys) + Math.max(...ys)) / 2 },
    width: right - left,
  };
}

/** The free place nearest to `around`, on rings, so that few routers fall in a line. */
export function freePlace(nodes: readonly ScenarioNode[], around: Placement): Placement {
  const projection = projectionOf(nodes);
  const taken = nodes.flatMap((node) => toModel(projection, node) ?? []);
  const centre = toModel(projection, around);
  if (!centre) return around;
  for (let ring = 1; ; ring++) {
    for (let step = 0; step < 6 * ring; step++) {
      const angle = Math.PI * (1 + step / (3 * ring));
      const spot = {
        x: centre.x + 1.3 * ring * GAP * Math.cos(angle),
        y: centre.y + ring * GAP * Math.sin(angle),
      };
      if (taken.every(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) > GAP / 2))
        return toPlacement(projection, spot);
    }
  }
}

/** A fragment, with its routers' positions on the map that it came from. */
export interface Clip {
  fragment: Fragment;
  points: ReadonlyMap<string, Point>;
}

/** `drawing` is the whole network that the fragment is part of, with every router placed. */
export function clipOf(fragment: Fragment, drawing: readonly ScenarioNode[]): Clip {
  const projection = projectionOf(drawing);
  const points = new Map(
    fragment.nodes.map((node) => [node.id, toModel(projection, node) ?? { x: 0, y: 0 }]),
  );
  return { fragment, points };
}

/**
 * Adds a clip with its middle at `at`. With no `at` it goes beside what is there, and in an empty
 * scenario its routers keep their own positions.
 */
export function pasteClip(
  scenario: Scenario,
  { fragment, points }: Clip,
  at?: Placement,
): Scenario {
  const projection = projectionOf(scenario.nodes);
  const present = scenario.nodes.flatMap((node) => toModel(projection, node) ?? []);
  if (present.length === 0 || points.size === 0) {
    return pasteFragment(scenario, fragment, ({ x, y, lat, lon }) => ({ x, y, lat, lon }));
  }
  const [old, added] = [box(present), box([...points.values()])];
  const beside = { x: old.centre.x + (old.width + added.width) / 2 + GAP, y: old.centre.y };
  const middle = (at && toModel(projection, at)) ?? beside;
  return pasteFragment(scenario, fragment, ({ id }) => {
    const { x, y } = points.get(id) ?? added.centre;
    return toPlacement(projection, {
      x: x - added.centre.x + middle.x,
      y: y - added.centre.y + middle.y,
    });
  });
}

/** Places every router by its links alone. Coordinates go, as the map would prefer them. */
export function arranged(scenario: Scenario): Scenario {
  const points = layOut(scenario);
  const places = scenario.nodes.map(
    ({ id }, node) => [id, { ...points[node], lat: undefined, lon: undefined }] as const,
  );
  return placeRouters(scenario, new Map(places));
}
