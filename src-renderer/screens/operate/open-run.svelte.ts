// Which run Operate has open, and how one leads to the next.
import type { StartedRun } from '../../../src-main/app/api/live.ts';
import type { RunSettings } from '../../../src-main/engine/settings.ts';
import type { StrategyInfo } from '../../../src-main/router/protocol.ts';
import { withoutSettings, type Action } from '../../../src-main/model/events.ts';
import type { Network } from '../../../src-main/graph/network.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { formatClock } from '../../../src-main/model/units.ts';
import { call, CancelledError, on, onConnection, type Payload } from '../../api.ts';
import type { ScreenRequests } from '../../frame/navigation.svelte.ts';
import { workspace } from '../../frame/workspace.svelte.ts';
import { confirm } from '../../ui/overlays.svelte.ts';
import { tryTo, errorText, showError, toast } from '../../ui/toasts.svelte.ts';
import { agreeOnScale } from './packet-scale.ts';
import { parametersAfter } from '../../workbench/run/moments.ts';
import { operated } from '../../workbench/run/operated.ts';
import { Player } from '../../workbench/run/player.svelte.ts';
import { Run } from '../../workbench/run/run.svelte.ts';
import { LEAD_IN_SECONDS } from '../../workbench/transport/clock.ts';
import { RunSource } from './run-source.svelte.ts';
import { hasActed, view } from './view.ts';

const EXTENSION_SECONDS = 600;

class OpenRun {
  source = $state.raw<RunSource>();
  strategies = $state.raw<StrategyInfo[]>([]);
  /** Set while a run is being started or fetched. */
  opening = $state.raw<AbortController>();
  /** Why there is no run, or why the open one stopped by itself. */
  problem = $state<string>();

  /** The workspace's scenario when the run was opened. Another one there calls for a new run. */
  private openedOver: Scenario | undefined;
  private onScreen = false;
  private resumeOnReturn = false;

  constructor() {
    on('live.update', (update) => this.runWith(update.id)?.receive(update));
    on('live.unsaved', ({ reason }) => showError(`The run could not be saved just now. ${reason}`));
    on('live.stopped', ({ id, reason, failed }) => {
      const run = this.runWith(id);
      if (!run) return;
      run.stopped();
      if (failed) this.problem = reason;
      else if (reason) toast(`The run was stopped. ${reason}`);
    });
    on('runs.changed', ({ id }) => void this.refreshSummary(id).catch(showError));
    let lost = false;
    onConnection((state) => {
      // Updates were missed, so the run goes on from the library's recording.
      const run = this.player?.run;
      if (state === 'open' && lost && run?.running) void tryTo(() => this.reopen(run));
      lost = state === 'lost';
    });
    addEventListener('pagehide', () => void this.stop(this.player?.run));
  }

  get player(): Player | undefined {
    return this.source?.player;
  }

  get strategy(): StrategyInfo | undefined {
    return this.strategies.find(({ id }) => id === this.player?.run.strategy);
  }

  async enter(request: ScreenRequests['operate'] | undefined): Promise<void> {
    this.onScreen = true;
    if (this.strategies.length === 0) {
      void tryTo(async () => (this.strategies = await call('strategies.list')));
    }
    if (request && 'runId' in request) return this.openStored(request.runId, request.at);
    if (request || !this.player || this.openedOver !== workspace.current.scenario) {
      return this.startNew(request);
    }
    if (this.resumeOnReturn) await this.player.play();
  }

  /** The clock stands still while another screen is showing. */
  leave(): void {
    this.onScreen = false;
    this.resumeOnReturn = this.player?.playing ?? false;
    void tryTo(() => this.player?.pause());
  }

  /** A run of the workspace's scenario from the start. */
  async startNew(
    request: Exclude<ScreenRequests['operate'], { runId: string }> = {},
  ): Promise<void> {
    const { scenario = workspace.current.scenario, events, strategy, startAt } = request;
    const own = scenario === workspace.current.scenario;
    await this.close();
    await this.start(own ? workspace.network : undefined, {
      scenario,
      scenarioId: workspace.current.id,
      actions: events,
      startAt,
      strategy: strategy?.id,
      settings: strategy?.parameters && { parameters: strategy.parameters },
    });
  }

  /** The open run's scenario from the start: afresh, or with the operator's actions taken again. */
  async restart(change: {
    strategy?: string;
    settings?: Partial<RunSettings>;
    afresh?: boolean;
    /** The settings that the operator has changed hold from the start, as they do afresh. */
    keepSettings?: boolean;
  }): Promise<void> {
    const run = this.player?.run;
    if (!run) return;
    const { strategy = run.strategy, afresh, keepSettings = afresh } = change;
    const same = strategy === run.strategy;
    const taken = [...run.actions, ...run.script];
    const parameters = same
      ? parametersAfter(run.settings.parameters, keepSettings ? taken : [])
      : {};
    const settings = { ...run.settings, parameters, ...change.settings };
    if (settings.traffic === 'packet') {
      const scale = await agreeOnScale(run.network.scenario, settings);
      if (scale === undefined) return;
      settings.scale = scale;
    }
    const actions = taken
      .filter(({ at }) => !afresh && at <= settings.duration)
      .flatMap((action) => (same && !keepSettings ? action : withoutSettings(action)));
    const quick = settings.traffic === 'fluid' && run.small;
    // The new run opens just before the first incident that the user has seen.
    const first = run.events.find((event) => withoutSettings(event).length > 0);
    const seen = first && (run.script.length > 0 || first.at <= run.end);
    const firstAt = seen && quick && !afresh ? first.at : 0;
    const startAt = firstAt > settings.duration ? 0 : Math.max(0, firstAt - LEAD_IN_SECONDS);
    const { scenario } = run.network;
    const scenarioId = run.summary.scenarioId ?? undefined;
    const started = await this.start(run.network, {
      scenario,
      scenarioId,
      strategy,
      settings,
      actions,
      startAt,
    });
    if (!started || actions.length === 0) return;
    const what = actions.length === 1 ? 'Your action is' : `Your ${actions.length} actions are`;
    toast(`A new run. ${what} taken again, from ${formatClock(actions[0].at)}.`);
  }

