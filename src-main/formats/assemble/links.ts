// A draft's edges as full-duplex links, each with an id, a capacity, a delay and a metric.
import { quote } from '../../model/errors.ts';
import {
  FIBRE_KM_PER_SECOND,
  fibreDelaySeconds,
  greatCircleKm,
  type Coordinates,
} from '../../model/geography.ts';
import { nodeName, type ScenarioNode } from '../../model/scenario.ts';
import { formatRate, formatTime } from '../../model/units.ts';
import type { DraftLink, Warn } from '../draft.ts';
import { uniqueNames } from '../names.ts';
import { count, some } from '../wording.ts';

export const DEFAULT_CAPACITY_BPS = 10e9;
const DEFAULT_DELAY_SECONDS = 0.001;

export function completeLinks(
  links: readonly DraftLink[],
  nodes: readonly ScenarioNode[],
  defaultCapacityBps: number,
  warn: Warn,
): DraftLink[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const ends = (link: DraftLink): ScenarioNode[] =>
    [link.from, link.to].flatMap((id) => byId.get(id) ?? []);
  const names = links.map((link) => ends(link).map(nodeName).join('-'));
  const lengthOf = (link: DraftLink): number | undefined => {
    const located = ends(link).filter((node) => node.lat !== undefined) as Coordinates[];
    return (
      link.lengthKm ?? (located.length === 2 ? greatCircleKm(located[0], located[1]) : undefined)
    );
  };
  const assume = (lacks: (link: DraftLink) => boolean, what: string, assumption: string): void => {
    const lacking = names.filter((_, index) => lacks(links[index]));
    if (lacking.length === 0) return;
    const which =
      lacking.length === links.length
        ? 'any link'
        : `${count(lacking.length, 'link')} (${some(lacking)})`;
    warn(`No ${what} is given for ${which}: ${assumption}.`);
  };
  assume(
    (link) => link.capacity === undefined,
    'capacity',
    `used the default of ${formatRate(defaultCapacityBps)}`,
  );
  assume(
    (link) => link.delay === undefined && lengthOf(link) !== undefined,
    'delay',
    'used the distance, at 5 µs a kilometre',
  );
  assume(
    (link) => (link.delay ?? lengthOf(link)) === undefined,
    'delay or distance',
    `used ${formatTime(DEFAULT_DELAY_SECONDS)}`,
  );
  assume((link) => link.metric === undefined, 'metric', 'used 1');

  const ids = linkIds(links, names, warn);
  return links.map((link, index) => {
    const lengthKm = lengthOf(link);
    return {
      ...link,
      id: ids[index],
      capacity: link.capacity ?? defaultCapacityBps,
      delay:
        link.delay ??
        cableDelaySeconds(link) ??
        (lengthKm === undefined ? DEFAULT_DELAY_SECONDS : fibreDelaySeconds(lengthKm)),
    };
  });
}

/** A length that the file gives is exact, and may be a few metres, so it counts to the nanosecond. */
function cableDelaySeconds({ lengthKm }: DraftLink): number | undefined {
  return lengthKm ? Math.round((lengthKm / FIBRE_KM_PER_SECOND) * 1e9) / 1e9 : undefined;
}

/** The file's ids come first, so that a made-up one never displaces them. */
function linkIds(links: readonly DraftLink[], names: readonly string[], warn: Warn): string[] {
  const given = links.flatMap((link) => link.id ?? []);
  const unique = uniqueNames([...given, ...names.filter((_, at) => links[at].id === undefined)]);
  const repeated = given.filter((id, at) => id !== unique[at]);
  if (repeated.length > 0)
    warn(`Added a number to repeated link ids: ${some([...new Set(repeated)].map(quote))}.`);
  let [nextGiven, nextMade] = [0, given.length];
  return links.map((link) => unique[link.id === undefined ? nextMade++ : nextGiven++]);
}
