// Prefix, AS path and community lists. The first entry that matches decides, and none means deny.
import type { RE2JS } from 're2js';
import { contains, HOST_LENGTH, parsePrefix, type Prefix } from '../../model/address.ts';
import {
  COMMUNITY,
  formatCommunities,
  parseCommunity,
  sortedCommunities,
} from '../../model/config/communities.ts';
import { compileExpression } from '../../model/config/expressions.ts';
import { entryNumbers, type PolicyConfig, type PolicyEntry } from '../../model/config/policy.ts';
import type { PolicyLine } from '../labelled.ts';
import { formatAsPath, type RouteAttributes } from './route.ts';

const LIST_STEP = 5;

export function entriesOf<Entry>(
  lists: Readonly<Record<string, Entry[]>> | undefined,
  name: string,
): readonly Entry[] {
  return lists && Object.hasOwn(lists, name) ? lists[name] : [];
}

/** Reads each part of a configuration once. What is kept is outside any simulation's state. */
function cached<Part extends object, Read>(read: (part: Part) => Read): (part: Part) => Read {
  const known = new WeakMap<Part, Read>();
  return (part) => {
    let value = known.get(part);
    if (value === undefined) known.set(part, (value = read(part)));
    return value;
  };
}

const expressionOf = cached(({ regex = '' }: { regex?: string }): RE2JS =>
  compileExpression(regex),
);

export const communitiesOf = cached((written: readonly string[]): readonly number[] =>
  Object.freeze(sortedCommunities(written.flatMap((text) => parseCommunity(text) ?? []))),
);

const rangesOf = cached((entries: readonly PolicyEntry<'prefixLists'>[]) =>
  entries.map(({ prefix, ge, le }) => {
    const within = parsePrefix(prefix);
    if (!within) throw new Error(`The prefix ${prefix} in a list was not checked.`);
    const longest = le ?? (ge === undefined ? within.length : HOST_LENGTH);
    return { within, shortest: ge ?? within.length, longest };
  }),
);

/** `lines`, here and below, is given the entry that decided. */
export function prefixListPermits(
  policy: PolicyConfig | undefined,
  name: string,
  { address, length }: Prefix,
  lines?: PolicyLine[],
): boolean {
  const entries = entriesOf(policy?.prefixLists, name);
  if (entries.length === 0) return true;
  const index = rangesOf(entries).findIndex(
    ({ within, shortest, longest }) =>
      length >= shortest && length <= longest && contains(within, address),
  );
  lines?.push(
    lineOf(`ip prefix-list ${name}`, entries, index, ({ prefix, ge, le }) =>
      [prefix, ge !== undefined && `ge ${ge}`, le !== undefined && `le ${le}`]
        .filter(Boolean)
        .join(' '),
    ),
  );
  return index >= 0 && entries[index].action === 'permit';
}

export function asPathListPermits(
  policy: PolicyConfig | undefined,
  name: string,
  route: RouteAttributes,
  lines?: PolicyLine[],
): boolean {
  const entries = entriesOf(policy?.asPathLists, name);
  const path = formatAsPath(route);
  const index = entries.findIndex((entry) => expressionOf(entry).matcher(path).find());
  lines?.push(lineOf(`bgp as-path access-list ${name}`, entries, index, ({ regex }) => regex));
  return index >= 0 && entries[index].action === 'permit';
}

/** `exact`: the route has no communities but those of the entry. */
export function communityListPermits(
  policy: PolicyConfig | undefined,
  name: string,
  communities: readonly number[],
  exact: boolean,
  lines?: PolicyLine[],
): boolean {
  const entries = entriesOf(policy?.communityLists, name);
  const index = entries.findIndex((entry) =>
    communityEntryMatches(
      entry,
      communities,
      (listed) =>
        listed.every((each) => communities.includes(each)) &&
        (!exact || listed.length === communities.length),
    ),
  );
  lines?.push(
    lineOf(
      `bgp community-list ${name}`,
      entries,
      index,
      (entry) => entry.regex ?? entry.communities?.join(' ') ?? '',
    ),
  );
  return index >= 0 && entries[index].action === 'permit';
}

/** Each community is matched alone, and is removed if the list permits it. */
export function withoutListed(
  policy: PolicyConfig | undefined,
  name: string,
  communities: readonly number[],
): number[] {
  const entries = entriesOf(policy?.communityLists, name);
  return communities.filter(
    (each) =>
      entries.find((entry) =>
        communityEntryMatches(entry, [each], (listed) => listed.includes(each)),
      )?.action !== 'permit',
  );
}

function communityEntryMatches(
  entry: PolicyEntry<'communityLists'>,
  communities: readonly number[],
  matchesListed: (listed: readonly number[]) => boolean,
): boolean {
  if (!entry.communities) return expressionOf(entry).matcher(formatCommunities(communities)).find();
  const listed = communitiesOf(entry.communities);
  return listed.includes(COMMUNITY.internet) || matchesListed(listed);
}

function lineOf<Entry extends { seq?: number; action: 'permit' | 'deny' }>(
  list: string,
  entries: readonly Entry[],
  index: number,
  spell: (entry: Entry) => string,
): PolicyLine {
  if (index < 0) return { line: list, effect: 'denies it, since no entry matches' };
  const entry = entries[index];
  return {
    line: `${list} seq ${entryNumbers(entries, LIST_STEP)[index]} ${entry.action} ${spell(entry)}`,
    effect: entry.action === 'permit' ? 'matches it' : 'denies it',
  };
}
