// Every strategy in turn, on drawn networks where most links give no loss of signal and have BFD.
import { Network } from '../../../src-main/graph/network.ts';
import type { Action } from '../../../src-main/model/events.ts';
import { Random } from '../../../src-main/model/random.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { STRATEGIES } from '../../../src-main/protocols/strategies.ts';
import { commit } from '../configure.ts';
import { deliveryFault, loadFault } from '../conformance/checkers.ts';
import type { StormGenerator } from '../conformance/configured-storm.ts';
import { STORM_SECONDS, stormNetwork } from '../conformance/storm.ts';

const session = (random: Random) => ({
  enabled: true,
  transmitInterval: random.pick([0.1, 0.3, 1]),
  receiveInterval: random.pick([0.1, 0.3, 1]),
  multiplier: random.pick([1, 3, 5]),
});

export const bfdStorms: StormGenerator = {
  id: 'bfd',
  pathDependent: true,
  strategy: (seed) => STRATEGIES[seed % STRATEGIES.length].id,
  scenario(seed) {
    const random = new Random(seed, 'storm/bfd');
    const drawn = stormNetwork(seed);
    const { byNode } = new Network(drawn).addresses;
    const nodes = drawn.nodes.map((node, index) => {
      const ports = byNode[index].filter(({ kind }) => kind === 'link' && random.next() < 0.8);
      const entries = ports.map(({ name }) => [name, { bfd: session(random) }]);
      return { ...node, config: { interfaces: Object.fromEntries(entries) } };
    });
    const links = drawn.links.map((link, at) => ({
      ...link,
      signal: at > 0 && random.next() < 0.3,
    }));
    return parseScenario({ ...drawn, version: 2, nodes, links });
  },
  commit(random, scenario) {
    const { node, name } = random.pick(new Network(scenario).addresses.linkEnds);
    const set = (bfd: object | null) =>
      commit(scenario.nodes[node].id, { interfaces: { [name]: { bfd } } });
    return [set(random.next() < 0.5 ? session(random) : null), set(session(random))];
  },
  // What fails while it has no session up is never found, so all is mended. Then BFD has one cut to find.
  blows(seed, scenario) {
    const random = new Random(seed, 'storm/bfd/end');
    const { nodes, links } = scenario;
    const groups = new Set(links.flatMap(({ riskGroups = [] }) => riskGroups));
    const repairs = [
      ...nodes.map(({ id }) => ({ type: 'node-up', node: id })),
      ...links.flatMap(({ id: link }) =>
        ['link-up', 'link-unshut', 'link-activate'].map((type) => ({ type, link })),
      ),
      ...[...groups].map((group) => ({ type: 'risk-group-up', group })),
      ...new Network(scenario).addresses.linkEnds
        .slice(0, 2)
        .map(({ node, name }) =>
          commit(nodes[node].id, { interfaces: { [name]: { bfd: session(random) } } }),
        ),
    ] as Action[];
    return [
      ...repairs.map((action) => ({ at: STORM_SECONDS, action })),
      { at: STORM_SECONDS + 10, action: { type: 'link-down', link: links[0].id } },
    ];
  },
  recoverySeconds: 30,
  fault: (simulation) => deliveryFault(simulation) ?? loadFault(simulation),
};
