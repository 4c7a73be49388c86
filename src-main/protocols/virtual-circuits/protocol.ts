import type { Protocol, Setup } from '../../router/protocol.ts';
import { Customers } from './customers.ts';
import { describeReport, type Report } from './report.ts';
import { CircuitRouter } from './router.ts';
import type { Rule } from './rule.ts';
import type { CircuitSettings } from './settings.ts';
import { Survey } from './survey.ts';
import { planWarmUp } from './warm-up.ts';

export function circuitProtocol(
  { network, parameters, seed }: Setup,
  rule: Rule,
): Protocol<Report> {
  const settings = parameters as CircuitSettings;
  const customers = new Customers(network, settings, seed);
  const demandsFrom = Array.from({ length: network.nodeCount }, (): number[] => []);
  network.demandFrom.forEach((node, demand) => demandsFrom[node].push(demand));
  const survey = new Survey(network.nodeCount, network.dirCount);
  const warmUp = planWarmUp(network, settings);
  const shared = { network, settings, rule, customers, demandsFrom, survey, warmUp };
  return {
    warmUpSeconds: warmUp.seconds,
    adaptive: true,
    pinsPaths: true,
    createRouter: (context) => new CircuitRouter(context, shared),
    describe: (report) => describeReport(network, report),
    noiseBps: (dir) =>
      settings.circuits === 'fluid' ? 0 : (customers.bookings?.noiseBps(dir) ?? 0),
    oversee: (world) => customers.begin(world, warmUp.batchTimes),
  };
}