  /** Opens a run of the library, paused at `at`, or else playing from its start. */
  async openStored(id: string, at?: number): Promise<void> {
    if (this.player && this.runWith(id)?.live) {
      this.openedOver = workspace.current.scenario;
      this.player.seek(at ?? 0);
      return at === undefined ? this.player.play() : undefined;
    }
    await this.open(async (signal) => {
      const player = new Player(new Run(await call('runs.get', { id }, { signal })));
      player.seek(at ?? 0);
      return player;
    }, at === undefined);
  }

  /** Takes over at the playhead, as a new run. At the very end, that run is given more time. */
  async branch(play = true): Promise<boolean> {
    const { player } = this;
    if (!player) return false;
    const { at, run } = player;
    const duration = at >= run.settings.duration ? at + Math.min(at, EXTENSION_SECONDS) : undefined;
    return this.open(async (signal) => {
      const started = await call('live.branch', { id: run.id, at, duration }, { signal });
      if (started.differsAt !== undefined) {
        const text = `This version of Backhoe simulates the run differently from ${formatClock(started.differsAt, 3)} on, so the branch does not repeat its parent exactly.`;
        toast(text, { tone: 'warn' });
      }
      return this.playerOf(started, run.network);
    }, play);
  }

  /** The past cannot change, so acting there begins a branch. */
  async act(actions: Action[]): Promise<void> {
    if (!this.player || actions.length === 0) return;
    const branching = !this.player.inControl;
    if (branching) {
      const agreed = await confirm({
        title: `Branch from ${formatClock(this.player.at)}?`,
        text: 'What is recorded cannot change. A branch is a new run that is the same up to this moment, and yours from here. The two can then be compared.',
        confirm: 'Branch and do it',
      });
      if (!agreed || !(await this.branch(false))) return;
    }
    await call('live.act', { id: this.player.run.id, actions });
    hasActed.value = true;
    if (branching) await this.player.play();
  }

  async label(labels: Omit<Payload<'runs.label'>, 'id'>): Promise<void> {
    const run = this.player?.run;
    if (run) run.summary = await call('runs.label', { id: run.id, ...labels });
  }

  private async reopen(run: Run): Promise<void> {
    const { kept } = await call('live.stop', { id: run.id });
    run.stopped();
    await (kept ? this.openStored(run.id, Infinity) : this.startNew());
  }

  private runWith(id: string): Run | undefined {
    return this.player?.run.id === id ? this.player.run : undefined;
  }

  private playerOf(started: StartedRun, network: Network | undefined): Player {
    return new Player(new Run(started, network));
  }

  private start(network: Network | undefined, payload: Payload<'live.start'>): Promise<boolean> {
    return this.open(
      async (signal) => this.playerOf(await call('live.start', payload, { signal }), network),
      true,
    );
  }

  /** Puts a run in the open one's place. If that fails or is cancelled, the open one stays. */
  private async open(
    load: (signal: AbortSignal) => Promise<Player>,
    play: boolean,
  ): Promise<boolean> {
    this.opening?.abort();
    const opening = (this.opening = new AbortController());
    const over = workspace.current.scenario;
    try {
      await this.player?.pause().catch(showError);
      const player = await load(opening.signal);
      if (opening.signal.aborted) return this.stop(player.run).then(() => false);
      const earlier = this.player?.run;
      view.reset(player.run.network === earlier?.network);
      this.source = new RunSource(player, this);
      operated.run = player.run;
      this.problem = undefined;
      this.openedOver = over;
      this.resumeOnReturn = play;
      void this.stop(earlier);
      await (play && this.onScreen ? player.play() : player.control());
      return true;
    } catch (error) {
      if (error instanceof CancelledError) return false;
      if (this.player) throw error;
      this.problem = errorText(error);
      return false;
    } finally {
      if (this.opening === opening) this.opening = undefined;
    }
  }

  private async close(): Promise<void> {
    const { player } = this;
    this.source = this.problem = operated.run = undefined;
    await player?.pause().catch(showError);
    void this.stop(player?.run);
  }

  private async stop(run: Run | undefined): Promise<void> {
    if (run?.live) await tryTo(() => call('live.stop', { id: run.id }));
  }

  /** Follows renaming in the library, and lets go of a run that is deleted there. */
  private async refreshSummary(id: string): Promise<void> {
    if (!this.runWith(id)) return;
    const summary = (await call('runs.list')).find((each) => each.id === id);
    const run = this.runWith(id);
    if (run && summary?.binnedMs === null) run.summary = summary;
    else if (run) await this.close();
  }
}

export const openRun = new OpenRun();
