// A router's BGP state, as `show bgp summary` and `show ip bgp` give it.
import { comparePrefixes, formatAddress, formatPrefix } from '../../model/address.ts';
import { formatClock } from '../../model/units.ts';
import type { Section, SessionView } from '../../router/labelled.ts';
import { count } from '../../wording/phrases.ts';
import { SELF } from './attributes.ts';
import { ORIGIN_WORDS, pathText } from './describe.ts';
import type { Instance } from './instance.ts';
import { wayToNeighbor } from './next-hops.ts';
import { isAccepted, type Source } from './rib.ts';
import type { Session } from './session.ts';

const MAX_ROWS = 200;

export function sessionViews(instance: Instance): SessionView[] {
  const used = new Map<Source, number>();
  for (const choice of instance.rib.choices) {
    for (const { source, attributes } of choice ? [choice.best, ...choice.shared] : []) {
      used.set(source, (used.get(source) ?? 0) + attributes.count);
    }
  }
  return Array.from(instance.sessions, ([address, session]) => {
    const routes = instance.received.get(address);
    return {
      address,
      kind: session.neighbor.kind,
      state: session.state,
      ...(!routes && { problem: problemOf(instance, session) }),
      accepted: routes?.accepted ?? 0,
      used: (routes && used.get(routes.source)) ?? 0,
    };
  });
}

export function inspectInstance(instance: Instance): Section[] {
  return [neighborsSection(instance), tableSection(instance)];
}

function problemOf({ context }: Instance, { neighbor, overLimit, problem }: Session): string {
  if (neighbor.shutdown) return 'it is shut down';
  if (overLimit) return 'it went over its prefix limit';
  const way = wayToNeighbor(context.table, neighbor);
  if ('problem' in way) return way.problem;
  return problem ?? (neighbor.passive ? 'it has not connected' : 'it has not answered');
}

function neighborsSection(instance: Instance): Section {
  const { speaker, names, context, groups, sessions } = instance;
  const views = sessionViews(instance);
  const rows = Array.from(sessions.values(), ({ neighbor, changedAt, established }, index) => {
    const { address, kind, state, problem, accepted, used } = views[index];
    const sent = groups.advertisedTo(address).reduce((sum, each) => sum + (each?.count ?? 0), 0);
    const limit = neighbor.maximumPrefix ? ` of ${neighbor.maximumPrefix.limit}` : '';
    const name = names.ofAddress(address);
    const { description } = neighbor;
    return [
      description && !name.endsWith(`(${description})`) ? `${name}: ${description}` : name,
      String(neighbor.remoteAs),
      kind,
      problem ? `${state} (${problem})` : state + (neighbor.draining ? ' (draining)' : ''),
      changedAt === undefined ? 'never' : formatClock(context.now - changedAt),
      ...(established
        ? [`${established.holdSeconds} s`, `${accepted}${limit}`, String(used), String(sent)]
        : ['–', '–', '–', '–']),
    ];
  });
  const reflects = views.some(({ kind }) => kind === 'client');
  return {
    id: 'neighbors',
    title: 'BGP neighbours',
    facts: [
      { label: 'AS', value: String(speaker.config.as) },
      { label: 'Router id', value: formatAddress(speaker.routerId) },
      ...(reflects ? [{ label: 'Cluster id', value: formatAddress(speaker.clusterId) }] : []),
    ],
    table: {
      columns: [
        { label: 'Neighbour' },
        { label: 'AS' },
        { label: 'Kind', hint: 'A client is an internal neighbour that this router reflects for.' },
        { label: 'State' },
        { label: 'Up/down', hint: 'How long ago the session last came up or went down.' },
        { label: 'Hold time', hint: 'The lower of what the two ends offered when it came up.' },
        { label: 'Accepted', hint: 'The routes that have passed the import policy.' },
        { label: 'Used' },
        { label: 'Sent' },
      ],
      rows,
    },
  };
}

function tableSection({ rib, context, speaker, nextHops }: Instance): Section {
  const { prefixes } = context.table;
  const ids = rib
    .idsWith(isAccepted)
    .sort((a, b) => comparePrefixes(prefixes.at(a), prefixes.at(b)));
  const rows: string[][] = [];
  let shown = 0;
  for (; shown < ids.length && rows.length < MAX_ROWS; shown++) {
    const id = ids[shown];
    const { best, shared = [] } = rib.choices[id] ?? {};
    const paths = rib.paths[id].filter(isAccepted);
    for (const path of paths.sort((a, b) => Number(b === best) - Number(a === best))) {
      const { source, attributes } = path;
      const { nextHop, metric, localPreference = speaker.localPreference, weight } = attributes;
      const usable = source.local || nextHops.metricTo(nextHop, source.direct) !== undefined;
      const unused = usable ? '–' : 'no route to next hop';
      rows.push([
        formatPrefix(prefixes.at(id)),
        path === best ? 'best' : shared.includes(path) ? 'multipath' : unused,
        nextHop === SELF ? 'self' : formatAddress(nextHop),
        String(metric ?? '–'),
        String(localPreference),
        String(weight),
        pathText(attributes),
        ORIGIN_WORDS[attributes.origin],
      ]);
    }
  }
  const labels = [
    'Prefix',
    'Use',
    'Next hop',
    'MED',
    'Local preference',
    'Weight',
    'AS path',
    'Origin',
  ];
  return {
    title: 'BGP table',
    hint:
      shown < ids.length
        ? `The paths to the first ${shown} prefixes. Ask about an address to see those to another.`
        : 'Every path that policy has accepted.',
    facts: [
      { label: 'Prefixes', value: ids.length.toLocaleString('en-US') },
      {
        label: 'Standing for',
        hint: 'A prefix with a count stands for that many routes.',
        value: count(
          rib.choices.reduce((sum, choice) => sum + (choice?.best.attributes.count ?? 0), 0),
          'route',
        ),
      },
    ],
    table: { columns: labels.map((label) => ({ label })), rows },
  };
}
