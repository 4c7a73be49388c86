// What the map shows for each question.
import { forwardDir } from '../../../src-main/graph/direction.ts';
import type { NetworkState } from '../../../src-main/graph/network-state.ts';
import { workspace } from '../../frame/workspace.svelte.ts';
import { formatMetric } from '../../map/link-tags.ts';
import { NOTHING_SELECTED, type MapMark, type MapSelection } from '../../map/types.ts';
import { failures } from './failures.svelte.ts';
import { whatIfState } from './what-if-state.svelte.ts';
import { tuning } from './tuning.svelte.ts';

/** More flags than this would bury the map. The tables have them all. */
const MAX_MARKS = 12;

export interface MapView {
  condition: NetworkState;
  loadBps?: Float64Array;
  utilization?: Float64Array;
  /** What the colours mean. */
  legend?: string;
  marks?: MapMark[];
  selection?: MapSelection;
}

export function failureView(): MapView {
  const { network } = workspace;
  const { selected, failed, sweep, diagnosis } = failures;
  if (selected && failed) {
    return {
      condition: failed.state,
      loadBps: failures.routing === 'ospf' ? failed.loadBps : diagnosis?.loadBps,
      marks: selected.cutOff
        .slice(0, MAX_MARKS)
        .map((id) => ({ node: network.node(id), kind: 'alarm', text: 'Cut off' })),
      selection: {
        nodes: selected.kind === 'node' ? [selected.id] : [],
        links: selected.actions.flatMap((action) => ('link' in action ? action.link : [])),
      },
    };
  }
  const { state: condition, loadBps } = whatIfState.intact;
  if (failures.overview === 'intact') return { condition, loadBps };
  if (!sweep) return { condition };
  const utilization = new Float64Array(network.dirCount);
  for (const worst of sweep.worstCases)
    utilization.set(worst.utilization, forwardDir(network.link(worst.link)));
  return { condition, utilization, legend: 'Worst utilization' };
}

export function tuningView(): MapView {
  const { proposal, link: picked } = tuning;
  const { state: condition, loadBps } = proposal?.[tuning.shown] ?? whatIfState.intact;
  const changes = proposal?.found.changes ?? [];
  const flagged = changes.filter(({ link }) => changes.length <= MAX_MARKS || link === picked);
  const marks = [...Map.groupBy(flagged, ({ link }) => link)].map(([link, ends]): MapMark => {
    const texts = ends.map(({ was, metric }) => `${formatMetric(was)} → ${formatMetric(metric)}`);
    return {
      link: workspace.network.link(link),
      kind: 'note',
      text: [...new Set(texts)].join(', '),
    };
  });
  const selection = picked === undefined ? NOTHING_SELECTED : { nodes: [], links: [picked] };
  return { condition, loadBps, marks, selection };
}
