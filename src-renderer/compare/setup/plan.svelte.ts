// What is to be compared: the incidents, the strategies and the seeds.
import type { RunInputs } from '../../../src-main/analysis/recording.ts';
import type { ListedRun } from '../../../src-main/app/runs/stored-runs.ts';
import type { TrafficMode } from '../../../src-main/engine/settings.ts';
import type { StrategyInfo } from '../../../src-main/engine/strategy.ts';
import { inTimeOrder, type NetworkEvent } from '../../../src-main/model/events.ts';
import { Network } from '../../../src-main/model/network.ts';
import { estimatePacketWork } from '../../../src-main/model/packet-work.ts';
import { describeParameter, type ParameterValues } from '../../../src-main/model/parameters.ts';
import { call, type Payload } from '../../api.ts';
import { workspace } from '../../frame/workspace.svelte.ts';

export const MOST_CONTENDERS = 16;
export const MOST_SEEDS = 100;
const FIRST_CHOICE = ['ospf', 'second-derivative'];
/** A cut that the user adds comes this far into the run. */
const CUT_PART = 0.1;

export interface Entry {
  strategy: string;
  parameters: ParameterValues;
  chosen: boolean;
  /** A further entry for a strategy, to be given other settings. */
  variant: boolean;
}

export class Plan {
  readonly strategies: readonly StrategyInfo[];
  /** The workspace's, as it was when the plan was made. */
  private readonly own = { ...workspace.current, network: workspace.network };
  entries: Entry[] = $state([]);
  /** The entry whose settings are showing. */
  focus = $state<Entry>();
  /** The runs whose incidents can be borrowed. */
  runs: ListedRun[] = $state.raw([]);
  /** The one that is, if any. Otherwise the incidents are those of the workspace's scenario. */
  recorded = $state.raw<RunInputs & { id: string }>();
  cuts: { link: string; at: number }[] = $state([]);
  seeds = $state(1);
  duration = $state(0);
  measureFrom = $state(0);
  traffic: TrafficMode = $state('fluid');

  readonly network: Network = $derived(
    this.recorded ? new Network(this.recorded.scenario) : this.own.network,
  );
  readonly chosen = $derived(this.entries.filter(({ chosen }) => chosen));
  /** The scenario's and the recorded operator's. */
  readonly given = $derived(
    inTimeOrder([...this.network.scenario.events, ...(this.recorded?.actions ?? [])]),
  );
  readonly added: NetworkEvent[] = $derived(
    this.cuts.map(({ link, at }) => ({ at, type: 'link-down', link })),
  );
  /** A backbone has far too many packets to simulate each, so it is scaled down to what is quick. */
  readonly scale: number = $derived.by(() => {
    if (this.traffic === 'fluid') return 1;
    const { settings } = this.recorded ?? {};
    if (settings?.traffic === 'packet' && settings.duration >= this.duration) return settings.scale;
    return estimatePacketWork(this.network.scenario, this.duration).suggestedScale;
  });

  private constructor(strategies: readonly StrategyInfo[]) {
    this.strategies = strategies;
  }

  /** Over a recorded run's incidents, or else the scenario's. The choices of `earlier` carry over. */
  static async open(runId: string | undefined, earlier: Plan | undefined): Promise<Plan> {
    const plan = new Plan(earlier?.strategies ?? (await call('strategies.list')));
    plan.seeds = earlier?.seeds ?? 1;
    plan.entries = plan.strategies.map(({ id }) => ({
      strategy: id,
      parameters: {},
      chosen: earlier?.chosen.some(({ strategy }) => strategy === id) ?? FIRST_CHOICE.includes(id),
      variant: false,
    }));
    await Promise.all([plan.refreshRuns(), plan.borrow(runId)]);
    return plan;
  }

  async refreshRuns(): Promise<void> {
    this.runs = (await call('runs.list')).filter(({ binnedMs }) => binnedMs === null);
    if (this.recorded && !this.runs.some(({ id }) => id === this.recorded?.id)) await this.borrow();
  }

  /** Takes the incidents from a run or the scenario, and enters its strategy as it was set there. */
  async borrow(id?: string): Promise<void> {
    this.recorded = id === undefined ? undefined : { id, ...(await call('runs.inputs', { id })) };
    const { recorded } = this;
    const { scenario } = this.network;
    this.cuts = [];
    this.duration = recorded?.settings.duration ?? scenario.duration;
    this.measureFrom = recorded?.settings.measureFrom ?? 0;
    this.traffic = recorded?.settings.traffic ?? 'fluid';
    const own = recorded?.strategy ?? scenario.strategy?.id;
    const entry = this.entries.find(({ strategy }) => strategy === own);
    if (entry) {
      entry.chosen = true;
      entry.parameters = { ...(recorded?.settings ?? scenario.strategy)?.parameters };
    }
    this.focus = entry ?? this.chosen[0] ?? this.entries[0];
  }

  infoOf({ strategy }: Entry): StrategyInfo {
    return this.strategies.find(({ id }) => id === strategy) as StrategyInfo;
  }

  /** Its settings that are not at their defaults, in words. */
  changesOf(entry: Entry): string {
    return this.infoOf(entry)
      .parameters.filter(({ key, default: usual }) => (entry.parameters[key] ?? usual) !== usual)
      .map((spec) => describeParameter(spec, entry.parameters[spec.key]))
      .join(', ');
  }

  nameOf(entry: Entry): string {
    const [{ name }, changes] = [this.infoOf(entry), this.changesOf(entry)];
    return changes ? `${name} (${changes})` : name;
  }

  addVariant(of: Entry): void {
    const { strategy, parameters } = of;
    const place = this.entries.findLastIndex((each) => each.strategy === strategy) + 1;
    of.chosen = true;
    const variant = { strategy, parameters: { ...parameters }, chosen: true, variant: true };
    this.entries.splice(place, 0, variant);
    this.focus = this.entries[place];
  }

  removeVariant(entry: Entry): void {
    const place = this.entries.indexOf(entry);
    this.entries.splice(place, 1);
    if (this.focus === entry) this.focus = this.entries[place - 1];
  }

  /** Cuts a link early in the run, or takes that cut back. */
  toggleCut(link: string): void {
    const others = this.cuts.filter((cut) => cut.link !== link);
    const at = Number((CUT_PART * this.duration).toPrecision(2));
    this.cuts = others.length < this.cuts.length ? others : [...others, { link, at }];
  }

  payload(): Payload<'compare.run'> {
    const { recorded, duration, measureFrom, traffic, scale, seeds } = this;
    const { id: scenarioId, scenario } = this.own;
    return {
      ...(recorded ? { runId: recorded.id } : { scenarioId, scenario }),
      actions: this.added,
      contenders: this.chosen.map((entry) => ({
        strategy: entry.strategy,
        parameters: Object.fromEntries(
          this.infoOf(entry).parameters.map(({ key, default: usual }) => [
            key,
            entry.parameters[key] ?? usual,
          ]),
        ),
      })),
      seeds,
      settings: { duration, measureFrom, traffic, scale },
    };
  }
}
