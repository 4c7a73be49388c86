import { Network } from '../../src-main/graph/network.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { call, on, onConnection, type Result } from '../api.ts';
import { Listeners } from '../host/listeners.ts';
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
  /** That of the library's version which this page last read or saved. */
  revision = 0;
  private readonly readers = new Listeners<Result<'scenarios.get'>>();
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
    this.take(await call('scenarios.get', { id }));
  }

  /** Hears each scenario that is read from the library, once it is the current one. */
  onRead(listener: (stored: Result<'scenarios.get'>) => void): void {
    this.readers.add(listener);
  }

  /** Shows every screen an edit. Saving it is the editor's job. */
  set({ id, builtIn, scenario }: OpenScenario, revision = this.revision): void {
    this.opened = { id, builtIn, scenario };
    this.revision = revision;
    this.lastId.value = id;
  }

  /** Opens the scenario of the last launch, and from then on follows what is done to it elsewhere. */
  async restore(): Promise<void> {
    const last = await call('scenarios.get', { id: this.lastId.value }).catch(() => undefined);
    if (last?.binnedMs === null) this.take(last);
    else await this.open(FIRST_SCENARIO);
    // If the library cannot be read now, what is open stays, and the next change tries again.
    const refresh = (): void => void this.refresh().catch(() => undefined);
    on('scenarios.changed', ({ id }) => id === this.current.id && refresh());
    on('library.changed', refresh);
    onConnection((state) => state === 'open' && refresh());
  }

  private take(stored: Result<'scenarios.get'>): void {
    this.set(stored, stored.revision);
    this.readers.tell(stored);
  }

  /** Leaves a scenario that has been deleted, and reads one again that has been changed. */
  private async refresh(): Promise<void> {
    const { id, builtIn } = this.current;
    if (builtIn) return;
    const summary = (await call('scenarios.list')).find((each) => each.id === id);
    if (id !== this.current.id) return;
    if (summary?.binnedMs !== null) return this.open(FIRST_SCENARIO);
    if (summary.revision === this.revision) return;
    const stored = await call('scenarios.get', { id });
    if (id === this.current.id) this.take(stored);
  }
}

export const workspace = new Workspace();
