// Seeded OSPF and IS-IS networks, in FRR's syntax.
import type { Draft, DraftRouter, Port } from './draft.ts';

const COSTS = [10, 10, 10, 20, 20, 30, 5, 45];
const EXTERNALS = ['198.51.100.0/24', '198.51.100.128/25', '203.0.113.0/24', '192.0.2.0/24'];

export function runOspf(draft: Draft, subnets: Port[][], area: number) {
  for (const ends of subnets) {
    const broadcast = ends.length !== 2 || draft.chance(0.3);
    const shared = draft.chance(0.7) && draft.pick(COSTS);
    for (const port of ends) {
      port.igp = 'ospf';
      enableOspf(port.router, port.name, port.subnet, area);
      port.add('ip ospf hello-interval 1', 'ip ospf dead-interval 8');
      if (draft.chance(0.93)) port.add(`ip ospf cost ${shared || draft.pick(COSTS)}`);
      if (!broadcast) port.add('ip ospf network point-to-point');
      else if (draft.chance(0.3)) port.add(`ip ospf priority ${draft.pick([0, 5, 100])}`);
      if (ends.length === 1 && draft.chance(0.6)) port.add('ip ospf passive');
    }
  }
}

/** FRR takes only one of the two ways to say it on a router. */
export function enableOspf(router: DraftRouter, port: string, subnet: string, area: number) {
  router.add('router ospf', `ospf router-id ${router.routerId}`);
  if (router.number % 3 === 0) router.add('router ospf', `network ${subnet} area 0.0.0.${area}`);
  else router.add(`interface ${port}`, `ip ospf area ${area}`);
}

export function runIsis(draft: Draft, subnets: Port[][], scale = 1) {
  for (const ends of subnets) {
    const broadcast = ends.length !== 2 || draft.chance(0.3);
    const shared = draft.chance(0.7) && draft.pick(COSTS);
    for (const port of ends) {
      port.igp = 'isis';
      port.add('ip router isis core', 'isis hello-interval 1');
      if (draft.chance(0.9)) port.add(`isis metric ${scale * (shared || draft.pick(COSTS))}`);
      if (!broadcast) port.add('isis network point-to-point');
      else if (draft.chance(0.3)) port.add(`isis priority ${draft.pick([0, 100])}`);
      if (ends.length === 1 && draft.chance(0.6)) port.add('isis passive');
    }
  }
}

export function enableIsis(router: DraftRouter, level: string, area: number) {
  const net = `49.000${area}.0000.0000.${String(router.number).padStart(4, '0')}.00`;
  router.add('router isis core', `is-type ${level}`, 'lsp-gen-interval 1', `net ${net}`);
  router.add('interface lo', 'ip router isis core', 'isis passive');
}

export function newRouters(draft: Draft, count: number, group: number) {
  return Array.from({ length: count }, () => {
    const router = draft.router();
    router.addLoopback(group);
    return router;
  });
}

export function ospfNetwork(draft: Draft) {
  const populate = (border: DraftRouter[], count: number, area: number) => {
    const routers = newRouters(draft, count, area);
    for (const router of routers) enableOspf(router, 'lo', `${router.loopback}/32`, area);
    runOspf(draft, draft.mesh(border, routers, area), area);
    return routers;
  };
  const backbone = populate([], draft.between(2, 4), 0);
  const mayRedistribute = [...backbone];
  for (let area = draft.between(1, 3); area > 0; area--) {
    const border = draft.some(backbone, draft.between(1, 2));
    const inside = populate(border, draft.between(1, 3), area);
    const type = draft.pick(['', '', 'stub', 'nssa']);
    if (type !== 'stub') mayRedistribute.push(...inside, ...(type ? inside : []));
    if (type) for (const router of inside) router.add('router ospf', `area ${area} ${type}`);
    const noSummary = draft.chance(0.3) ? ' no-summary' : '';
    const ranged = draft.chance(0.35);
    for (const router of border) {
      if (type) router.add('router ospf', `area ${area} ${type}${noSummary}`);
      if (type === 'stub' && draft.chance(0.3)) {
        router.add('router ospf', `area ${area} default-cost ${draft.between(2, 30)}`);
      }
      if (!ranged || draft.chance(0.2)) continue;
      const option = draft.pick(['', '', ' cost 25', ' not-advertise']);
      router.add('router ospf', `area ${area} range 10.${area}.0.0/16${option}`);
    }
  }
  const external = () =>
    draft.pick(['', ` metric ${draft.pick([5, 20, 50])}`]) + draft.pick(['', ' metric-type 1']);
  for (const router of new Set(draft.some(mayRedistribute, draft.between(0, 3)))) {
    router.add('router ospf', `redistribute static${external()}${addExternals(draft, router)}`);
    if (draft.chance(0.3)) {
      draft.join([router], 99);
      router.add('router ospf', `redistribute connected${external()}`);
    }
  }
  for (const router of draft.some(backbone, draft.pick([0, 0, 1, 2]))) {
    const always = draft.chance(0.5) ? ' always' : '';
    if (!always && draft.chance(0.7)) router.add('', 'ip route 0.0.0.0/0 blackhole');
    router.add('router ospf', `default-information originate${always}${external()}`);
  }
  const anyRouter = () => draft.pick(draft.routers);
  if (draft.chance(0.25)) anyRouter().add('router ospf', 'max-metric router-lsa administrative');
  if (draft.chance(0.1)) anyRouter().add('router ospf', `distance ${draft.pick([3, 210])}`);
  if (draft.chance(0.2)) anyRouter().add('router ospf', 'auto-cost reference-bandwidth 400000');
  if (draft.chance(0.3)) {
    const mistakes = [
      'ip ospf passive',
      'ip ospf hello-interval 2',
      'ip ospf dead-interval 9',
      'ip ospf authentication',
    ];
    draft
      .pick(draft.pick(draft.subnets.filter((ends) => ends.length === 2)))
      .add(draft.pick(mistakes));
  }
  addStatics(draft);
}

