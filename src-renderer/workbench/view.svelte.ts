import type { TraceQuery } from '../../src-main/analysis/inspect/trace.ts';
import type { LinkLabels } from '../map/types.ts';
import { Preference } from '../ui/preferences.svelte.ts';
import type { Form } from './actions/form.ts';
import type { Selection, WhyQuestion } from './selection.ts';

export type RouterTab = 'routes' | 'protocol' | 'interfaces' | 'config';

/** What the user has chosen to look at on a workbench. It outlasts a visit to another screen. */
export class WorkbenchView {
  selection = $state.raw<Selection>();
  /** The traffic whose paths the map shows. */
  trace = $state.raw<TraceQuery>();
  /** The open tabs: beside the map, under it, and in a router's inspector. */
  side = $state('inspect');
  dock: string;
  routerTab = $state<RouterTab>('routes');
  protocolTab = $state<string>();
  /** While there is one, the selected router answers it in place of listing its routes. */
  why = $state.raw<WhyQuestion>();
  /** What the layer of exits is for, once the user has chosen. */
  exitsFor = $state<string>();
  /** The stretch of time that the charts and the timeline are zoomed in on. */
  zoom = $state.raw<readonly [number, number]>();
  form = $state.raw<Form>();
  readonly linkLabels: Preference<LinkLabels>;

  /** Each screen keeps its own preferences. */
  constructor(screen: string, dock: string) {
    this.dock = $state(dock);
    this.linkLabels = new Preference<LinkLabels>(`${screen}.linkLabels`, 'utilization');
  }

  select(selection: Selection | undefined): void {
    // The question stands while the user goes from router to router.
    if (this.why && selection?.kind === 'node' && this.routerTab === 'routes') {
      if (!this.isSelected('node', selection.index))
        this.askWhy(this.why.to, [{ router: selection.index }]);
      return;
    }
    this.selection = selection;
    this.trace = traceOf(selection);
    this.why = undefined;
    if (selection) this.side = 'inspect';
  }

  askWhy(to: string, trail: WhyQuestion['trail']): void {
    this.selection = { kind: 'node', index: trail[trail.length - 1].router };
    this.why = { to, trail };
    this.trace = { address: to, from: trail[0].router };
    this.side = 'inspect';
    this.routerTab = 'routes';
  }

  stopAskingWhy(): void {
    this.why = this.trace = undefined;
  }

  isSelected(kind: Selection['kind'], index: number): boolean {
    const { selection } = this;
    return selection?.kind === kind && 'index' in selection && selection.index === index;
  }

  showPathsTo(node: number): void {
    this.stopAskingWhy();
    this.select({ kind: 'node', index: node });
    this.trace = { to: node };
  }

  /** For another run. On the same network, the selection still makes sense. */
  reset(sameNetwork: boolean): void {
    this.zoom = this.form = undefined;
    if (sameNetwork) return;
    this.select(undefined);
    this.exitsFor = undefined;
  }
}

function traceOf(selection: Selection | undefined): TraceQuery | undefined {
  if (selection?.kind === 'traffic') return { from: selection.from, to: selection.to };
  return selection?.kind === 'demand' ? { demand: selection.index } : undefined;
}
