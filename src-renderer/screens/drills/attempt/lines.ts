// The console lines that clicks stand for. They are shown as if typed, and so teach the console.
import type { Move } from '../../../../src-main/drills/moves.ts';
import { linkOf, type Dir } from '../../../../src-main/graph/direction.ts';
import type { Network } from '../../../../src-main/graph/network.ts';

interface Names {
  network: Network;
  briefing: { routerWords: readonly string[] };
}

export function routerLine({ briefing }: Names, verb: string, ...routers: number[]): Move {
  const words = routers.map((node) => briefing.routerWords[node]);
  return { type: 'command', command: [verb, ...words].join(' ') };
}

/** About one direction of a link. Among parallel links, its id comes last. */
export function directionLine(names: Names, verb: 'ping' | 'show traffic', dir: Dir): Move {
  const { network, briefing } = names;
  const [from, to] = [network.tail[dir], network.head[dir]];
  const words = [verb, briefing.routerWords[from], briefing.routerWords[to]];
  if (verb === 'ping') words.push('direct');
  if (network.dirsFrom(from).filter((each) => network.head[each] === to).length > 1) {
    const { id } = network.scenario.links[linkOf(dir)];
    words.push(/\s/.test(id) ? `"${id}"` : id);
  }
  return { type: 'command', command: words.join(' ') };
}
