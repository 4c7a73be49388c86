// What is to be compared: the incidents, the strategies and the seeds.
import type { RunInputs } from '../../../../src-main/analysis/recording.ts';
import type { ListedRun } from '../../../../src-main/app/runs/stored-runs.ts';
import type { TrafficMode } from '../../../../src-main/engine/settings.ts';
import type { StrategyInfo } from '../../../../src-main/router/protocol.ts';
import {
  inTimeOrder,
  settingsSetBy,
  type NetworkEvent,
} from '../../../../src-main/model/events.ts';
import { Network } from '../../../../src-main/graph/network.ts';
import { estimatePacketWork } from '../../../../src-main/workload/packet-work.ts';
import {
  describeParameter,
  parseParameter,
  type ParameterSpec,
  type ParameterValue,
  type ParameterValues,
} from '../../../../src-main/model/parameters.ts';
import { variedKeys } from '../../../../src-main/wording/varied-settings.ts';
import { call, type Payload } from '../../../api.ts';
import { workspace } from '../../../frame/workspace.svelte.ts';
import { draftFor, type Draft } from './drafts.ts';

export const MAX_CONTENDERS = 16;
export const MAX_SEEDS = 100;
const USUAL = ['ospf', 'configured'];
/** What is first set beside the network's usual routing. */
const FIRST_RIVAL = 'second-derivative';
/** A cut that the user adds comes this far into the run. */
const CUT_PART = 0.1;

export interface Entry {
  strategy: string;
  /** Only what the user has set. The rest is as in the run or the scenario. */
  parameters: ParameterValues;
  chosen: boolean;
  /** A further entry for a strategy, to be given other settings. */
  variant: boolean;
}

