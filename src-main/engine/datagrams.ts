// Control messages that are addressed, and travel hop by hop by the routers' own tables.
import type { IpHeader } from '../router/protocol.ts';
import type { RoutingTable } from '../router/routing-table.ts';

/** One on its way over a link. */
export class Datagram {
  readonly header: IpHeader;
  readonly message: unknown;
  readonly bytes: number;

  constructor(header: IpHeader, message: unknown, bytes: number) {
    this.header = header;
    this.message = message;
    this.bytes = bytes;
  }
}

/** The port on which a router sends it, if it has a route. One pair of addresses keeps to one path. */
export function portFor(
  table: RoutingTable,
  { source, destination }: IpHeader,
): number | undefined {
  const weights = table.lookUp(destination)?.weights ?? [];
  const ports: number[] = [];
  for (let port = 0; port < weights.length; port++) if (weights[port] > 0) ports.push(port);
  return ports[((source ^ destination) >>> 0) % ports.length];
}
