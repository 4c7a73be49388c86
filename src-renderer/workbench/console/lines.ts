// The console lines that clicks stand for. They are shown as if typed, and so teach the console.
import { linkOf, type Dir } from '../../../src-main/graph/direction.ts';
import type { Network } from '../../../src-main/graph/network.ts';
import { spellRouter } from '../../../src-main/operator/actions/grammar/router-names.ts';

export function routerLine(network: Network, verb: string, ...routers: number[]): string {
  return [verb, ...routers.map((node) => spellRouter(network, node))].join(' ');
}

/** About one direction of a link. Among parallel links, its id comes last. */
export function directionLine(network: Network, verb: 'ping' | 'show traffic', dir: Dir): string {
  const [from, to] = [network.tail[dir], network.head[dir]];
  const words = [routerLine(network, verb, from, to)];
  if (verb === 'ping') words.push('direct');
  if (network.dirsFrom(from).filter((each) => network.head[each] === to).length > 1) {
    const { id } = network.scenario.links[linkOf(dir)];
    words.push(/\s/.test(id) ? `"${id}"` : id);
  }
  return words.join(' ');
}
