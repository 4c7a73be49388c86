import { Network } from '../../src-main/model/network.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { call, on } from '../api.ts';
import { Preference } from '../ui/preferences.svelte.ts';

const FIRST_SCENARIO = 'abilene';

export interface OpenScenario {
  id: string;
  builtIn: boolean;
  /** Never changed in place: an edit puts a new one here. */
  scenario: Scenario;
}

/** The scenario that Build, Operate, Compare and What if all work on. */
class Workspace {
  private readonly lastId = new Preference<string>('scenario', FIRST_SCENARIO);
  private opened = $state.raw<OpenScenario>();
  readonly network: Network = $derived(new Network(this.current.scenario));

  /** There is always one, once a screen is showing. */
  get current(): OpenScenario {
    if (!this.opened) throw new Error('No scenario is open yet.');
    return this.opened;
  }

  /** Opens a scenario of the library, or reads the current one afresh. */
  async open(id: string): Promise<void> {
    this.set(await call('scenarios.get', { id }));
  }

  /** Shows every screen an edit. Saving it is the editor's job. */
  set({ id, builtIn, scenario }: OpenScenario): void {
    this.opened = { id, builtIn, scenario };
    this.lastId.value = id;
  }

  /** Opens the scenario of the last launch, and from then on leaves any that is deleted. */
  async restore(): Promise<void> {
    const last = await call('scenarios.get', { id: this.lastId.value }).catch(() => undefined);
    if (last?.binnedMs === null) this.set(last);
    else await this.open(FIRST_SCENARIO);
    on('scenarios.changed', ({ id }) => void this.leaveIfGone(id));
  }

  private async leaveIfGone(id: string): Promise<void> {
    if (id !== this.current.id) return;
    const summary = (await call('scenarios.list')).find((each) => each.id === id);
    if (id === this.current.id && summary?.binnedMs !== null) await this.open(FIRST_SCENARIO);
  }
}

export const workspace = new Workspace();
