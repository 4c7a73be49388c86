// Which protocols a strategy has the routers of a network run, and on which links.
import type { Network } from '../graph/network.ts';
import type { Protocol, ProtocolDefinition, Strategy } from '../router/protocol.ts';

export interface PlannedProtocol {
  readonly definition: ProtocolDefinition;
  /** See `Setup.configured`. */
  readonly configured: boolean;
}

/** The strategy's own comes first. */
export function planProtocols(strategy: Strategy, network: Network): PlannedProtocol[] {
  const { configured } = network.domains;
  const others = (strategy.alongside ?? []).filter((each) => each.runsIn?.(network) ?? true);
  return [
    // An IGP that is chosen for the run follows the configurations only if it is the one in them.
    { definition: strategy, configured: network.domains.hasOnly(strategy.section) },
    ...others.map((definition) => ({
      definition,
      configured: definition.section === 'bfd' || (configured && definition.section !== undefined),
    })),
  ];
}

/** How long before time 0 the routers start. */
export function warmUpSecondsOf(protocols: readonly Protocol<unknown>[]): number {
  const longest = (stage: readonly Protocol<unknown>[]): number =>
    Math.max(0, ...stage.map(({ warmUpSeconds }) => warmUpSeconds));
  return (
    longest(protocols.filter(({ needsIgp }) => !needsIgp)) +
    longest(protocols.filter(({ needsIgp }) => needsIgp))
  );
}
