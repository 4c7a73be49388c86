import { untrack } from 'svelte';
import { EditorView } from '../../editing/editor-view.svelte.ts';
import type { ListName } from '../../editing/edits/limits.ts';
import type { Selection } from '../../editing/edits/selection.ts';
import type { MapEditing, MapElement, Placement } from '../../map/types.ts';
import { analyse, type Analysis } from './problems.ts';
import type { Property } from './properties.ts';

export interface BuildDialog {
  kind: 'topology' | 'traffic' | 'scale' | 'link' | 'demand';
}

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
  /** Narrows the table in view. */
  filter = $state('');

  // Routing a large network takes long enough to feel, so moving a router must not set it off.
  private readonly routerNames = $derived(
    JSON.stringify(this.scenario.nodes.map(({ id, label }) => [id, label])),
  );
  private readonly links = $derived(this.scenario.links);
  private readonly demands = $derived(this.scenario.demands);
  private readonly events = $derived(this.scenario.events);
  private readonly strategy = $derived(this.scenario.strategy);
  private readonly duration = $derived(this.scenario.duration);

  readonly analysis: Analysis = $derived.by(() => {
    void [this.routerNames, this.links, this.demands, this.events, this.strategy, this.duration];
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
    this.editor.edit(`Change ${property.label.toLowerCase()}`, (scenario) =>
      property.set(scenario, indices, value),
    );
  }
}
