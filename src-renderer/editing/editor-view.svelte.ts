import { Network } from '../../src-main/graph/network.ts';
import { isConfigured } from '../../src-main/model/config/enabled.ts';
import type { ParameterSpec } from '../../src-main/model/parameters.ts';
import { defaultStrategyOf } from '../../src-main/model/default-strategy.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { sitesOf } from '../../src-main/model/sites.ts';
import type { StrategyInfo } from '../../src-main/router/protocol.ts';
import type { MapSelection } from '../map/types.ts';
import type { Choice } from '../ui/types.ts';
import { partsOf } from './demand-parts.ts';
import type { Editor } from './editor.svelte.ts';
import { routersOf } from './incident-kinds.ts';
import { only, type Selection } from './edits/selection.ts';

const collator = new Intl.Collator('en', { numeric: true });

/** What a map and forms need to show one editor's scenario and selection. */
export class EditorView {
  readonly editor: Editor;
  readonly strategies: readonly StrategyInfo[];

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

  /** Whether the routers' configurations say which protocols run where. */
  readonly configured: boolean = $derived(isConfigured(this.scenario));

  readonly routerChoices: Choice[] = $derived(
    this.scenario.nodes
      .map(({ id }, node) => ({ value: id, label: this.network.nodeName(node) }))
      .sort((a, b) => collator.compare(a.label, b.label)),
  );

  /** Where traffic can start or end. */
  readonly endChoices: Choice[] = $derived([
    ...this.routerChoices,
    ...[...sitesOf(this.scenario).keys()]
      .sort(collator.compare)
      .map((value) => ({ value, label: value, group: 'Sites' })),
  ]);

  /** The settings of the strategy that the scenario opens with. */
  readonly settings: readonly ParameterSpec[] | undefined = $derived.by(
    () => this.strategies.find(({ id }) => id === defaultStrategyOf(this.scenario))?.parameters,
  );

  readonly mapSelection: MapSelection = $derived.by(() => {
    const { nodes, links, events } = this.scenario;
    const { selection, network } = this;
    // A chosen incident or demand shows where it acts.
    const targets = selection.events.map((index) => events[index]);
    const parts = selection.demands.length === 1 ? partsOf(network, selection.demands[0]) : [];
    const ends = [network.demandFrom, network.demandTo].flatMap((end) =>
      parts.map((part) => nodes[end[part]].id),
    );
    return {
      nodes: [
        ...selection.nodes.map((index) => nodes[index].id),
        ...targets.flatMap(routersOf),
        ...ends,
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
}
