import type { Network } from '../../graph/network.ts';
import type { ConfigPatch, WrittenConfig } from '../../model/router-config.ts';
import type { ProtocolDefinition } from '../../router/protocol.ts';
import { BfdProtocol } from './protocol.ts';

export const bfd: ProtocolDefinition = {
  id: 'bfd',
  name: 'BFD',
  // It offers no routes.
  preference: 255,
  parameters: [],
  section: 'bfd',
  runsIn,
  create: (setup) => new BfdProtocol(setup),
};

/** A drawn network runs it only if it has it, or has a link on which an operator may want it. */
function runsIn({ domains, scenario: { nodes, links, events } }: Network): boolean {
  const has = ({ config }: { config?: WrittenConfig | ConfigPatch }): boolean =>
    Object.values(config?.interfaces ?? {}).some((each) => each.bfd);
  return (
    domains.configured ||
    links.some(({ signal }) => signal === false) ||
    nodes.some(has) ||
    events.some((event) => event.type === 'configure' && event.changes?.some(has))
  );
}
