// A router's sessions, as `show bfd peers` has them.
import type { Network } from '../../graph/network.ts';
import { formatTime } from '../../model/units.ts';
import type { Section } from '../../router/labelled.ts';
import type { BfdSession } from './session.ts';

const COLUMNS = [
  { label: 'Neighbour' },
  { label: 'Interface' },
  { label: 'State', hint: 'A session comes up only when both ends run BFD.' },
  { label: 'Sends every', hint: 'The slower of what this end offers and the other accepts.' },
  { label: 'Detects in', hint: "The neighbour's multiplier times the interval at which it sends." },
  { label: 'Changed' },
  {
    label: 'Discriminators',
    hint: 'The numbers by which this end and the other know the session.',
  },
];

export function inspectSessions(
  sessions: readonly BfdSession[],
  network: Network,
  now: number,
): Section[] {
  if (sessions.length === 0) return [];
  const rows = sessions
    .toSorted((a, b) => a.port.index - b.port.index)
    .map((session) => {
      const { port, state, diagnostic, detectionSeconds, changedAt } = session;
      return [
        network.nodeName(port.neighbor),
        network.addresses.linkEnds[port.dir].name,
        state === 'Down' && diagnostic !== 'none' ? `Down (${diagnostic})` : state,
        formatTime(session.transmitSeconds),
        detectionSeconds === undefined ? '–' : formatTime(detectionSeconds),
        changedAt < 0 ? '–' : `${formatTime(now - changedAt)} ago`,
        `${session.discriminator} / ${session.remote?.myDiscriminator ?? 0}`,
      ];
    });
  return [
    {
      title: 'BFD sessions',
      hint: 'When one that was up fails, routing gives up that neighbour at once.',
      table: { columns: COLUMNS, rows },
    },
  ];
}
