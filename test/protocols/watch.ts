import type { Transmission } from '../../src-main/engine/channels.ts';
import type { SimulationOptions } from '../../src-main/engine/simulation.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { simulate } from '../support/simulate.ts';

export const cut = (at: number, link: string) => ({ at, type: 'link-down', link });
export const repair = (at: number, link: string) => ({ at, type: 'link-up', link });

/** The links of a ring through routers named by single letters. */
export const ringOf = (names: string) =>
  [...names].map((name, at) => `${name}-${names[(at + 1) % names.length]}`);

/** A run at time 0, with all that its routers send and log from then on. */
export function watch<Router = unknown, Message = unknown>(
  scenario: Scenario,
  strategy: string,
  options: SimulationOptions = {},
) {
  const log: string[] = [];
  const simulation = simulate(scenario, strategy, {
    onLog: ({ kind, text }) => kind === 'protocol' && log.push(text),
    ...options,
  });
  const { network, control, forwarding } = simulation;
  const sent: (Transmission & { message: Message; from: string; to: string })[] = [];
  simulation.observer.messages = {
    sent: (each: any) => {
      const [from, to] = [network.tail[each.dir], network.head[each.dir]];
      sent.push({ ...each, from: network.nodeName(from), to: network.nodeName(to) });
    },
    closed() {},
  };
  const router = (id: string) => control.routers[network.node(id)] as Router;
  /** The neighbours to which a router forwards, as one string. */
  const nextHops = (id: string, destination: string) =>
    [...network.dirsFrom(network.node(id))]
      .filter((dir) => forwarding.shares[network.node(destination)][dir] > 0)
      .map((dir) => network.nodeName(network.head[dir]))
      .join('');
  return { simulation, log, sent, router, nextHops };
}
