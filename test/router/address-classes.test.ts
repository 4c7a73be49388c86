// Forwarding by class must equal forwarding each address by itself, through the printed tables.
import ipaddr from 'ipaddr.js';
import { expect, test } from 'vitest';
import { routingTableOf } from '../../src-main/analysis/inspect/routing-table.ts';
import type { Simulation } from '../../src-main/engine/simulation.ts';
import type { Action } from '../../src-main/model/events.ts';
import { Random } from '../../src-main/model/random.ts';
import { expectClose } from '../support/close.ts';
import { simulate } from '../support/simulate.ts';
import { commit, configured } from './support.ts';

const ROUTERS = ['A', 'B', 'C', 'D', 'E'];
const LINKS = ['A-B', 'B-C', 'C-D', 'D-E', 'E-A', 'A-C', 'B-D'];

function walkedLoads(simulation: Simulation) {
  const { network, state } = simulation;
  const tables = ROUTERS.map((_, node) =>
    routingTableOf(simulation, node)
      .filter(({ selected }) => selected)
      .map((row) => ({ ...row, range: ipaddr.IPv4.parseCIDR(row.prefix) }))
      .sort((a, b) => b.range[1] - a.range[1]),
  );
  const loads = new Float64Array(network.dirCount);
  let delivered = 0;
  network.scenario.demands.forEach(({ to, rate }, demand) => {
    const address = ipaddr.IPv4.parse(to);
    const rows = tables.map((table) => table.find(({ range }) => address.match(range)));
    let moving = new Map([[network.demandFrom[demand], rate]]);
    for (let hops = 0; hops <= 64; hops++) {
      const next = new Map<number, number>();
      for (const [node, bps] of moving) {
        if (rows[node]?.protocol === 'connected') delivered += bps;
        for (const { dir, share } of rows[node]?.nextHops ?? []) {
          if (dir === undefined || hops === 64 || !state.linkUp(dir >> 1)) continue;
          loads[dir] += bps * share;
          next.set(network.head[dir], (next.get(network.head[dir]) ?? 0) + bps * share);
        }
      }
      moving = next;
    }
  });
  return { loads, delivered };
}

test.each(['ospf', 'distance-vector', 'second-derivative', 'optimal'])(
  'under %s, at random moments among static routes and failures',
  (strategy) => {
    let classes = 0;
    for (let seed = 1; seed <= 8; seed++) {
      const random = new Random(seed, strategy);
      const other = (node: number) => (node + 1 + random.below(4)) % 5;
      const host = (node: number) =>
        random.next() < 0.2
          ? `10.255.0.${node + 1}`
          : `192.168.${node}.${1 + 32 * random.below(8)}`;
      const configs = ROUTERS.map((id, node) => [
        id,
        { interfaces: { lan: { address: `192.168.${node}.1/24` } } },
      ]);
      const demands = Array.from({ length: 20 }, (_, at) => [
        ROUTERS[at % 5],
        host(other(at % 5)),
        1e4 * (at + 1),
      ]);
      const simulation = simulate(
        configured(LINKS, demands, Object.fromEntries(configs)),
        strategy,
      );
      const staticRoute = (): Action => {
        const node = random.below(5);
        const length = random.pick([0, 22, 24, 25, 26, 27, 32]);
        const prefix = `${ipaddr.IPv4.networkAddressFromCIDR(`${host(random.below(5))}/${length}`)}/${length}`;
        const hop = random.pick([
          { discard: true },
          { interface: 'eth0' },
          { interface: 'eth1' },
          { via: `10.255.0.${other(node) + 1}` },
        ]);
        const hops = random.next() < 0.2 ? null : [{ ...hop, preference: random.pick([1, 200]) }];
        return commit(ROUTERS[node], { staticRoutes: { [prefix]: hops } });
      };
      const failure = (): Action =>
        random.next() < 0.7
          ? { type: random.pick(['link-down', 'link-up', 'link-up']), link: random.pick(LINKS) }
          : { type: random.pick(['node-down', 'node-up', 'node-up']), node: random.pick(ROUTERS) };
      for (let step = 0; step < 25; step++) {
        // An action brings all loads up to date, so routing is seen in the middle of converging too.
        simulation.advanceTo(simulation.now + random.pick([0.05, 0.2, 3]));
        simulation.act(random.next() < 0.7 ? staticRoute() : failure());
        const { loads, delivered } = walkedLoads(simulation);
        const { loadBps, rates } = simulation.traffic.sample;
        loads.forEach((bps, dir) => expectClose(loadBps[dir], bps, 1e-9, 1e-6));
        expectClose(rates.delivered, delivered, 1e-9, 1e-6);
      }
      classes += simulation.forwarding.classes.count - ROUTERS.length;
    }
    expect(classes).toBeGreaterThan(8);
  },
);
