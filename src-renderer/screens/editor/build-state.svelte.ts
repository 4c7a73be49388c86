import { untrack } from 'svelte';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { EditorView } from '../../editing/editor-view.svelte.ts';
import type { ListName } from '../../editing/edits/limits.ts';
import { describeLosses, type Selection } from '../../editing/edits/selection.ts';
import type { MapEditing, MapElement, Placement } from '../../map/types.ts';
import { toast } from '../../ui/toasts.svelte.ts';
import { analyse, type Analysis } from './problems.ts';
import type { Property } from './properties.ts';

export type BuildDialog =
  | { kind: 'topology' | 'traffic' | 'scale' | 'link' | 'demand' }
  | { kind: 'stub' | 'setting'; node: number }
  /** `route` is the place among the router's routes of one that is being changed. */
  | { kind: 'route'; node: number; route?: number };

/** What the editor asks of the map. */
export interface MapHandle {
  fit(): void;
  focus(): void;
  reveal(element: MapElement): void;
  centre(): Placement;
  placements(): ReadonlyMap<string, Placement> | undefined;
}

/** The Build screen's view of one editor: which tool, tab and dialog, and what follows from the scenario. */
export class BuildState extends EditorView {
  map: MapHandle | undefined = $state.raw();
  tool: MapEditing['tool'] = $state('select');
  tab: ListName | 'groups' | 'problems' = $state('links');
  trafficView: 'list' | 'matrix' = $state('list');
  incidentView: 'timeline' | 'list' = $state('timeline');
  dialog: BuildDialog | undefined = $state.raw();
  /** Whether a router's Configuration is unfolded. */
  showsConfig = $state(false);
  /** Narrows the table in view. */
  filter = $state('');

  // Routing a large network takes long enough to feel, so moving a router must not set it off.
  private readonly routers = $derived(
    JSON.stringify(this.scenario.nodes.map(({ id, label, config }) => [id, label, config])),
  );
  private readonly links = $derived(this.scenario.links);
  private readonly demands = $derived(this.scenario.demands);
  private readonly events = $derived(this.scenario.events);
  private readonly strategy = $derived(this.scenario.strategy);
  private readonly duration = $derived(this.scenario.duration);

  readonly analysis: Analysis = $derived.by(() => {
    void [this.routers, this.links, this.demands, this.events, this.strategy, this.duration];
    return analyse(
      untrack(() => this.network),
      this.settings,
    );
  });

  /** Selects elements and brings the first into view on the map. */
  show(selection: Selection): void {
    this.editor.select(selection);
    const [[node], [link]] = [this.mapSelection.nodes, this.mapSelection.links];
    if (node !== undefined) this.map?.reveal({ kind: 'node', id: node });
    else if (link !== undefined) this.map?.reveal({ kind: 'link', id: link });
  }

  showTab(tab: BuildState['tab']): void {
    if (tab !== this.tab) this.filter = '';
    this.tab = tab;
  }

  set<T>(property: Property<T>, indices: readonly number[], value: T): void {
    const before = this.scenario;
    this.editor.edit(`Change ${property.label.toLowerCase()}`, (scenario) =>
      property.set(scenario, indices, value),
    );
    this.reportDeleted(before);
  }

  /** Says what an edit removed, since much of it may have been out of sight. */
  reportDeleted(before: Scenario): void {
    const { editor, scenario: after } = this;
    const lost = describeLosses(before, after);
    const undo = (): unknown => editor.scenario === after && editor.undo();
    if (lost !== '') toast(`Deleted ${lost}.`, { action: { label: 'Undo', run: undo } });
  }
}
