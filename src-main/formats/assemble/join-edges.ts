// Decides which of a file's edges are the same link, and which are parallel links.
import { checkCount } from '../../model/scenario.ts';
import type { DraftLink, Warn } from '../draft.ts';
import { count, some } from '../wording.ts';
import {
  joinPartners,
  pairByIdentity,
  pairByValues,
  plausible,
  repeatedEdges,
  type Partners,
} from './pair-arcs.ts';

/** What rows from A to B and from B to A are, in a file that does not say. */
export type OpposingRows = 'directions' | 'parallel';

const placesOf = (edges: Iterable<DraftLink>): string => some([...edges].map((edge) => edge.place));

/** Drops self-loops and joins opposing edges. `opposingRows` is set if the choice arose. */
export function joinEdges(
  given: readonly DraftLink[],
  chosen: OpposingRows | undefined,
  warn: Warn,
): { links: DraftLink[]; opposingRows?: OpposingRows } {
  const edges = distinctEdges(given, warn);
  const oneWay = edges.filter((edge) => edge.directed);
  const identical = pairByIdentity(oneWay);
  const arcs = new Map([
    ...identical,
    ...pairByValues(oneWay.filter((edge) => !identical.has(edge))),
  ]);
  const open = edges.filter(
    (edge) => !edge.reverse && (edge.directed === undefined || edge.listing === 'undirected'),
  );
  const { partners, opposingRows } = pairOpenEdges(open, chosen, warn);

  const pairs = (arcs.size + partners.size) / 2;
  if (pairs > 0) {
    const mend =
      partners.size > 0 && !chosen
        ? ' If they are parallel links, say so (--opposing-rows parallel).'
        : '';
    warn(
      `Joined ${count(2 * pairs, 'opposing edge')} into ${count(pairs, 'link')}, with a value for each direction.${mend}`,
    );
  }
  const lone = oneWay.length - arcs.size;
  if (lone > 0) {
    warn(
      `Made ${count(lone, 'directed edge')} with no opposing one full duplex, alike in both directions.`,
    );
  }
  const links = joinPartners(edges, new Map([...arcs, ...partners]));
  checkCount('links', links.length);
  return { links, opposingRows };
}

function distinctEdges(edges: readonly DraftLink[], warn: Warn): DraftLink[] {
  const loops = edges.filter((edge) => edge.from === edge.to);
  if (loops.length > 0) {
    warn(
      `Dropped ${count(loops.length, 'self-loop')} (a link from a router to itself): ${placesOf(loops)}.`,
    );
  }
  const proper = edges.filter((edge) => edge.from !== edge.to);
  const repeats = repeatedEdges(proper);
  if (repeats.size > 0) {
    warn(
      `Dropped ${count(repeats.size, 'repeat')} of a link between the same two ports: ${placesOf(repeats)}.`,
    );
  }
  return proper.filter((edge) => !repeats.has(edge));
}

/** Pairs the edges of which the file does not say, or not reliably, whether they are one way. */
function pairOpenEdges(
  edges: readonly DraftLink[],
  chosen: OpposingRows | undefined,
  warn: Warn,
): { partners: Partners; opposingRows?: OpposingRows } {
  const identical = pairByIdentity(edges);
  const rest = edges.filter((edge) => !identical.has(edge));
  const opposed = pairByValues(rest);
  const byId =
    edges.some((edge) => edge.listing === 'circuits') ||
    [...identical].some(([a, b]) => a.id !== undefined && a.id === b.id);
  const likely = plausible(opposed, byId);
  const joins = identical.size > 0 ? !isUndirected(edges) : listsBothEnds(rest, likely);
  const guessed = new Map([...identical, ...(joins ? likely : [])]);
  // An undirected graph's parallel edges may point either way, and need no word.
  if (guessed.size === 0 && (opposed.size === 0 || isUndirected(edges)))
    return { partners: guessed };

  const choices = { parallel: new Map(), directions: new Map([...identical, ...opposed]) };
  const opposingRows = chosen ?? (guessed.size > 0 ? 'directions' : 'parallel');
  const partners: Partners =
    chosen === 'parallel' || guessed.size === 0 ? choices[opposingRows] : guessed;
  const parallel = [...choices.directions.keys()].filter((edge) => !partners.has(edge));
  if (parallel.length > 0) {
    const mend =
      opposingRows === 'parallel' && !chosen
        ? ' If each pair is one link, say so (--opposing-rows directions).'
        : '';
    warn(
      `Kept rows that run both ways between two routers as parallel links (${count(parallel.length / 2, 'pair')}): ` +
        `${placesOf(parallel)}.${mend}`,
    );
  }
  return { partners, opposingRows };
}

function isUndirected(edges: readonly DraftLink[]): boolean {
  return edges.every((edge) => edge.listing === 'undirected');
}

/** Judges by how many of the edges pair up, and by whether the pairs agree. */
function listsBothEnds(edges: readonly DraftLink[], partners: Partners): boolean {
  const [pairs, lone] = [partners.size / 2, edges.length - partners.size];
  const agree = pairs > 1 && [...partners].every(([a, b]) => a.capacity === b.capacity);
  if (isUndirected(edges)) return agree && lone === 0;
  if (edges.some((edge) => edge.listing === 'neighbours')) return true;
  return lone <= pairs / 10 || (agree && lone < pairs);
}
