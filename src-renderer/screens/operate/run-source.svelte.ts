import type { NetworkState } from '../../../src-main/graph/network-state.ts';
import type { Network } from '../../../src-main/graph/network.ts';
import type { Action } from '../../../src-main/model/events.ts';
import type { ActionContext } from '../../../src-main/operator/actions/definition.ts';
import { completeRunCommand } from '../../../src-main/operator/actions/grammar/run-commands.ts';
import type { StrategyInfo } from '../../../src-main/router/protocol.ts';
import { call } from '../../api.ts';
import type { Series } from '../../charts/chart.ts';
import { ConsoleState } from '../../workbench/console/console-state.svelte.ts';
import type { Player } from '../../workbench/run/player.svelte.ts';
import { linkSeries } from '../../workbench/run/series.ts';
import type { WorkbenchSource } from '../../workbench/source.ts';
import { RunClock } from '../../workbench/transport/run-clock.svelte.ts';
import { view } from './view.ts';

/** Whoever has the run open. Acting in the past makes them open another. */
interface RunOwner {
  readonly strategy: StrategyInfo | undefined;
  readonly strategies: readonly StrategyInfo[];
  act(actions: Action[]): Promise<void>;
}

/** A live or a stored run, as the workbench sees it. */
export class RunSource implements WorkbenchSource {
  readonly view = view;
  readonly id: string;
  readonly mapKey: unknown;
  readonly network: Network;
  readonly player: Player;
  readonly clock: RunClock;
  readonly console: ConsoleState;
  readonly actionContext: ActionContext;
  private readonly owner: RunOwner;

  constructor(player: Player, owner: RunOwner) {
    const { run } = player;
    const { id, network } = run;
    this.id = id;
    this.mapKey = run.summary.scenarioId ?? network;
    this.network = network;
    this.player = player;
    this.owner = owner;
    this.clock = new RunClock(player);
    this.console = new ConsoleState({
      now: () => player.at,
      run: (line) => call('runs.command', { id, at: player.cursor, line }),
      complete: (line) =>
        completeRunCommand(line, { network, strategy: this.actionContext.strategy }),
    });
    this.actionContext = $derived.by(() => {
      const strategy = owner.strategy ?? { id: run.strategy, name: run.strategy, parameters: [] };
      const defaults = Object.fromEntries(
        strategy.parameters.map((spec) => [spec.key, spec.default]),
      );
      const { state } = player;
      const parameters = { ...defaults, ...run.settings.parameters, ...state.config.settings };
      return { state, strategy, parameters, strategies: owner.strategies };
    });
  }

  get state(): NetworkState {
    return this.player.state;
  }

  get loadBps(): Float32Array {
    return this.player.loadBps;
  }

  loadSeries(link: number): Series[] {
    return linkSeries(this.network, this.player.run.frames, link);
  }

  act(actions: Action[]): Promise<void> {
    return this.owner.act(actions);
  }
}
