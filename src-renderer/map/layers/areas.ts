// OSPF areas and IS-IS levels, as the routers' configurations have them at one moment.
import { reverseOf, type Dir } from '../../../src-main/graph/direction.ts';
import type { Network } from '../../../src-main/graph/network.ts';
import type { RouterInterface } from '../../../src-main/model/address-plan.ts';
import { formatAddress } from '../../../src-main/model/address.ts';
import { isConfigured, ospfAreaOf, runsIsis } from '../../../src-main/model/config/enabled.ts';
import type { RouterConfig } from '../../../src-main/model/router-config.ts';
import type { MapCondition } from '../types.ts';

export interface Area {
  name: string;
  routers: number[];
  /** Each end of a link is in the area that its own router says, so a mismatch shows. */
  dirs: Dir[];
}

const AREA_TYPES = { stub: 'stub', nssa: 'NSSA' };
const MAX_PLAIN_AREA = 65_535;

export function ospfAreaName(area: number): string {
  return `Area ${area > MAX_PLAIN_AREA ? formatAddress(area) : area}`;
}

function isisAreas(config: RouterConfig, own: RouterInterface, external: boolean): string[] {
  if (!config.isis || !runsIsis(config, own, external)) return [];
  const levels = [config.isis.level, config.interfaces[own.name]?.isis?.level];
  return [
    ...(levels.includes('level-1') ? [] : ['Level 2']),
    ...(levels.includes('level-2') ? [] : [`Level 1, area ${config.isis.area}`]),
  ];
}

/** The backbone comes first. There are none unless they divide the network. */
export function areasOf(network: Network, { config }: MapCondition): Area[] {
  if (!isConfigured(network.scenario)) return [];
  const { addresses, domains } = network;
  const areas = new Map<string, { routers: Set<number>; dirs: Dir[] }>();
  const types = new Map<string, string>();
  const join = (name: string, node: number, dirs: readonly Dir[]): void => {
    const area = areas.get(name) ?? { routers: new Set(), dirs: [] };
    areas.set(name, area);
    area.routers.add(node);
    area.dirs.push(...dirs);
  };
  const levelsOf = (own: RouterInterface): string[] =>
    isisAreas(config.of(own.node), own, domains.leadsOut(own));

  for (const own of addresses.byNode.flat()) {
    const router = config.of(own.node);
    const external = domains.leadsOut(own);
    const area = ospfAreaOf(router, own, external);
    if (area !== undefined) {
      join(ospfAreaName(area), own.node, external ? [] : own.dirs);
      const type = router.ospf?.areas?.[area]?.type;
      if (type) types.set(ospfAreaName(area), AREA_TYPES[type]);
    }
    const levels = levelsOf(own);
    for (const dir of external ? [] : own.dirs) {
      const far = levelsOf(addresses.linkEnds[reverseOf(dir)]);
      const shared = levels.filter((name) => far.includes(name));
      for (const name of shared.length > 0 ? shared : levels) join(name, own.node, [dir]);
    }
  }
  const extents = new Set(
    Array.from(areas.values(), ({ routers, dirs }) => `${[...routers]};${dirs}`),
  );
  if (extents.size < 2) return [];
  const isBackbone = (name: string): number => Number(name === 'Area 0' || name === 'Level 2');
  return [...areas]
    .sort(
      ([a], [b]) => isBackbone(b) - isBackbone(a) || a.localeCompare(b, 'en', { numeric: true }),
    )
    .map(([name, { routers, dirs }]) => ({
      name: types.has(name) ? `${name} (${types.get(name)})` : name,
      routers: [...routers],
      dirs,
    }));
}
