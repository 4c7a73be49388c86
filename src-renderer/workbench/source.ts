import type { Dir } from '../../src-main/graph/direction.ts';
import type { NetworkState } from '../../src-main/graph/network-state.ts';
import type { Network } from '../../src-main/graph/network.ts';
import type { Action } from '../../src-main/model/events.ts';
import type { ActionContext } from '../../src-main/operator/actions/definition.ts';
import type { Series } from '../charts/chart.ts';
import type { Command } from '../ui/commands.svelte.ts';
import type { ConsoleState } from './console/console-state.svelte.ts';
import type { Player } from './run/player.svelte.ts';
import type { Selection } from './selection.ts';
import type { Clock } from './transport/clock.ts';
import type { WorkbenchView } from './view.svelte.ts';

/** What the workbench shows and acts on: a live or a stored run, or an attempt at a drill. */
export interface WorkbenchSource {
  readonly id: string;
  /** The map keeps its zoom for as long as this stays the same. */
  readonly mapKey: unknown;
  readonly network: Network;
  readonly view: WorkbenchView;
  readonly clock: Clock;
  readonly console: ConsoleState;

  /** The network as far as the user knows it: in a drill, the records, the polls and their changes. */
  readonly state: NetworkState;
  /** By direction. */
  readonly loadBps: ArrayLike<number>;
  /** The load on each direction of a link, over time. */
  loadSeries(link: number): Series[];
  /** The part of what a direction was offered that it threw away, where counters are polled. */
  discardShare?(dir: Dir): number;
  /** The simulation itself, with every router's tables. A trainee has none. */
  readonly player?: Player;

  /** Which actions are on offer. */
  readonly actionContext: ActionContext;
  /** True once nothing more can be done. */
  readonly finished?: boolean;
  act(actions: Action[]): Promise<void>;
  /** What else can be done with a selection, besides actions and probes. */
  commandsFor?(selection: Selection): Command[];
}