/** A scenario may write "off" or "40s". What is not valid stays, for the comparison to refuse. */
function valueOf(spec: ParameterSpec, given: ParameterValue = spec.default): ParameterValue {
  try {
    return parseParameter([spec], spec.key, given);
  } catch {
    return given;
  }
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

  /** How the source was, or would be, run. */
  private readonly usual = $derived({
    duration: this.recorded?.settings.duration ?? this.network.scenario.duration,
    measureFrom: this.recorded?.settings.measureFrom ?? 0,
    traffic: this.recorded?.settings.traffic ?? 'fluid',
  });
  readonly draft: Draft = $derived({
    scenarioId: this.own.id,
    runId: this.recorded?.id,
    entries: $state.snapshot(this.entries),
    cuts: $state.snapshot(this.cuts),
    seeds: this.seeds,
    duration: this.duration === this.usual.duration ? undefined : this.duration,
    measureFrom: this.measureFrom === this.usual.measureFrom ? undefined : this.measureFrom,
    traffic: this.traffic === this.usual.traffic ? undefined : this.traffic,
  });

  private constructor(strategies: readonly StrategyInfo[]) {
    this.strategies = strategies;
  }

  /** Over a recorded run's incidents, or else the scenario's. The choices of `earlier` carry over. */
  static async open(runId: string | undefined, earlier: Plan | undefined): Promise<Plan> {
    const plan = new Plan(earlier?.strategies ?? (await call('strategies.list')));
    await plan.refreshRuns();
    await plan.borrow(plan.isListed(runId) ? runId : undefined, earlier?.draft);
    return plan;
  }

  /** Catches up with the library, where the run may have gone on, or gone. */
  async refresh(): Promise<void> {
    await this.refreshRuns();
    const id = this.recorded?.id;
    if (id === undefined) return;
    if (!this.isListed(id)) return this.borrow();
    const inputs = await call('compare.source', { id });
    if (this.recorded?.id === id) this.recorded = { ...this.recorded, actions: inputs.actions };
  }

  /** Takes the incidents from a run or the scenario, with the choices that were last made for it. */
  async borrow(id?: string, earlier = this.draft): Promise<void> {
    this.recorded =
      id === undefined ? undefined : { id, ...(await call('compare.source', { id })) };
    const draft = draftFor({ scenarioId: this.own.id, runId: id });
    if (draft) this.restore(draft);
    else this.begin(earlier);
  }

  /** Back to the source's own settings, with no cuts and no variants. */
  reset(): void {
    this.begin(undefined);
  }

  infoOf({ strategy }: Pick<Entry, 'strategy'>): StrategyInfo {
    return this.strategies.find(({ id }) => id === strategy) as StrategyInfo;
  }

  /** All its settings: the user's, over the run's or the scenario's, over the defaults. */
  parametersOf(entry: Pick<Entry, 'strategy' | 'parameters'>): ParameterValues {
    const [{ recorded }, own] = [this, this.network.scenario.strategy];
    const given = {
      ...(own?.id === entry.strategy && own.parameters),
      ...(recorded?.strategy === entry.strategy && recorded.settings.parameters),
      ...entry.parameters,
    };
    return Object.fromEntries(
      this.infoOf(entry).parameters.map((spec) => [spec.key, valueOf(spec, given[spec.key])]),
    );
  }

  /** Its settings that are not at their defaults, in words. */
  changesOf(entry: Entry): string {
    const values = this.parametersOf(entry);
    return this.infoOf(entry)
      .parameters.filter(({ key, default: usual }) => values[key] !== usual)
      .map((spec) => describeParameter(spec, values[spec.key]))
      .join(', ');
  }

  nameOf(entry: Entry): string {
    const [{ name }, changes] = [this.infoOf(entry), this.changesOf(entry)];
    return changes ? `${name} (${changes})` : name;
  }

  /** Whether an event changes a setting that the plan varies, and that therefore holds throughout. */
  leavesOut(event: NetworkEvent): boolean {
    const keys = Object.keys(settingsSetBy(event));
    if (keys.length === 0) return false;
    return this.chosen.some(({ strategy }) => {
      const asRun = strategy === this.recorded?.strategy ? [{ strategy, parameters: {} }] : [];
      const twins = [...this.chosen.filter((each) => each.strategy === strategy), ...asRun];
      return variedKeys(twins.map((each) => this.parametersOf(each))).some((key) =>
        keys.includes(key),
      );
    });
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
        parameters: this.parametersOf(entry),
      })),
      seeds,
      settings: { duration, measureFrom, traffic, scale },
    };
  }

  private async refreshRuns(): Promise<void> {
    this.runs = (await call('runs.list')).filter(({ binnedMs }) => binnedMs === null);
  }

  private isListed(runId: string | undefined): boolean {
    return this.runs.some(({ id }) => id === runId);
  }

  /** The strategy that the source runs under, if it names one. */
  private get ownStrategy(): string | undefined {
    return this.recorded?.strategy ?? this.network.scenario.strategy?.id;
  }

  private get usualStrategy(): string {
    return this.network.domains.configured ? 'configured' : 'ospf';
  }

  /** Why a strategy would only repeat another on this network, if it would. */
  sameAs(strategy: string): string | undefined {
    const { domains } = this.network;
    if (strategy === 'configured' && !domains.configured) return 'the same as OSPF here';
    return domains.hasOnly(strategy) ? 'the same as configured' : undefined;
  }

  /** As configured leads on a configured network. On a drawn one it is OSPF, so it is not offered unasked. */
  private offered(): string[] {
    const others = this.strategies.map(({ id }) => id).filter((id) => id !== 'configured');
    if (this.network.domains.configured) return ['configured', ...others];
    return this.ownStrategy === 'configured' ? others.toSpliced(1, 0, 'configured') : others;
  }

  /** A first plan for the source. Variants and settings carry over only within one scenario. */
  private begin(earlier: Draft | undefined): void {
    const carried = earlier?.scenarioId === this.own.id;
    const wasConfigured = earlier?.entries[0]?.strategy === 'configured';
    const sameKind = wasConfigured === this.network.domains.configured;
    const entries = (earlier?.entries ?? [])
      // What stood for the usual routing of another kind of network gives way to this one's.
      .filter(({ strategy }) => sameKind || !USUAL.includes(strategy))
      .filter(({ variant }) => carried || !variant)
      .map((entry) => {
        const own = entry.strategy === this.ownStrategy && !entry.variant;
        const parameters = carried && !own ? entry.parameters : {};
        return { ...entry, parameters, chosen: own || entry.chosen };
      });
    this.restore({ scenarioId: this.own.id, entries, cuts: [], seeds: earlier?.seeds ?? 1 });
  }

  restore({ entries, cuts, seeds, ...settings }: Draft): void {
    this.entries = this.offered().flatMap((id) => {
      const kept = entries.filter(({ strategy }) => strategy === id);
      const chosen = id === this.ownStrategy || id === this.usualStrategy || id === FIRST_RIVAL;
      return kept.length > 0 ? kept : { strategy: id, parameters: {}, chosen, variant: false };
    });
    this.cuts = cuts.filter(({ link }) => this.network.linkIndex.has(link));
    this.seeds = seeds;
    this.duration = settings.duration ?? this.usual.duration;
    this.measureFrom = settings.measureFrom ?? this.usual.measureFrom;
    this.traffic = settings.traffic ?? this.usual.traffic;
    this.focus =
      this.chosen.find(({ strategy }) => strategy === this.ownStrategy) ??
      this.chosen[0] ??
      this.entries[0];
  }
}
