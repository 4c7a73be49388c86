import type { Network } from '../../graph/network.ts';
import type { System } from './messages.ts';

interface LspId {
  readonly system: number;
  /** Zero for the router itself. */
  readonly pseudonode: number;
  /** The first router to have used it. */
  readonly node: number;
}

/**
 * Numbers the LSP ids of a run, so that databases can be arrays. A key is only a short way to write
 * the id, and tells a router nothing.
 */
export class LspIds {
  private readonly network: Network;
  private readonly all: LspId[] = [];
  /** By system id, then pseudonode. */
  private readonly keys = new Map<number, Map<number, number>>();

  constructor(network: Network) {
    this.network = network;
  }

  keyOf({ id: system, node }: System, pseudonode = 0): number {
    let keys = this.keys.get(system);
    if (!keys) this.keys.set(system, (keys = new Map()));
    let key = keys.get(pseudonode);
    if (key === undefined) {
      keys.set(pseudonode, (key = this.all.length));
      this.all.push(Object.freeze({ system, pseudonode, node }));
    }
    return key;
  }

  /** Undefined for a router that has never been in a database. */
  find(system: number): number | undefined {
    return this.keys.get(system)?.get(0);
  }

  systemOf(key: number): number {
    return this.all[key].system;
  }

  /** As routers print it: "core1.00", or "core1.03" for a pseudonode. */
  nameOf(key: number): string {
    const { node, pseudonode } = this.all[key];
    return `${this.network.nodeName(node)}.${pseudonode.toString(16).padStart(2, '0')}`;
  }
}
