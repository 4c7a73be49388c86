import { untrack } from 'svelte';
import type { ParameterSpec } from '../../../src-main/model/parameters.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import type { MapEditing, MapElement, MapSelection, Placement } from '../../map/types.ts';
import type { Choice } from '../../ui/types.ts';
import type { ListName } from './edit/limits.ts';
import { only, type Selection } from './edit/selection.ts';
import type { Editor } from './editor.svelte.ts';
import { survey, type Survey } from './problems.ts';
import type { Property } from './properties.ts';
import type { StrategyInfo } from '../../../src-main/router/protocol.ts';
import { Network } from '../../../src-main/graph/network.ts';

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

export const DEFAULT_STRATEGY = 'ospf';

/** The Build screen's view of one editor: which tool, tab and dialog, and what follows from the scenario. */
export class Workbench {
  readonly editor: Editor;
  readonly strategies: readonly StrategyInfo[];
  map: MapHandle | undefined = $state.raw();
  tool: MapEditing['tool'] = $state('select');
  tab: ListName | 'groups' | 'problems' = $state('links');
  trafficView: 'list' | 'matrix' = $state('list');
  incidentView: 'timeline' | 'list' = $state('timeline');
  dialog: BuildDialog | undefined = $state.raw();
  /** Narrows the table in view. */
  filter = $state('');

  constructor(editor: Editor, strategies: readonly StrategyInfo[]) {
    this.editor = editor;
    this.strategies = strategies;
  }

  get scenario(): Scenario {
    return this.editor.scenario;
  }

  get selection(): Selection {
    return this.editor.selection;
  }

  readonly network: Network = $derived(new Network(this.scenario));

  readonly routerChoices: Choice[] = $derived(
    this.scenario.nodes
      .map(({ id }, node) => ({ value: id, label: this.network.nodeName(node) }))
      .sort((a, b) => collator.compare(a.label, b.label)),
  );

  /** The settings of the strategy that the scenario opens with. */
  readonly settings: readonly ParameterSpec[] | undefined = $derived.by(
    () =>
      this.strategies.find(({ id }) => id === (this.scenario.strategy?.id ?? DEFAULT_STRATEGY))
        ?.parameters,
  );

  // Routing a large network takes long enough to feel, so moving a router must not set it off.
  private readonly routerNames = $derived(
    JSON.stringify(this.scenario.nodes.map(({ id, label }) => [id, label])),
  );
  private readonly links = $derived(this.scenario.links);
  private readonly demands = $derived(this.scenario.demands);
  private readonly events = $derived(this.scenario.events);
  private readonly strategy = $derived(this.scenario.strategy);
  private readonly duration = $derived(this.scenario.duration);

  readonly survey: Survey = $derived.by(() => {
    void [this.routerNames, this.links, this.demands, this.events, this.strategy, this.duration];
    return survey(
      untrack(() => this.network),
      this.settings,
    );
  });

  readonly mapSelection: MapSelection = $derived.by(() => {
    const { nodes, links, demands, events } = this.scenario;
    const { selection } = this;
    // A chosen incident or demand shows where it acts.
    const targets = selection.events.map((index) => events[index]);
    const ends = selection.demands.length === 1 ? [demands[selection.demands[0]]] : [];
    return {
      nodes: [
        ...selection.nodes.map((index) => nodes[index].id),
        ...targets.flatMap((event) => ('node' in event ? event.node : [])),
        ...ends.flatMap(({ from, to }) => [from, to]),
      ],
      links: [
        ...selection.links.map((index) => links[index].id),
        ...targets.flatMap((event) => {
          if ('group' in event)
            return this.network.riskGroups.get(event.group)?.map((link) => links[link].id) ?? [];
          return 'link' in event ? event.link : [];
        }),
      ],
    };
  });

  /** Takes the map's selection, keeping the order in which routers were chosen. */
  selectOnMap(chosen: MapSelection): void {
    const { nodeIndex, linkIndex } = this.network;
    const nodes = chosen.nodes.flatMap((id) => nodeIndex.get(id) ?? []);
    const earlier = this.selection.nodes.filter((node) => nodes.includes(node));
    this.editor.select(
      only({
        nodes: [...earlier, ...nodes.filter((node) => !earlier.includes(node))],
        links: chosen.links.flatMap((id) => linkIndex.get(id) ?? []),
      }),
    );
  }

  /** Selects elements and brings the first into view on the map. */
  show(selection: Selection): void {
    this.editor.select(selection);
    const [[node], [link]] = [this.mapSelection.nodes, this.mapSelection.links];
    if (node !== undefined) this.map?.reveal({ kind: 'node', id: node });
    else if (link !== undefined) this.map?.reveal({ kind: 'link', id: link });
  }

  showTab(tab: Workbench['tab']): void {
    if (tab !== this.tab) this.filter = '';
    this.tab = tab;
  }

  set<T>(property: Property<T>, indices: readonly number[], value: T): void {
    this.editor.edit(`Change ${property.label.toLowerCase()}`, (scenario) =>
      property.set(scenario, indices, value),
    );
  }
}

const collator = new Intl.Collator('en', { numeric: true });
