import type { Protocol, Setup } from '../../router/protocol.ts';
import { Arrivals } from './arrivals.ts';
import { describeReport, type Report } from './messages.ts';
import { CircuitRouter } from './router.ts';
import type { Rule } from './rule.ts';
import type { CircuitSettings } from './settings.ts';
import { Topology } from './topology.ts';
import { planWarmUp } from './warm-up.ts';

export function circuitProtocol(
  { network, parameters, seed }: Setup,
  rule: Rule,
): Protocol<Report> {
  const settings = parameters as CircuitSettings;
  const arrivals = new Arrivals(network, settings, seed);
  const demandsFrom = Array.from({ length: network.nodeCount }, (): number[] => []);
  network.demandFrom.forEach((node, demand) => demandsFrom[node].push(demand));
  const topology = new Topology(network.nodeCount, network.dirCount);
  const warmUp = planWarmUp(network, settings);
  const shared = { network, settings, rule, arrivals, demandsFrom, topology, warmUp };
  return {
    warmUpSeconds: warmUp.seconds,
    adaptive: true,
    pinsPaths: true,
    createRouter: (context) => new CircuitRouter(context, shared),
    describe: (report) => describeReport(network, report),
    noiseBps: (dir) =>
      settings.circuits === 'fluid' ? 0 : (arrivals.circuitLoads?.noiseBps(dir) ?? 0),
    oversee: (world) => arrivals.begin(world, warmUp.batchTimes),
  };
}
