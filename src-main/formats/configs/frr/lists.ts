// Prefix, access, community and AS path lists.
import { HOST_LENGTH } from '../../../model/address.ts';
import { COMMUNITY } from '../../../model/config/communities.ts';
import { quote } from '../../../model/errors.ts';
import type { Statement } from '../commands/block.ts';
import { addressIn, ANY, rangesOf, subnetIn, type PrefixRange, type Wildcard } from '../masks.ts';
import type { FrrReading } from './reading.ts';

const ENTRY = '[seq <*seq:u32>] <*action:!permit,deny>';
const wildcard = (name: string): string =>
  `(<*${name}Any:any> | host <*${name}:address> | <*${name}:address> [<*${name}Wild:address>])`;

export const LIST_COMMANDS = {
  prefixList: `ip prefix-list <*name> ${ENTRY}
    (<*any:any> | <*prefix:prefix> {ge <*ge:0-32> | le <*le:0-32>})`,
  accessList: `access-list <*name> ${ENTRY}
    (<*prefix:prefix> [<*exact:exact-match>] | ip ${wildcard('address')} ${wildcard('mask')} | ${wildcard('address')})`,
  asPathList: `(bgp | ip) as-path access-list <*name> ${ENTRY} <*text...>`,
  communityList: `(bgp | ip) community-list (<*kind:standard,expanded> <*name> | <*name:1-500>) ${ENTRY} <*text...>`,
};

const SEQUENCE_STEP = 5;
/** Numbered community lists hold expressions from here on. */
const FIRST_EXPANDED = 100;
const EVERY_PREFIX: PrefixRange = { prefix: '0.0.0.0/0', le: HOST_LENGTH };

/** By name, each list's entries in the order of their numbers. */
function listsOf({ root }: FrrReading, command: string): [string, [number, Statement][]][] {
  return Array.from(root.splitBy('name'), ([name, block]): [string, [number, Statement][]] => {
    const entries = new Map<number, Statement>();
    let highest = 0;
    for (const each of block.all(command)) {
      const seq = each.number('seq') ?? highest + SEQUENCE_STEP;
      highest = Math.max(highest, seq);
      entries.set(seq, each);
    }
    return [name, [...entries].sort(([a], [b]) => a - b)];
  });
}

export function communitiesIn(text: string): string[] {
  const names = Object.keys(COMMUNITY);
  return text
    .split(' ')
    .map((word) => names.find((name) => name.toLowerCase() === word.toLowerCase()) ?? word);
}

export function readLists(reading: FrrReading): void {
  const read = (command: string, entryOf: (statement: Statement) => object): void => {
    for (const [name, entries] of listsOf(reading, command)) {
      for (const [seq, each] of entries) {
        const entry = { seq, action: each.text('action'), ...entryOf(each) };
        reading.device.add(['policy', `${command}s`, name], entry, each);
      }
    }
  };
  read('prefixList', (each) =>
    each.has('any')
      ? EVERY_PREFIX
      : { prefix: subnetIn(each.text('prefix')), ge: each.number('ge'), le: each.number('le') },
  );
  read('asPathList', (each) => ({ regex: each.text('text') }));
  read('communityList', ({ values: { kind, name, text = '' } }) =>
    (kind ? kind === 'expanded' : Number(name) >= FIRST_EXPANDED)
      ? { regex: text }
      : { communities: communitiesIn(text) },
  );
}

/** The prefix list that stands for the access list which a statement names. */
export function accessListName(reading: FrrReading, user: Statement): string {
  const { device, omissions } = reading;
  const wanted = user.text('name');
  const name = `access-list:${wanted}`;
  if (device.config.policy?.prefixLists?.[name]) return name;
  const [, entries = []] = listsOf(reading, 'accessList').find(([each]) => each === wanted) ?? [];
  if (entries.length === 0) {
    throw device.fault(
      user.place,
      `the access list ${quote(wanted)} is not defined on this router.`,
    );
  }
  const path = ['policy', 'prefixLists', name];
  for (const [, each] of entries) {
    const ranges = accessRanges(each);
    if (!ranges) omissions.add(each.place, 'left out a wildcard with gaps, so routes may differ.');
    for (const range of ranges ?? [])
      device.add(path, { action: each.text('action'), ...range }, each);
  }
  if (!device.config.policy?.prefixLists?.[name]) {
    device.add(path, { action: 'deny', ...EVERY_PREFIX }, user);
  }
  return name;
}

function accessRanges(statement: Statement): PrefixRange[] | undefined {
  if (statement.has('prefix')) {
    return [
      {
        prefix: subnetIn(statement.text('prefix')),
        le: statement.has('exact') ? undefined : HOST_LENGTH,
      },
    ];
  }
  const wildcardOf = (name: string): Wildcard =>
    statement.has(name)
      ? {
          value: addressIn(statement.text(name)),
          ignored: addressIn(statement.text(`${name}Wild`)),
        }
      : ANY;
  return rangesOf(wildcardOf('address'), wildcardOf('mask'));
}
