// What the forms of a router's configuration change: the scenario itself, or a commit for later.
import type { Network } from '../../../../src-main/graph/network.ts';
import { statementsOfCommit, type PlacedValue } from '../../../../src-main/graph/running-config.ts';
import { applyPatch } from '../../../../src-main/model/config-patch.ts';
import { InputError } from '../../../../src-main/model/errors.ts';
import type { ConfigPatch, RouterConfig } from '../../../../src-main/model/router-config.ts';
import type { Scenario } from '../../../../src-main/model/scenario.ts';
import { parseEvent } from '../../../../src-main/model/validate.ts';
import { checkSchedule, checkWhole, configBefore } from '../../../editing/edits/commits.ts';
import { unlessEmpty } from '../../../editing/edits/configs.ts';
import { patched } from '../../../editing/edits/records.ts';
import { changeKey, setValue, withKey } from '../../../editing/edits/router-config.ts';
import { difference, withValueIn, type TreePath } from '../../../editing/edits/tree.ts';
import type { BuildState } from '../build-state.svelte.ts';
import type { ShownConfig } from './settings.ts';

export interface ConfigEditor {
  readonly build: BuildState;
  readonly network: Network;
  readonly node: number;
  readonly config: ShownConfig;
  /** True if the changes are for a moment of the run, when addresses cannot change. */
  readonly scheduled: boolean;
  /** These two throw, and change nothing, if the result could not be applied. */
  set(label: string, path: TreePath, value: unknown): void;
  changeKey(label: string, table: TreePath, from: string, to: string): void;
}

class RouterInBuild {
  readonly build: BuildState;
  readonly router: string;

  constructor(build: BuildState, router: string) {
    this.build = build;
    this.router = router;
  }

  get network(): Network {
    return this.build.network;
  }

  get node(): number {
    return this.network.node(this.router);
  }
}

/** Each change is an edit of its own. */
export class StartupEditor extends RouterInBuild implements ConfigEditor {
  readonly scheduled = false;

  get config(): ShownConfig {
    return this.network.scenario.nodes[this.node].config ?? {};
  }

  set(label: string, path: TreePath, value: unknown): void {
    this.build.change(label, (now) => setValue(now, this.node, path, value));
  }

  changeKey(label: string, table: TreePath, from: string, to: string): void {
    this.build.change(label, (now) => changeKey(now, this.node, table, from, to));
  }
}

/** The changes are gathered, and `schedule` makes them one edit. */
export class CommitEditor extends RouterInBuild implements ConfigEditor {
  readonly scheduled = true;
  at: number;
  private patch: ConfigPatch = $state.raw({});
  /** The commit's place in the events. That of a new one is past their end. */
  private readonly event: number;

  constructor(build: BuildState, router: string, at: number, event = build.scenario.events.length) {
    super(build, router);
    this.at = $state(at);
    this.event = event;
    const commit = build.scenario.events.at(event);
    const changes = commit?.type === 'configure' ? (commit.changes ?? []) : [];
    const own = changes.filter(({ node }) => node === router).map(({ config }) => config);
    this.patch = difference(this.before, own.reduce(applyPatch, this.before)) ?? {};
  }

  private get before(): RouterConfig {
    return configBefore(this.network, this.node, this.at, this.event);
  }

  readonly config: RouterConfig = $derived(applyPatch(this.before, this.patch));

  get statements(): PlacedValue[] {
    const changes = [{ node: this.router, config: this.patch }];
    return statementsOfCommit(this.network, { type: 'configure', changes });
  }

  set(_: string, path: TreePath, value: unknown): void {
    this.become(withValueIn(this.config, path, value) as RouterConfig);
  }

  changeKey(_: string, table: TreePath, from: string, to: string): void {
    this.become(withKey(this.config, table, from, to));
  }

  schedule(): void {
    if (!unlessEmpty(this.patch)) throw new InputError('', 'Change something first.');
    checkWhole(this.network, this.node, this.config);
    const isNew = this.event === this.build.scenario.events.length;
    this.build.editor.edit(
      isNew ? 'Schedule a change of configuration' : 'Change incident',
      (now) => checkSchedule(now, this.withCommit(now, this.patch)),
      isNew ? { selectNew: ['events'] } : {},
    );
    this.build.showTab('events');
  }

  private become(config: RouterConfig): void {
    checkWhole(this.network, this.node, config);
    const patch: ConfigPatch = difference(this.before, config) ?? {};
    if (unlessEmpty(patch)) this.withCommit(this.build.scenario, patch);
    this.patch = patch;
  }

  private withCommit(scenario: Scenario, config: ConfigPatch): Scenario {
    const old = scenario.events.at(this.event);
    const commit = old?.type === 'configure' ? old : undefined;
    const others = commit?.changes?.filter(({ node }) => node !== this.router) ?? [];
    const changes = [...others, { node: this.router, config }];
    const event = parseEvent(
      scenario,
      patched(commit ?? {}, { at: this.at, type: 'configure', changes }),
    );
    return { ...scenario, events: scenario.events.toSpliced(this.event, commit ? 1 : 0, event) };
  }
}
