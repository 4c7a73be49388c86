import type { TraceQuery } from '../../src-main/analysis/inspect/trace.ts';
import type { LinkLabels } from '../map/types.ts';
import { Preference } from '../ui/preferences.svelte.ts';
import type { Form } from './actions/form.ts';
import type { Selection } from './selection.ts';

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
    this.selection = selection;
    this.trace = traceOf(selection);
    if (selection) this.side = 'inspect';
  }

  isSelected(kind: Selection['kind'], index: number): boolean {
    const { selection } = this;
    return selection?.kind === kind && 'index' in selection && selection.index === index;
  }

  showPathsTo(node: number): void {
    this.select({ kind: 'node', index: node });
    this.trace = { to: node };
  }

  /** For another run. On the same network, the selection still makes sense. */
  reset(sameNetwork: boolean): void {
    this.zoom = this.form = undefined;
    if (!sameNetwork) this.select(undefined);
  }
}

function traceOf(selection: Selection | undefined): TraceQuery | undefined {
  if (selection?.kind === 'traffic') return { from: selection.from, to: selection.to };
  return selection?.kind === 'demand' ? { demand: selection.index } : undefined;
}
