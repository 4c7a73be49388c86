import type { Network } from '../../graph/network.ts';
import { formatAddress } from '../../model/address.ts';

/** Routers' names, for the log and the inspector. */
export class Names {
  private readonly network: Network;

  constructor(network: Network) {
    this.network = network;
  }

  ofRouter(node: number): string {
    return this.network.nodeName(node);
  }

  /** Such as "192.0.2.1 (Transit A)". */
  ofAddress(address: number): string {
    const holder = this.network.addresses.holderOf(address);
    const name = holder?.address.address === address ? ` (${this.ofRouter(holder.node)})` : '';
    return formatAddress(address) + name;
  }
}
