import { call, on, type Result } from '../../api.ts';
import { showError } from '../../ui/toasts.svelte.ts';

export type ListedScenario = Result<'scenarios.list'>[number];
export type ListedRun = Result<'runs.list'>[number];

/** What the library holds, and where the user was in it. */
class Catalogue {
  loaded = $state(false);
  scenarios: ListedScenario[] = $state.raw([]);
  runs: ListedRun[] = $state.raw([]);
  tab: 'scenarios' | 'runs' | 'bin' = $state('scenarios');
  query = $state('');
  selectedRuns: string[] = $state.raw([]);
  private strategies: Result<'strategies.list'> = $state.raw([]);
  private stale = false;
  private reading = false;

  /** Keeps the lists current, until the function that it returns is called. */
  watch(): () => void {
    const refresh = (): void => void this.refresh().catch(showError);
    const stops = [
      on('scenarios.changed', refresh),
      on('runs.changed', refresh),
      on('library.changed', refresh),
    ];
    refresh();
    return () => stops.forEach((stop) => stop());
  }

  strategyName(id: string): string {
    return this.strategies.find((each) => each.id === id)?.name ?? id;
  }

  /** A burst of changes, as when the bin is emptied, is read in a few goes and not once each. */
  private async refresh(): Promise<void> {
    this.stale = true;
    if (this.reading) return;
    this.reading = true;
    try {
      while (this.stale) {
        this.stale = false;
        [this.scenarios, this.runs, this.strategies] = await Promise.all([
          call('scenarios.list'),
          call('runs.list'),
          call('strategies.list'),
        ]);
        this.loaded = true;
      }
    } finally {
      this.reading = false;
    }
  }
}

export const catalogue = new Catalogue();
