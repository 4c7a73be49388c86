// What a router says of its own interfaces: router and network LSAs (RFC 2328, sections 12.4.1, 12.4.2).
import { linkOf } from '../../graph/direction.ts';
import { MAX_OSPF_METRIC } from '../../wording/ospf-metric.ts';
import type { Area } from './database.ts';
import type { OspfInterface } from './interface.ts';
import { transitKey, type LsaLink, type StubLink, type VertexContent } from './lsa.ts';
import { isBorderRouter, type RouterState } from './state.ts';

/** The router LSA, and then a network LSA for each segment on which it is designated router. */
export function topologyLsas(router: RouterState, area: Area): VertexContent[] {
  const { context, plan, adjacencies, index } = router;
  const origin = plan.vertex;
  const links = new Map<number, LsaLink>();
  const stubs: StubLink[] = [];
  const networks: VertexContent[] = [];
  for (const own of router.interfaces) {
    if (own.area !== area || !own.up) continue;
    const { ports, broadcast, subnet } = own.plan;
    if (subnet && isTransit(own)) {
      const segment = index.segment(own.designated);
      const drained = ports.some((port) => context.ports[port].drained);
      const link = { neighbor: segment, back: origin, port: ports[0] };
      links.set(transitKey(segment), { ...link, ...advertised(router, own.cost, drained) });
      if (own.state !== 'DR') continue;
      const attached = attachedRouters(own, segment);
      networks.push({
        type: 'network',
        key: segment,
        origin,
        segment: true,
        directOnly: true,
        links: attached,
        ...subnet,
      });
      continue;
    }
    for (const { full, hello, port } of broadcast ? [] : ports.map((each) => adjacencies[each])) {
      if (!full || !hello) continue;
      const link = { neighbor: hello.sender.vertex, back: linkOf(port.dir), port: port.index };
      links.set(link.back, { ...link, ...advertised(router, port.metric, port.drained) });
    }
    // A drain leaves the cost of a stub link alone, so that traffic for it still arrives (RFC 6987).
    if (subnet) stubs.push({ ...subnet, metric: own.cost });
  }
  const border = isBorderRouter(router);
  // An NSSA's border router may have to translate (RFC 3101, section 3.1).
  const translates = border && plan.areas.some(({ type }) => type === 'nssa');
  const boundary = area.plan.type !== 'stub' && (plan.redistributes || translates);
  const translator = border && area.plan.translator === 'always';
  return [
    { type: 'router', key: origin, origin, links, stubs, border, boundary, translator },
    ...networks,
  ];
}

function isTransit({ plan, state, designated, neighbors }: OspfInterface): boolean {
  return (
    plan.broadcast &&
    neighbors.some(
      ({ full, hello }) =>
        full && (state === 'DR' || hello?.sender.address?.address === designated),
    )
  );
}

function attachedRouters(
  { plan, neighbors }: OspfInterface,
  segment: number,
): Map<number, LsaLink> {
  const others = neighbors.flatMap(({ full, hello }) => (full && hello ? hello.sender.vertex : []));
  const back = transitKey(segment);
  return new Map(
    [plan.sender.vertex, ...others].map((neighbor) => [
      neighbor,
      { neighbor, back, port: plan.ports[0], metric: 0, maxMetric: false },
    ]),
  );
}

/** A drawn network's metrics may be of any size, so there a drain is a mark and not a number. */
function advertised(
  { context, index }: RouterState,
  metric: number,
  interfaceDrained: boolean,
): Pick<LsaLink, 'metric' | 'maxMetric'> {
  const drained = interfaceDrained || context.drained;
  if (!index.configured) return { metric, maxMetric: drained };
  return { metric: drained ? Math.max(metric, MAX_OSPF_METRIC) : metric, maxMetric: false };
}
