// What can be asked at the console about a selection, by a click.
import { customerAddress } from '../../../src-main/graph/customer-address.ts';
import { bothDirs } from '../../../src-main/graph/direction.ts';
import type { Network } from '../../../src-main/graph/network.ts';
import { formatAddress } from '../../../src-main/model/address.ts';
import { routerChoices } from '../../../src-main/operator/actions/form.ts';
import { capitalized } from '../../../src-main/wording/phrases.ts';
import type { Command } from '../../ui/commands.svelte.ts';
import type { Form } from '../actions/form.ts';
import { endsOf, type RouterPair, type Selection } from '../selection.ts';
import type { WorkbenchSource } from '../source.ts';
import { directionLine, routerLine } from './lines.ts';

type ProbeVerb = 'ping' | 'traceroute';
/** A console line, or a probe whose ends are still to be chosen. */
type Probe = [label: string, line: string | { verb: ProbeVerb; from?: number }];

async function ask(source: WorkbenchSource, line: string): Promise<void> {
  await source.console.send(line);
  source.view.dock = 'console';
}

function probeForm(source: WorkbenchSource, verb: ProbeVerb, start?: number): Form {
  const { network } = source;
  const choices = routerChoices(network);
  const initial = start === undefined ? undefined : network.scenario.nodes[start].id;
  return {
    title: capitalized(verb),
    text: 'Probes follow the routers’ own tables, there and back. The answer is in the console.',
    confirm: capitalized(verb),
    fields: () => [
      { key: 'from', label: 'From', kind: 'choice', choices, initial },
      { key: 'to', label: 'To', kind: 'choice', choices },
    ],
    submit: ({ from, to }) =>
      ask(source, routerLine(network, verb, network.node(`${from}`), network.node(`${to}`))),
  };
}

function linkProbes(network: Network, link: number): Probe[] {
  const dirs = bothDirs(link);
  const ends = dirs.map((dir) => network.tail[dir]);
  return [
    ['Ping across', directionLine(network, 'ping', dirs[0])],
    ['Traceroute', routerLine(network, 'traceroute', ...ends)],
    ...dirs.map((dir, side): Probe => [
      `Traffic from ${network.nodeName(ends[side])}`,
      directionLine(network, 'show traffic', dir),
    ]),
    ['Interfaces', routerLine(network, 'show interfaces', ends[0])],
  ];
}

/** Of one router, or of the whole network. */
function routerProbes(network: Network, topics: string[], ...router: number[]): Probe[] {
  return [
    ['Ping…', { verb: 'ping', from: router[0] }],
    ['Traceroute…', { verb: 'traceroute', from: router[0] }],
    ...topics.map((topic): Probe => [
      `Show ${topic}`,
      routerLine(network, `show ${topic}`, ...router),
    ]),
  ];
}

/** `address` is what a demand is addressed to, if that is not the far router itself. */
function pathProbes(network: Network, { from, to }: RouterPair, address?: string): Probe[] {
  const toward = (verb: string): string =>
    address ? `${routerLine(network, verb, from)} ${address}` : routerLine(network, verb, from, to);
  const customer = network.domains.configured
    ? customerAddress(network, from, network.scenario.nodes[from].config ?? {})
    : undefined;
  // Other networks know the way to a router's customers, and seldom to the router itself.
  const source = customer === undefined ? undefined : formatAddress(customer);
  const probe = (verb: string): string => toward(verb) + (source ? ` source ${source}` : '');
  const back = source
    ? `${routerLine(network, 'traceroute', to)} ${source}`
    : routerLine(network, 'traceroute', to, from);
  return [
    ['Ping', probe('ping')],
    ['Traceroute', probe('traceroute')],
    ['Trace the way back', back + (source && address ? ` source ${address}` : '')],
    ['Show route', toward('show route')],
    ['Show traffic', routerLine(network, 'show traffic', from)],
  ];
}

function probesOf(network: Network, selection: Selection | undefined): Probe[] {
  if (selection?.kind === 'link') return linkProbes(network, selection.index);
  if (selection?.kind === 'node') {
    const topics = ['interfaces', 'route', 'neighbors', 'log', 'traffic'];
    return routerProbes(network, topics, selection.index);
  }
  const ends = selection && endsOf(network, selection);
  const addressed = selection?.kind === 'demand' && network.addressedTo.get(selection.index);
  if (ends && addressed) return pathProbes(network, ends, formatAddress(addressed.address));
  if (ends) return pathProbes(network, ends);
  return routerProbes(network, ['interfaces', 'traffic', 'log', 'settings']);
}

export function probeCommands(
  source: WorkbenchSource,
  selection: Selection | undefined,
): Command[] {
  return probesOf(source.network, selection).map(([label, line]) => ({
    id: `probe.${label}`,
    group: 'Console',
    label,
    disabled: source.finished,
    run: () =>
      typeof line === 'string'
        ? ask(source, line)
        : (source.view.form = probeForm(source, line.verb, line.from)),
  }));
}
