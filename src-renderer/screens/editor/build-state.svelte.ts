import { untrack } from 'svelte';
import type { Network } from '../../../src-main/graph/network.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { Design } from '../../editing/design/design.ts';
import { openAsConfigured } from '../../editing/design/igp.ts';
import { EditorView } from '../../editing/editor-view.svelte.ts';
import type { ListName } from '../../editing/edits/limits.ts';
import { describeLosses, type Selection } from '../../editing/edits/selection.ts';
import type { MapEditing, MapElement, Placement } from '../../map/types.ts';
import { toast } from '../../ui/toasts.svelte.ts';
import { analyse, type Analysis } from './problems/index.ts';
import type { Property } from './properties.ts';
import { SimulatedLoads } from './simulated-loads.svelte.ts';

export type BuildDialog =
  | { kind: 'topology' | 'traffic' | 'scale' | 'link' | 'demand' | 'area' }
  | { kind: 'config'; router: string }
  /** `event` is the place of a commit that is being changed. */
  | { kind: 'commit'; router: string; at: number; event?: number };

export type ConfigTab =
  'interfaces' | 'staticRoutes' | 'ospf' | 'isis' | 'bgp' | 'policy' | 'general';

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
  /** Whether the inspector's depths are unfolded. Until the user says, they are on a configured network. */
  showsConfig: boolean | undefined = $state();
  configTab: ConfigTab = $state('interfaces');
  /** Narrows the table in view. */
  filter = $state('');

  /** For reading who is whose, and who runs what. */
  readonly design: Design = $derived(new Design(this.scenario));

  // Routing a large network takes long enough to feel, so moving a router must not set it off.
  private readonly routers = $derived(
    JSON.stringify([
      this.scenario.configured,
      this.scenario.hashing,
      this.scenario.nodes.map(({ id, label, site, role, config }) => [
        id,
        label,
        site,
        role,
        config,
      ]),
    ]),
  );
  private readonly links = $derived(this.scenario.links);
  private readonly demands = $derived(this.scenario.demands);
  private readonly events = $derived(this.scenario.events);
  private readonly strategy = $derived(this.scenario.strategy);
  private readonly duration = $derived(this.scenario.duration);

  /** The network, as it was when something that bears on routing last changed. */
  readonly routed: Network = $derived.by(() => {
    void [this.routers, this.links, this.demands, this.events, this.strategy, this.duration];
    return untrack(() => this.network);
  });

  /** At the start, and after the selected incident. */
  readonly loadsAtStart = new SimulatedLoads();
  readonly loadsLater = new SimulatedLoads();

  readonly analysis: Analysis = $derived.by(() => {
    const { routed, settings, strategies } = this;
    return analyse(routed, { settings, strategies, simulated: this.loadsAtStart.of(routed, 0) });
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
    this.change(`Change ${property.label.toLowerCase()}`, (scenario) =>
      property.set(scenario, indices, value),
    );
  }

  /** Makes an edit that may configure the network, or take other things with it. */
  change(label: string, edit: (scenario: Scenario) => Scenario): void {
    const before = this.scenario;
    this.editor.edit(label, (now) => this.opening(edit(now)));
    this.reportDeleted(before);
  }

  /** An edited scenario, with the strategy that it is to open with. */
  opening(edited: Scenario): Scenario {
    return openAsConfigured(this.scenario, edited, this.settings);
  }

  /** Says what an edit removed, since much of it may have been out of sight. */
  reportDeleted(before: Scenario): void {
    const { editor, scenario: after } = this;
    const lost = describeLosses(before, after);
    const undo = (): unknown => editor.scenario === after && editor.undo();
    if (lost !== '') toast(`Deleted ${lost}.`, { action: { label: 'Undo', run: undo } });
  }
}
