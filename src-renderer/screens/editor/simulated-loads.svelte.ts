// The loads of a configured network, which only a run of its protocols gives.
import { isConfigured } from '../../../src-main/model/config/enabled.ts';
import type { Network } from '../../../src-main/graph/network.ts';
import { call } from '../../api.ts';
import type { Simulated } from '../../editing/preview.ts';
import { errorText } from '../../ui/toasts.svelte.ts';

/** Edits that follow each other closely set off one run. */
const QUIET_MS = 300;

export class SimulatedLoads {
  private found = $state.raw<{ network: Network; at: number; outcome: Simulated }>();

  /** Nothing, until they have been found for just this network and moment. */
  of(network: Network, at: number): Simulated | undefined {
    const { found } = this;
    return found?.network === network && found.at === at ? found.outcome : undefined;
  }

  /** Starts to find them, and gives what cancels that. */
  find(network: Network, at: number): (() => void) | undefined {
    if (!isConfigured(network.scenario) || this.of(network, at)) return undefined;
    const asking = new AbortController();
    const { signal } = asking;
    const timer = setTimeout(async () => {
      const outcome = await call(
        'whatIf.loads',
        { scenario: network.scenario, at },
        { signal },
      ).catch((error: unknown) => ({ error: errorText(error) }));
      if (!signal.aborted) this.found = { network, at, outcome };
    }, QUIET_MS);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }
}
