import type { NetworkEvent } from '../../src-main/model/events.ts';
import type { ParameterValues } from '../../src-main/model/parameters.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import type { NamedFile } from '../api.ts';
import { tryTo } from '../ui/toasts.svelte.ts';

/** What each screen can be asked to do as it opens. With no request it carries on as it was. */
export interface ScreenRequests {
  library: { tab?: 'scenarios' | 'runs' | 'bin' };
  build: { nodes?: string[]; links?: string[]; tab?: 'demands' };
  operate:
    | { runId: string; at?: number }
    | {
        /** Starts a new run: of this scenario, or else of the current one. */
        scenario?: Scenario;
        /** Incidents to add to the scenario's own. */
        events?: NetworkEvent[];
        /** The moment at which it opens. */
        startAt?: number;
        strategy?: { id: string; parameters?: ParameterValues };
      };
  compare: {
    /** Puts strategies through this run's incidents. */
    incidentsOf?: string;
    /** Sets stored runs side by side, such as a branch and its parent. */
    runIds?: string[];
  };
  whatIf: { tab?: 'failures' | 'tuning' };
  drills: {
    drillId?: string;
    /** The scenario on which to generate a drill, or from which to begin writing one. */
    generateFrom?: string;
    draftFrom?: string;
    drillFiles?: NamedFile[];
    attemptFiles?: NamedFile[];
  };
}

export type ScreenId = keyof ScreenRequests;

class Navigation {
  screen = $state<ScreenId>('operate');
  request = $state.raw<ScreenRequests[ScreenId]>();
}

export const navigation = new Navigation();

export function navigate<S extends ScreenId>(screen: S, request?: ScreenRequests[S]): void {
  navigation.screen = screen;
  navigation.request = request;
}

/** For a screen's component: hears each request once, and `undefined` if it opens without one. */
export function onRequest<S extends ScreenId>(
  screen: S,
  handle: (request: ScreenRequests[S] | undefined) => unknown,
): void {
  let opening = true;
  $effect(() => {
    const request = navigation.request as ScreenRequests[S] | undefined;
    if (navigation.screen !== screen || (!opening && request === undefined)) return;
    opening = false;
    navigation.request = undefined;
    // Once the screen has settled: Svelte fails if a list goes in the flush that first measures it.
    queueMicrotask(() => void tryTo(() => handle(request)));
  });
}
