// Random version 2 scenarios: static routes that split classes, settings by router and by interface,
// one-ended changes, and a second protocol.
import { describe, expect, test } from 'vitest';
import { lossesByDemand } from '../../src-main/analysis/inspect/demands.ts';
import { demandsOn } from '../../src-main/analysis/inspect/link.ts';
import { traceTraffic } from '../../src-main/analysis/inspect/trace.ts';
import { copyGraph, sharedBy } from '../../src-main/engine/snapshots/copy.ts';
import { formatPrefix, parseAddress, subnetOf } from '../../src-main/model/address.ts';
import { totalLost } from '../../src-main/model/loss.ts';
import { Random } from '../../src-main/model/random.ts';
import { STRATEGIES } from '../../src-main/protocols/strategies.ts';
import type { Strategy } from '../../src-main/router/protocol.ts';
import { expectClose } from '../support/close.ts';
import { simulate } from '../support/simulate.ts';
import { commit, configured } from './support.ts';

/** For each strategy. Set it higher after changing a protocol's state. */
const SEEDS = Number(process.env.BACKHOE_COPY_SEEDS ?? 2);
const ROUTERS = ['A', 'B', 'C', 'D', 'E'];
const LINKS = ['A-B', 'B-C', 'C-D', 'D-E', 'E-A', 'A-C', 'B-D'];
const DURATION = 20;

function randomRun(seed: number, own: Strategy, traffic: 'fluid' | 'packet') {
  const random = new Random(seed, `${own.id}/${traffic}`);
  const other = (node: number) => (node + 1 + random.below(4)) % 5;
  const host = (node: number) =>
    random.next() < 0.2 ? `10.255.0.${node + 1}` : `192.168.${node}.${1 + 32 * random.below(8)}`;
  const staticRoutes = (node: number) => {
    const address = parseAddress(host(random.below(5)))!;
    const prefix = formatPrefix(subnetOf({ address, length: random.pick([0, 24, 25, 26, 32]) }));
    const hops = [{ discard: true }, { interface: 'eth1' }, { via: `10.255.0.${other(node) + 1}` }];
    return { [prefix]: [{ ...random.pick(hops), preference: random.pick([1, 1, 200]) }] };
  };
  const switches = (scope: string) => ({
    [own.id]: Object.fromEntries(
      own.parameters
        .filter((spec) => spec.scope === scope && spec.type === 'boolean' && !spec.fixed)
        .map(({ key }) => [key, random.next() < 0.5]),
    ),
  });
  const change = (node: number) => ({
    staticRoutes: staticRoutes(node),
    protocols: switches('router'),
    interfaces: {
      eth0: {
        protocols: switches('interface'),
        [random.pick(['shutdown', 'drained'])]: random.next() < 0.3,
      },
    },
  });
  const configs = ROUTERS.map((id, node) => [
    id,
    {
      interfaces: { lan: { address: `192.168.${node}.1/24` } },
      ...(random.next() < 0.4 && { staticRoutes: staticRoutes(node) }),
    },
  ]);
  const events = Array.from({ length: 10 }, () => {
    const node = random.below(5);
    const event = random.pick([
      commit(ROUTERS[node], change(node)),
      commit(ROUTERS[node], change(node)),
      { type: random.pick(['link-down', 'link-up']), link: random.pick(LINKS) },
      { type: random.pick(['node-down', 'node-up']), node: ROUTERS[node] },
    ]);
    return { ...event, at: random.between(0, DURATION) };
  });
  const demands = Array.from({ length: 15 }, (_, at) => [
    ROUTERS[at % 5],
    host(other(at % 5)),
    1e4 * (at + 1),
  ]);
  const second = random.pick(STRATEGIES.filter((each) => each !== own));
  const alongside = seed % 2 ? [{ ...second, preference: random.pick([5, 250]) }] : [];
  const simulation = simulate(
    configured(LINKS, demands, Object.fromEntries(configs), { events, duration: DURATION }),
    { ...own, alongside },
    { traffic },
  );
  return { simulation, random };
}

describe.for(STRATEGIES)('under $id', (strategy) => {
  test.for(['fluid', 'packet'] as const)('a copy with %s traffic ends the same', (traffic) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const expected = randomRun(seed, strategy, traffic).simulation.run();
      const { simulation, random } = randomRun(seed, strategy, traffic);
      simulation.advanceTo(random.pick(simulation.network.scenario.events).at + random.next());
      const copy = copyGraph(simulation, { shared: sharedBy(simulation) });
      for (const each of random.next() < 0.5 ? [copy, simulation] : [simulation, copy]) {
        expect(each.run(), `seed ${seed}`).toEqual(expected);
      }
    }
  });

  test('the inspectors add up to what the run measures', () => {
    const sum = (values: Iterable<number>) => [...values].reduce((a, b) => a + b, 0);
    for (let seed = 0; seed < SEEDS; seed++) {
      const { simulation } = randomRun(seed, strategy, 'fluid');
      for (let at = 2; at <= DURATION; at += 3) {
        simulation.advanceTo(at);
        const { rates, loadBps } = simulation.traffic.sample;
        expectClose(rates.delivered + totalLost(rates.lost), rates.offered, 1e-9);
        expectClose(sum(lossesByDemand(simulation)), totalLost(rates.lost), 1e-6, 1e-3);
        loadBps.forEach((bps, dir) =>
          expectClose(sum(demandsOn(simulation, dir).map((each) => each.bps)), bps, 1e-9, 1e-3),
        );
        const traces = ROUTERS.map((_, to) => traceTraffic(simulation, { to }));
        const deliveredBps = sum(traces.map(({ offeredBps, delivered }) => offeredBps * delivered));
        expectClose(deliveredBps, rates.delivered, 1e-9, 1e-3);
      }
    }
  });
});