export function isisNetwork(draft: Draft) {
  const scale = draft.pick([1, 1, 5000]);
  const backbone = newRouters(draft, draft.between(2, 5), 0);
  const borders = new Map<DraftRouter, number>();
  runIsis(draft, draft.mesh([], backbone, 0), scale);
  for (let area = draft.between(0, 2); area > 0; area--) {
    const border = draft.some(
      backbone.filter((each) => !borders.has(each)),
      draft.between(1, 2),
    );
    if (border.length === 0) continue;
    const inside = newRouters(draft, draft.between(1, 3), area);
    for (const router of border) borders.set(router, area);
    for (const router of inside) enableIsis(router, 'level-1', area);
    runIsis(draft, draft.mesh(border, inside, area), scale);
  }
  for (const router of backbone) {
    const area = borders.get(router);
    enableIsis(router, area ? 'level-1-2' : 'level-2-only', area ?? 9);
  }
  for (const router of draft.some(backbone, draft.between(0, 2))) {
    const metric = draft.pick(['', ' metric 15']);
    const policy = addExternals(draft, router);
    router.add('router isis core', `redistribute ipv4 static level-2${metric}${policy}`);
  }
  if (draft.chance(0.25)) {
    draft
      .pick(backbone)
      .add('router isis core', 'default-information originate ipv4 level-2 always');
  }
  if (draft.chance(0.35)) draft.pick(draft.routers).add('router isis core', 'set-overload-bit');
  if (draft.chance(0.25)) {
    const port = draft.pick(draft.pick(draft.subnets.filter((ends) => ends.length === 2)));
    port.add(draft.pick(['isis passive', 'isis password md5 pear']));
  }
  addStatics(draft);
}

/** Gives a router discard routes, and returns the words that name a route map for them, if any. */
function addExternals(draft: Draft, router: DraftRouter) {
  for (const prefix of draft.some(EXTERNALS, draft.between(1, 3))) {
    router.add('', `ip route ${prefix} blackhole`);
  }
  if (draft.chance(0.6)) return '';
  router.add('', `ip prefix-list SOME seq 5 permit ${draft.pick(EXTERNALS)} le 32`);
  const action = draft.pick(['permit', 'deny']);
  router.add(`route-map EXPORT ${action} 10`, 'match ip address prefix-list SOME');
  if (action === 'permit') router.add('route-map EXPORT permit 10', 'set metric 7');
  router.add('route-map EXPORT permit 20');
  return ' route-map EXPORT';
}

/** Floating and recursive ones, on routers that do not redistribute them. */
function addStatics(draft: Draft) {
  const plain = draft.routers.filter((router) => !router.text().includes('redistribute'));
  for (const router of draft.some(plain, draft.between(0, 2))) {
    const [target, through] = draft.some(
      draft.routers.filter((each) => each !== router),
      2,
    );
    const port = draft.pick(router.ports.filter(({ ends }) => ends.length > 1));
    const neighbor = port.ends.find((end) => end !== port)!;
    router.add('', `ip route ${target.loopback}/32 ${neighbor.address} ${draft.pick([5, 200])}`);
    if (through) router.add('', `ip route 172.20.${router.number}.0/24 ${through.loopback}`);
  }
}
