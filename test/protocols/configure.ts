// Shorthand for configuring one router. Its interfaces are eth0, eth1 and so on, in the order of the links.
import type { Scenario } from '../../src-main/model/scenario.ts';
import { parseScenario } from '../../src-main/model/validate.ts';

export const onRouter = (protocol: string, settings: object) => ({
  protocols: { [protocol]: settings },
});

export const onPort = (port: number, config: object) => ({
  interfaces: { [`eth${port}`]: config },
});

export const onInterface = (port: number, protocol: string, settings: object) =>
  onPort(port, onRouter(protocol, settings));

export const commit = (node: string, config: object) =>
  ({ type: 'configure', changes: [{ node, config }] }) as const;

/** The scenario with routers that start with these configurations, by id. */
export const configured = (scenario: Scenario, configs: Record<string, object>) =>
  parseScenario({
    ...scenario,
    version: 2,
    nodes: scenario.nodes.map((node) =>
      node.id in configs ? { ...node, config: configs[node.id] } : node,
    ),
  });
