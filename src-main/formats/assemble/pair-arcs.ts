// Backhoe's links are full duplex, so two opposing directed edges are one link.
import type { DraftLink } from '../draft.ts';

const PER_DIRECTION = ['capacity', 'delay', 'metric'] as const;

export interface Pairing {
  links: DraftLink[];
  pairs: number;
  /** Directed edges that nothing opposes. */
  lone: DraftLink[];
}

/** Joins opposing edges. Among parallel ones, those that agree best are joined first. */
export function pairArcs(edges: readonly DraftLink[]): Pairing {
  const partner = new Map<DraftLink, DraftLink>();
  const likenesses: ((edge: DraftLink) => unknown[])[] = [
    (edge) => [edge.id, edge.capacity],
    (edge) => [edge.capacity, edge.delay, edge.metric],
    (edge) => [edge.capacity],
    () => [],
  ];
  for (const likeness of likenesses) {
    const waiting = new Map<string, DraftLink[]>();
    for (const edge of edges) {
      if (!edge.directed || partner.has(edge)) continue;
      const key = (from: string, to: string): string => JSON.stringify([from, to, likeness(edge)]);
      const opposite = waiting.get(key(edge.to, edge.from))?.shift();
      if (opposite) {
        partner.set(edge, opposite).set(opposite, edge);
      } else {
        const queue = waiting.get(key(edge.from, edge.to)) ?? [];
        queue.push(edge);
        waiting.set(key(edge.from, edge.to), queue);
      }
    }
  }
  const joined = new Set<DraftLink>();
  const links = edges.flatMap((edge) => {
    const back = partner.get(edge);
    if (!back) return [edge];
    if (joined.has(back)) return [];
    joined.add(edge);
    return [join(edge, back)];
  });
  const lone = edges.filter((edge) => edge.directed && !partner.has(edge));
  return { links, pairs: joined.size, lone };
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
