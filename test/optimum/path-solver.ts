// A second opinion that shares no code with the solver: it lists every simple path of every demand,
// and moves traffic from dear paths to the cheapest by bisection. Only for very small networks.
import type { NetworkState } from '../../src-main/graph/network-state.ts';

const value = (u: number) =>
  u <= 0.99 ? u / (1 - u) : 99 + 1e4 * (u - 0.99) + 1e6 * (u - 0.99) ** 2;
const slope = (u: number) => (u <= 0.99 ? 1 / (1 - u) ** 2 : 1e4 + 2e6 * (u - 0.99));

function simplePaths(state: NetworkState, visited: number[], to: number): number[][] {
  const { network } = state;
  if (visited.at(-1) === to) return [[]];
  return [...network.dirsFrom(visited.at(-1)!)]
    .filter((dir) => state.linkUp(dir >> 1) && !visited.includes(network.head[dir]))
    .flatMap((dir) =>
      simplePaths(state, [...visited, network.head[dir]], to).map((rest) => [dir, ...rest]),
    );
}

/** The optimum lies between `lowerBound` and `cost`. */
export function solveByPaths(state: NetworkState, maxRounds: number) {
  const { network, capacityBps } = state;
  const { objective, packetSize } = network.scenario;
  const perBit = network.delaySeconds.map((delay) =>
    objective === 'delay' ? delay / packetSize : 0,
  );
  const load = new Float64Array(network.dirCount);
  const length = (path: number[], extra = 0) =>
    path.reduce(
      (sum, dir) =>
        sum + slope((load[dir] + extra) / capacityBps[dir]) / capacityBps[dir] + perBit[dir],
      0,
    );
  const demands = [...state.demands.admittedBps]
    .map((bps, demand) => {
      const paths = simplePaths(state, [network.demandFrom[demand]], network.demandTo[demand]);
      for (const dir of paths[0] ?? []) load[dir] += bps;
      return { bps, paths, flows: paths.map((_, index) => (index === 0 ? bps : 0)) };
    })
    .filter(({ paths }) => paths.length > 0);

  for (let round = 0; ; round++) {
    const cost = load.reduce(
      (sum, bps, dir) => sum + value(bps / capacityBps[dir]) + bps * perBit[dir],
      0,
    );
    let saving = 0;
    for (const { bps, paths, flows } of demands) {
      const lengths = paths.map((path) => length(path));
      saving +=
        lengths.reduce((sum, each, index) => sum + each * flows[index], 0) -
        bps * Math.min(...lengths);
    }
    if (saving <= 1e-8 * cost || round === maxRounds) return { cost, lowerBound: cost - saving };

    for (const { paths, flows } of demands) {
      const lengths = paths.map((path) => length(path));
      const best = lengths.indexOf(Math.min(...lengths));
      paths.forEach((path, index) => {
        if (index === best || flows[index] === 0) return;
        const leaving = path.filter((dir) => !paths[best].includes(dir));
        const joining = paths[best].filter((dir) => !path.includes(dir));
        const gains = (bps: number) => length(leaving, -bps) > length(joining, bps);
        let moved = gains(flows[index]) ? flows[index] : 0;
        for (
          let step = flows[index] / 2;
          moved < flows[index] && step > 1e-13 * flows[index];
          step /= 2
        ) {
          if (gains(moved + step)) moved += step;
        }
        for (const dir of leaving) load[dir] -= moved;
        for (const dir of joining) load[dir] += moved;
        flows[index] -= moved;
        flows[best] += moved;
      });
    }
  }
}
