// Bringing a router's areas and interfaces into line with a new plan.
import type { Adjacency } from './adjacency.ts';
import { Area, Database } from './database.ts';
import { OspfInterface, type InterfaceOwner } from './interface.ts';
import type { InterfacePlan, RouterPlan } from './plan.ts';
import type { RouterState } from './state.ts';

export type Attachment = Pick<RouterState, 'plan' | 'areas' | 'interfaces' | 'externals'>;

/** Keeps each area and interface that can go on as it is. An interface that is replaced loses its neighbours. */
export function attach(router: RouterState & InterfaceOwner, plan: RouterPlan): Attachment {
  const { index, adjacencies } = router;
  const sameId = router.plan.vertex === plan.vertex;
  const keepsExternals = sameId && plan.areas.some(({ type }) => type === 'normal');
  const externals = keepsExternals ? router.externals : new Database(0);
  const interfaces: OspfInterface[] = [];
  const areas = plan.areas.map((wanted) => {
    const known = router.areas.find(
      ({ plan: { id, type } }) => id === wanted.id && type === wanted.type,
    );
    const area =
      (sameId && known) || new Area(wanted, index.configured ? 0 : index.count, externals);
    area.plan = wanted;
    return area;
  });
  for (const wanted of plan.interfaces) {
    const [area] = areas.filter((each) => each.plan.id === wanted.sender.area);
    const own =
      router.interfaces.find((each) => each.area === area && goesOn(each.plan, wanted)) ??
      new OspfInterface(
        router,
        wanted,
        area,
        wanted.ports.map((port): Adjacency => adjacencies[port]),
      );
    own.plan = wanted;
    interfaces.push(own);
  }
  for (const old of router.interfaces) {
    if (interfaces.includes(old)) continue;
    old.stop();
    for (const port of old.plan.ports) adjacencies[port].attachTo(undefined);
  }
  for (const own of interfaces) for (const port of own.plan.ports) adjacencies[port].attachTo(own);
  return { plan, areas, interfaces, externals };
}

function goesOn(before: InterfacePlan, after: InterfacePlan): boolean {
  return (
    before.own === after.own &&
    before.broadcast === after.broadcast &&
    before.passive === after.passive
  );
}
