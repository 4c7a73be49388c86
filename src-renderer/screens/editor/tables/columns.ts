// The columns of the editor's tables. A row is an index into one of the scenario's lists.
import { describeEvent } from '../../../../src-main/wording/describe-event.ts';
import { formatPercent, formatRate } from '../../../../src-main/model/units.ts';
import { loadTone } from '../../../map/load-scale.ts';
import type { Column } from '../../../ui/table.ts';
import { clockCodec } from '../../../editing/codecs.ts';
import { endName } from '../../../editing/demand-parts.ts';
import { editIncidents, movedTo } from '../../../editing/edits/incidents.ts';
import type { ListName } from '../../../editing/edits/limits.ts';
import { ACTIONS } from '../../../../src-main/operator/actions/catalogue.ts';
import { eitherWay, LINK, linkEnd } from '../link-properties.ts';
import {
  DEMAND,
  findDestination,
  findOrigin,
  findRouter,
  ROUTER,
  type Property,
} from '../properties.ts';
import type { BuildState } from '../build-state.svelte.ts';

type Columns = Column<number>[];

/** Room for the heading, and for a figure such as "2.488 Gb/s". */
function minWidthFor(label: string): number {
  return Math.max(84, 24 + 6 * label.length);
}

function editable<T>(
  build: BuildState,
  property: Property<T>,
  more: Partial<Column<number>> = {},
): Column<number> {
  const { label, codec } = property;
  const text = (row: number): string => codec.format(property.get(build.scenario, row));
  const figure = (row: number): number => Number([property.get(build.scenario, row)].flat()[0]);
  return {
    id: label,
    label,
    minWidth: minWidthFor(label),
    text,
    value: more.numeric ? figure : text,
    edit: (row, typed) =>
      build.set(property, [row], codec.parse(typed, property.get(build.scenario, row))),
    ...more,
  };
}

function router(build: BuildState, property: Property<string>, find = findRouter): Column<number> {
  return {
    id: property.label,
    label: property.label,
    width: '1.2fr',
    minWidth: 104,
    value(row) {
      const { network } = build;
      return endName(network, property.get(network.scenario, row));
    },
    edit: (row, typed) => build.set(property, [row], find(build.scenario, typed.trim())),
  };
}

function figure(
  label: string,
  value: (row: number) => number,
  format: (value: number) => string,
): Column<number> {
  const text = (row: number): string => format(value(row));
  return { id: label, label, minWidth: minWidthFor(label), numeric: true, value, text };
}

function routers(build: BuildState): Columns {
  return [
    editable(build, ROUTER.name, { width: '1.5fr' }),
    editable(build, ROUTER.id),
    ...(build.scenario.nodes.some(({ site }) => site) ? [editable(build, ROUTER.site)] : []),
    editable(build, ROUTER.coordinates, { width: '1.3fr' }),
    editable(build, ROUTER.position),
    figure('Links', (row) => build.network.dirsFrom(row).length, String),
    figure('Sends', (row) => build.analysis.sentBps[row], formatRate),
    figure('Receives', (row) => build.analysis.receivedBps[row], formatRate),
  ];
}

function links(build: BuildState): Columns {
  const utilization = (row: number): number => {
    const { loadBps, state } = build.analysis;
    if (!loadBps) return NaN;
    return Math.max(...[2 * row, 2 * row + 1].map((dir) => loadBps[dir] / state.capacityBps[dir]));
  };
  return [
    router(build, linkEnd('from')),
    router(build, linkEnd('to')),
    editable(build, eitherWay('capacity'), { numeric: true, term: 'capacity', width: '1.4fr' }),
    editable(build, eitherWay('delay'), { numeric: true, term: 'propagation' }),
    editable(build, eitherWay('metric'), {
      numeric: true,
      term: 'metric',
      width: '0.7fr',
      minWidth: 64,
    }),
    {
      ...figure('Utilization', utilization, (value) =>
        Number.isNaN(value) ? '–' : formatPercent(value),
      ),
      term: 'utilization',
      width: 92,
      tone: (row) => loadTone(utilization(row) || 0),
    },
    editable(build, LINK.standby, { term: 'standby', width: 76 }),
    editable(build, LINK.riskGroups, { term: 'riskGroup' }),
    editable(build, LINK.id),
  ];
}

function demands(build: BuildState): Columns {
  return [
    router(build, DEMAND.from, findOrigin),
    router(build, DEMAND.to, findDestination),
    editable(build, DEMAND.rate, { numeric: true }),
    editable(build, DEMAND.priority, { numeric: true, term: 'priority', width: '0.7fr' }),
    editable(build, DEMAND.circuits, { numeric: true, width: '0.7fr' }),
    editable(build, DEMAND.holdingTime, { numeric: true }),
    editable(build, DEMAND.id),
  ];
}

const AT: Property<number> = {
  label: 'At',
  codec: clockCodec,
  get: ({ events }, index) => events[index].at,
  set: (scenario, indices, at) => editIncidents(scenario, indices, (event) => movedTo(event, at)),
};

function incidents(build: BuildState): Columns {
  return [
    editable(build, AT, { numeric: true, width: 96 }),
    {
      id: 'kind',
      label: 'Kind',
      value: (row) => ACTIONS[build.scenario.events[row].type].title,
    },
    {
      id: 'what',
      label: 'What happens',
      width: '3fr',
      value: (row) => describeEvent(build.network, build.scenario.events[row]),
    },
  ];
}

export const COLUMNS: Record<ListName, (build: BuildState) => Columns> = {
  nodes: routers,
  links,
  demands,
  events: incidents,
};

/** The rows in whose words every word of `filter` occurs. */
export function matching(rows: number[], columns: Columns, filter: string): number[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  const worded = columns.filter((column) => !column.numeric);
  return rows.filter((row) => {
    const text = worded
      .map((column) => column.value(row))
      .join(' ')
      .toLowerCase();
    return words.every((word) => text.includes(word));
  });
}
