// Backhoe's links are full duplex, so a link that is listed from both ends is one link.
import type { DraftLink } from '../draft.ts';
import { comparable, isBundle, isPortName, portKey } from '../tables/ports.ts';

const PER_DIRECTION = ['capacity', 'delay', 'metric'] as const;

/** Each edge that has an opposing one, with that one. */
export type Partners = Map<DraftLink, DraftLink>;

/** What two opposing edges must share, seen from one end. Nothing if the edge does not say. */
type PairingKey = (edge: DraftLink, near: 0 | 1) => unknown[] | undefined;

/** Partners for the edges that have none yet. Each likeness is tried in its turn. */
function match(edges: readonly DraftLink[], likenesses: readonly PairingKey[]): Partners {
  const partners: Partners = new Map();
  for (const likeness of likenesses) {
    const waiting = new Map<string, DraftLink[]>();
    for (const edge of edges) {
      if (partners.has(edge)) continue;
      const [own, wanted] = [likeness(edge, 0), likeness(edge, 1)];
      const queue = wanted && waiting.get(JSON.stringify([edge.to, edge.from, wanted]));
      const opposite = queue?.shift();
      if (opposite) partners.set(edge, opposite).set(opposite, edge);
      else if (own) {
        const key = JSON.stringify([edge.from, edge.to, own]);
        if (!waiting.get(key)?.push(edge)) waiting.set(key, [edge]);
      }
    }
  }
  return partners;
}

const addressKey = (address: string): string =>
  address.replace(/\/\d+|[[\]'" ]/g, '').toLowerCase();

/** The edge's ports or addresses, as far as `sides` asks for them, with the near end's first. */
function atEnds(what: 'ports' | 'addresses', ...sides: (0 | 1)[]): PairingKey {
  return (edge, near) => {
    const names = sides.map((side) => edge[what]?.[side ^ near]);
    if (names.includes(undefined)) return undefined;
    return (names as string[]).map(what === 'ports' ? portKey : addressKey);
  };
}

/** Whether the ports or the addresses show that two opposing edges are different links. */
function contradict(a: DraftLink, b: DraftLink): boolean {
  return [0, 1].some((side) => {
    const [port, other] = [a.ports?.[side], b.ports?.[1 - side]];
    if (port && other && comparable(port, other) && portKey(port) !== portKey(other)) return true;
    const [address, another] = [a.addresses?.[side], b.addresses?.[1 - side]];
    return !!address && !!another && addressKey(address) !== addressKey(another);
  });
}

function without(partners: Partners, unfit: (a: DraftLink, b: DraftLink) => boolean): Partners {
  return new Map([...partners].filter(([a, b]) => !unfit(a, b)));
}

/** Opposing edges that name the same ports, the same addresses or the same id. */
export function pairByIdentity(edges: readonly DraftLink[]): Partners {
  const likenesses: PairingKey[] = [
    atEnds('ports', 0, 1),
    atEnds('addresses', 0, 1),
    atEnds('ports', 0),
    atEnds('ports', 1),
    (edge) => (edge.id === undefined ? undefined : [edge.id]),
  ];
  const samePorts = (a: DraftLink, b: DraftLink): boolean =>
    `${atEnds('ports', 0, 1)(a, 0) ?? 'a'}` === `${atEnds('ports', 0, 1)(b, 1) ?? 'b'}`;
  return without(match(edges, likenesses), (a, b) => !samePorts(a, b) && contradict(a, b));
}

/** Opposing edges. Among parallel ones, those that agree best are paired first. */
export function pairByValues(edges: readonly DraftLink[]): Partners {
  return match(edges, [
    (edge) => [edge.id, edge.capacity],
    (edge) => [edge.capacity, edge.delay, edge.metric],
    (edge) => [edge.capacity],
    () => [],
  ]);
}

/** The pairs that nothing shows to be two links. `byId` is set where an id names a whole link. */
export function plausible(partners: Partners, byId: boolean): Partners {
  return without(
    partners,
    (a, b) => contradict(a, b) || (byId && !!a.id && !!b.id && a.id !== b.id),
  );
}

/** Edges that repeat an earlier one port for port, as when both LLDP and CDP report a neighbour. */
export function repeatedEdges(edges: readonly DraftLink[]): Set<DraftLink> {
  const seen = new Set<string>();
  return new Set(
    edges.filter(({ from, to, ports, capacity, metric }) => {
      const single = (ports ?? []).flatMap((port = '') =>
        isPortName(port) && !isBundle(port) ? port : [],
      );
      if (single.length < 2) return false;
      return (
        seen.size ===
        seen.add(JSON.stringify([from, to, single.map(portKey), capacity, metric])).size
      );
    }),
  );
}

/** The edges in their order, with each pair as one link. */
export function joinPartners(edges: readonly DraftLink[], partners: Partners): DraftLink[] {
  const joined = new Set<DraftLink>();
  return edges.flatMap((edge) => {
    const back = partners.get(edge);
    if (!back) return [edge];
    if (joined.has(back)) return [];
    joined.add(edge);
    return [join(edge, back)];
  });
}

function join(forward: DraftLink, back: DraftLink): DraftLink {
  const link = { ...forward };
  for (const field of PER_DIRECTION) {
    link[field] ??= back[field];
    if (back[field] !== undefined && back[field] !== link[field]) {
      link.reverse = { ...link.reverse, [field]: back[field] };
    }
  }
  link.lengthKm ??= back.lengthKm;
  link.standby = forward.standby || (back.standby ?? forward.standby);
  link.buffer ??= back.buffer;
  if (back.riskGroups) {
    link.riskGroups = [...new Set([...(forward.riskGroups ?? []), ...back.riskGroups])];
  }
  return link;
}
