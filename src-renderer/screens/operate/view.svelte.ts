// What the user has chosen to look at in Operate. It outlasts a visit to another screen.
import type { TraceQuery } from '../../../src-main/analysis/inspect/trace.ts';
import type { LinkLabels } from '../../map/types.ts';
import { Preference } from '../../ui/preferences.svelte.ts';
import type { ActionForm } from './action-forms.ts';

/** A router, a link or a demand, by its place in the scenario. */
export interface Focus {
  kind: 'node' | 'link' | 'demand';
  index: number;
}

export type DockTab = 'charts' | 'events' | 'messages' | 'links' | 'routers' | 'demands';

class View {
  focus = $state.raw<Focus>();
  /** The traffic whose paths the map shows. */
  trace = $state.raw<TraceQuery>();
  side = $state<'inspect' | 'routing' | 'run'>('inspect');
  dock = $state<DockTab>('charts');
  routerTab = $state<'routes' | 'protocol' | 'links'>('routes');
  /** The stretch of time that the charts and the timeline are zoomed in on. */
  zoom = $state.raw<readonly [number, number]>();
  form = $state.raw<ActionForm>();
  readonly linkLabels = new Preference<LinkLabels>('operate.linkLabels', 'utilization');
  /** Until the user has broken something, the map says how to. */
  readonly hasActed = new Preference<boolean>('operate.hasActed', false);

  inspect(focus: Focus | undefined): void {
    this.focus = focus;
    this.trace = focus?.kind === 'demand' ? { demand: focus.index } : undefined;
    if (focus) this.side = 'inspect';
  }

  isOn(kind: Focus['kind'], index: number): boolean {
    return this.focus?.kind === kind && this.focus.index === index;
  }

  /** For another run. On the same network, the selection still makes sense. */
  reset(sameNetwork: boolean): void {
    this.zoom = this.form = undefined;
    if (!sameNetwork) this.inspect(undefined);
  }
}

export const view = new View();
