// Where the traffic for an address ends in a configured network.
import { expect, test } from 'vitest';
import { STRATEGIES } from '../../src-main/protocols/strategies.ts';
import { simulate } from '../support/simulate.ts';
import { commit, configured } from './support.ts';

const ospf = { area: 0 };
/** C has a default route to a neighbour that is not drawn. */
const edge = {
  ospf: { ...ospf, defaultRoute: { originate: 'if-present' } },
  interfaces: { up0: { address: '198.51.100.1/30' } },
  staticRoutes: { '0.0.0.0/0': [{ via: '198.51.100.2' }] },
};
const line = () =>
  configured(['A-B', 'B-C'], [['A', '203.0.113.9', 1e6]], { A: { ospf }, B: { ospf }, C: edge });

test.each(STRATEGIES.map(({ id }) => id))(
  'under %s, traffic for an address that nobody has follows the default route out',
  (id) => {
    const parameters = /vc-|projection/.test(id) ? { circuits: 'fluid' } : {};
    const simulation = simulate(line(), id, { parameters });
    simulation.advanceTo(20);
    expect(simulation.result().final.delivered / 1e6).toBeCloseTo(1, 6);
    expect(simulation.result().final.links['B-C'][0] / 1e6).toBeCloseTo(1, 6);
    simulation.act(commit('C', { interfaces: { up0: { shutdown: true } } }));
    const { lost, links } = simulation.run().final;
    expect(lost.noRoute / 1e6).toBeCloseTo(1, 6);
    expect(links['A-B']).toEqual([0, 0]);
  },
);
