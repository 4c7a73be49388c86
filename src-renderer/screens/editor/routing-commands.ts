// The commands that configure routing in one step, for the selection or for the whole network.
import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
import Waypoints from '@lucide/svelte/icons/waypoints';
import { valueName } from '../../../src-main/wording/config-fields/index.ts';
import type { Role } from '../../editing/design/design.ts';
import { isReflector, runBgp, setReflectors } from '../../editing/design/ibgp.ts';
import { hasBfd, runIgp, setBfd } from '../../editing/design/igp.ts';
import type { RoutingProtocol } from '../../editing/design/protocols.ts';
import { setRole } from '../../editing/design/roles.ts';
import { addLan } from '../../editing/edits/lans.ts';
import { indicesOf } from '../../editing/edits/selection.ts';
import { commandGroup, type Command, type Submenu } from '../../ui/commands.svelte.ts';
import { toast } from '../../ui/toasts.svelte.ts';
import type { Choice } from '../../ui/types.ts';
import { nextIncidentTime } from './actions.ts';
import type { BuildState } from './build-state.svelte.ts';

export const ROLES: readonly Choice<Role | ''>[] = [
  { value: '', label: 'One of our routers' },
  {
    value: 'transit',
    label: 'A transit provider',
    description: 'We pay it to reach the Internet.',
  },
  {
    value: 'peer',
    label: 'A peer',
    description: 'We exchange our own and our customers’ traffic.',
  },
  { value: 'exchange', label: 'An exchange', description: 'Many peers, on one port.' },
  { value: 'customer', label: 'A customer', description: 'It pays us to reach the Internet.' },
];

function roleCommandLabel(role: Role | ''): string {
  return `Make it ${ROLES.find(({ value }) => value === role)?.label.toLowerCase()}`;
}

export function giveRole(build: BuildState, role: Role | ''): void {
  const { nodes } = build.selection;
  build.change(roleCommandLabel(role), (now) => setRole(now, nodes, role || undefined));
}

export function runEverywhere(build: BuildState, protocol: RoutingProtocol): void {
  const before = build.scenario;
  const name = valueName(protocol);
  build.change(`Run ${name}`, (now) => (protocol === 'bgp' ? runBgp(now) : runIgp(now, protocol)));
  toast(`All our routers ${build.scenario === before ? 'already' : 'now'} run ${name}.`);
}

export type RoutingCommand =
  'configure' | 'commit' | Role | 'ours' | 'reflector' | 'area' | 'lan' | 'bfd' | RoutingProtocol;

export function routingCommands(build: BuildState): Record<RoutingCommand, Command> {
  const { scenario, selection, design } = build;
  const { nodes } = selection;
  const router = nodes.length === 1 ? scenario.nodes[nodes[0]].id : undefined;
  const role = (wanted: Role | ''): Omit<Command, 'id'> => ({
    label: roleCommandLabel(wanted),
    disabled: nodes.every((node) =>
      wanted ? design.roleOf(node) === wanted : design.isOurs(node),
    ),
    run: () => giveRole(build, wanted),
  });
  const run = (protocol: RoutingProtocol): Omit<Command, 'id'> => ({
    label: `Run ${valueName(protocol)} on all our routers`,
    disabled: scenario.nodes.length === 0,
    run: () => runEverywhere(build, protocol),
  });
  const reflects = nodes.length > 0 && nodes.every((node) => isReflector(design, node));
  const links = selection.links.length > 0 ? selection.links : indicesOf(scenario.links);
  const withBfd = links.length > 0 && links.every((link) => hasBfd(design, link));
  const bfd = `Turn BFD ${withBfd ? 'off' : 'on'}${selection.links.length > 0 ? '' : ' for all links'}`;
  const reflector = reflects ? 'Stop reflecting routes' : 'Make it a route reflector';
  return commandGroup('build', 'Routing', {
    configure: {
      label: 'Configure…',
      icon: SlidersHorizontal,
      disabled: router === undefined,
      run: () => router !== undefined && (build.dialog = { kind: 'config', router }),
    },
    commit: {
      label: 'Change its configuration…',
      disabled: router === undefined,
      run: () =>
        router !== undefined &&
        (build.dialog = { kind: 'commit', router, at: nextIncidentTime(scenario) }),
    },
    transit: role('transit'),
    peer: role('peer'),
    exchange: role('exchange'),
    customer: role('customer'),
    ours: role(''),
    reflector: {
      label: reflector,
      disabled: nodes.length === 0 || !nodes.every((node) => design.isOurs(node)),
      run: () => build.change(reflector, (now) => setReflectors(now, nodes, !reflects)),
    },
    area: {
      label: 'Put in an area or level…',
      disabled: selection.links.length + nodes.length === 0 || scenario.links.length === 0,
      run: () => (build.dialog = { kind: 'area' }),
    },
    lan: {
      label: 'Put these routers on a LAN',
      disabled: nodes.length < 3,
      run: () =>
        build.editor.edit('Add LAN', (now) => addLan(now, nodes), { selectNew: ['links'] }),
    },
    bfd: {
      label: bfd,
      disabled: links.length === 0,
      run: () => build.change(bfd, (now) => setBfd(now, links, !withBfd)),
    },
    ospf: run('ospf'),
    isis: run('isis'),
    bgp: run('bgp'),
  });
}

/** Those that fit the selection, in a context menu. */
export function routingMenu(build: BuildState, isForNetwork = false): Submenu {
  const all = routingCommands(build);
  const forRouters = [
    all.configure,
    all.transit,
    all.peer,
    all.exchange,
    all.customer,
    all.ours,
    all.reflector,
    all.area,
    ...(all.lan.disabled ? [] : [all.lan]),
  ];
  const forSelection = build.selection.nodes.length > 0 ? forRouters : [all.area, all.bfd];
  const entries = isForNetwork ? [all.ospf, all.isis, all.bgp, all.bfd] : forSelection;
  return {
    label: 'Routing',
    icon: Waypoints,
    entries: entries.map((each) => ({ ...each, icon: undefined })),
  };
}
