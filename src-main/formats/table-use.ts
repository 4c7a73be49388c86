// What a table seems to hold, by its headers and by its name.
import { kindByHeaders, mapColumns } from './tables/columns.ts';
import { namesPeak } from './tables/find-rate.ts';
import type { TableKind } from './tables/fields.ts';
import { readNumber } from './tables/numbers.ts';
import { isRateUnit } from './tables/quantities.ts';
import { kindByName } from './tables/sections.ts';
import { indexesOf, mostly, sampleOf, type Table } from './tables/table.ts';

export interface Candidate {
  /** The file's name, and the table's within it if it has several. */
  key: string;
  table: Table;
  /** Its file was given as the traffic. */
  isTraffic: boolean;
}

export interface Guess {
  candidate: Candidate;
  /** "either" is links or traffic, and "other" is known to be neither. */
  holds: TableKind | 'either' | 'other' | undefined;
  /** What its name says. */
  named: ReturnType<typeof kindByName>;
}

/** The name of a sheet that is used only if no other holds the same kind. */
const NOT_THE_NETWORK =
  /(?<![a-z])(planned|proposed|future|candidate|old|retired|decommissioned|console|power|oob|mgmt|management)(?![a-z])/i;

/** A guess for each table, the surest first. Of two tables of a kind, the surer is used. */
export function guessUses(candidates: readonly Candidate[], linksGiven: boolean): Guess[] {
  const guesses = candidates.map((candidate) => {
    const { key, table } = candidate;
    const named = kindByName(table.heading ?? (table.title || key.replace(/^.*[\\/]/, '')));
    const byContent = contentOf(candidate);
    return { candidate, named, byContent, holds: weighName(candidate, byContent, named) };
  });
  // A network needs links, almost whatever its tables are called.
  if (!linksGiven && !guesses.some(({ holds }) => holds === 'links' || holds === 'either')) {
    const open = guesses.filter(({ candidate }) => !candidate.isTraffic);
    // A lone file is traffic only if its name says so outright.
    const isLoneTraffic = ({ key }: Candidate): boolean =>
      candidates.length === 1 && /traffic|demand/i.test(key.replace(/^.*[\\/]/, ''));
    const links =
      open.find(({ byContent }) => byContent === 'links') ??
      open.find(({ byContent, candidate }) => byContent === 'either' && !isLoneTraffic(candidate));
    if (links) links.holds = 'links';
  }
  const doubtOf = ({ candidate, holds, named, byContent }: (typeof guesses)[number]): number => {
    if (candidate.table.kind) return 0;
    if (NOT_THE_NETWORK.test(candidate.table.heading ?? candidate.table.title)) return 5;
    if (holds === named) return holds === byContent ? 0 : 1;
    if (holds === undefined || (holds === 'links' && named === 'demands')) return 6;
    if (holds === 'either') return named === 'links' ? 3 : 4;
    return 2;
  };
  return guesses.sort((a, b) => doubtOf(a) - doubtOf(b));
}

function contentOf({ table, isTraffic }: Candidate): Guess['holds'] {
  if (table.kind) return table.kind;
  if (!table.matrix) return table.columns[0].field ? 'either' : kindByHeaders(table);
  const about = `${table.caption} ${table.columns[2].unit ?? ''}`;
  if (kindByName(about) === 'demands') return 'demands';
  if (/latenc|delay|distance|length|\b(rtt|costs?|metrics?|prices?|weights?|km|ms)\b/i.test(about))
    return 'other';
  return /capacit|bandwidth|adjacen/i.test(about) && !isTraffic ? 'links' : 'demands';
}

/** A sheet of services may list a bandwidth and a latency, and a sheet of links their load. */
function weighName(
  { table, isTraffic }: Candidate,
  content: Guess['holds'],
  named: Guess['named'],
): Guess['holds'] {
  if (table.kind || table.matrix) return content;
  if (content === 'either') return isTraffic ? 'demands' : (named ?? content);
  if (content === 'links' && named === 'demands') {
    const hasRate = indexesOf(mapColumns(table, 'demands'), 'rate', 'sample').length > 0;
    return hasRate || likeliestRate(table) !== undefined ? 'demands' : content;
  }
  const isSheet = table.title !== '' || table.heading !== undefined;
  return content === 'demands' && named === 'links' && isSheet && !isTraffic ? 'either' : content;
}

/** For traffic with no known header for its rate: the "capacity" asked for, a peak, or the only numbers. */
export function likeliestRate(table: Table): string | undefined {
  const [asDemands, asLinks] = [mapColumns(table, 'demands'), mapColumns(table, 'links')];
  const [to] = indexesOf(asDemands, 'to');
  const capacity = asLinks.find(({ field }) => field === 'capacity');
  const numeric = asLinks.filter(({ field, header }, index) => {
    const isFree = !asDemands[index].field && (!field || /weight/i.test(header));
    return index > to && isFree && mostly(sampleOf(table.rows, index), readNumber);
  });
  return (
    capacity ??
    numeric.find(({ header, unit }) => unit && namesPeak(header) && isRateUnit(unit)) ??
    (numeric.length === 1 ? numeric[0] : undefined)
  )?.header;
}
