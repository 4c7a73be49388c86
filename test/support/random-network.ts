import { Random } from '../../src-main/model/random.ts';
import { parseScenario } from '../../src-main/model/validate.ts';

export interface Shape {
  nodes: number;
  /** Links beyond a spanning tree. Some come out parallel. */
  extraLinks: number;
  demands: number;
  /** The mean demand, as a share of the smallest capacity. */
  load: number;
  /** Capacities run from `minBps` over this many powers of ten. */
  decades?: number;
  minBps?: number;
  objective?: 'congestion' | 'delay';
}

/** A connected network with small metrics, so that paths tie, and some one-sided links. */
export function randomNetwork(seed: number, shape: Shape) {
  const { nodes, extraLinks, demands, load, decades = 1, minBps = 1e9, objective } = shape;
  const random = new Random(seed, 'network');
  const pair = () => {
    const from = random.below(nodes);
    return { from: `n${from}`, to: `n${(from + 1 + random.below(nodes - 1)) % nodes}` };
  };
  const values = () => ({
    capacity: minBps * 10 ** (decades * random.next()),
    metric: 1 + random.below(3),
    delay: random.below(4) * 0.002,
  });
  return parseScenario({
    version: 1,
    name: `Random ${seed}`,
    objective,
    nodes: Array.from({ length: nodes }, (_, node) => ({ id: `n${node}` })),
    links: Array.from({ length: nodes - 1 + extraLinks }, (_, link) => ({
      id: `l${link}`,
      ...(link < nodes - 1 ? { from: `n${link + 1}`, to: `n${random.below(link + 1)}` } : pair()),
      ...values(),
      reverse: random.next() < 0.2 ? values() : undefined,
      riskGroups: random.next() < 0.4 ? [`g${random.below(3)}`] : undefined,
    })),
    demands: Array.from({ length: demands }, () => ({
      ...pair(),
      rate: random.exponential(load * minBps),
    })),
  });
}
