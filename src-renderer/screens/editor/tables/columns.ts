// The columns of the editor's tables. A row is an index into one of the scenario's lists.
import { describeEvent } from '../../../../src-main/wording/describe-event.ts';
import { formatPercent, formatRate } from '../../../../src-main/model/units.ts';
import { loadTone } from '../../../map/load-scale.ts';
import type { Column } from '../../../ui/table.ts';
import { clockCodec } from '../codecs.ts';
import { editIncidents, movedTo } from '../edit/incidents.ts';
import type { ListName } from '../edit/limits.ts';
import { INCIDENT_KINDS } from '../incident-kinds.ts';
import {
  DEMAND,
  eitherWay,
  findRouter,
  LINK,
  linkEnd,
  ROUTER,
  type Property,
} from '../properties.ts';
import type { Workbench } from '../workbench.svelte.ts';

type Columns = Column<number>[];

/** Room for the heading, and for a figure such as "2.488 Gb/s". */
function minWidthFor(label: string): number {
  return Math.max(84, 24 + 6 * label.length);
}

function editable<T>(
  bench: Workbench,
  property: Property<T>,
  more: Partial<Column<number>> = {},
): Column<number> {
  const { label, codec } = property;
  const text = (row: number): string => codec.format(property.get(bench.scenario, row));
  const figure = (row: number): number => Number([property.get(bench.scenario, row)].flat()[0]);
  return {
    id: label,
    label,
    minWidth: minWidthFor(label),
    text,
    value: more.numeric ? figure : text,
    edit: (row, typed) =>
      bench.set(property, [row], codec.parse(typed, property.get(bench.scenario, row))),
    ...more,
  };
}

function router(bench: Workbench, property: Property<string>): Column<number> {
  return {
    id: property.label,
    label: property.label,
    width: '1.2fr',
    minWidth: 104,
    value(row) {
      const { network } = bench;
      return network.nodeName(network.node(property.get(network.scenario, row)));
    },
    edit: (row, typed) => bench.set(property, [row], findRouter(bench.scenario, typed.trim())),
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

function routers(bench: Workbench): Columns {
  return [
    editable(bench, ROUTER.name, { width: '1.5fr' }),
    editable(bench, ROUTER.id),
    editable(bench, ROUTER.coordinates, { width: '1.3fr' }),
    editable(bench, ROUTER.position),
    figure('Links', (row) => bench.network.dirsFrom(row).length, String),
    figure('Sends', (row) => bench.survey.sentBps[row], formatRate),
    figure('Receives', (row) => bench.survey.receivedBps[row], formatRate),
  ];
}

function links(bench: Workbench): Columns {
  const utilization = (row: number): number => {
    const { loadBps, state } = bench.survey;
    return Math.max(...[2 * row, 2 * row + 1].map((dir) => loadBps[dir] / state.capacityBps[dir]));
  };
  return [
    router(bench, linkEnd('from')),
    router(bench, linkEnd('to')),
    editable(bench, eitherWay('capacity'), { numeric: true, term: 'capacity', width: '1.4fr' }),
    editable(bench, eitherWay('delay'), { numeric: true, term: 'propagation' }),
    editable(bench, eitherWay('metric'), {
      numeric: true,
      term: 'metric',
      width: '0.7fr',
      minWidth: 64,
    }),
    {
      ...figure('Utilization', utilization, formatPercent),
      term: 'utilization',
      width: 92,
      tone: (row) => loadTone(utilization(row)),
    },
    editable(bench, LINK.standby, { term: 'standby', width: 76 }),
    editable(bench, LINK.riskGroups, { term: 'riskGroup' }),
    editable(bench, LINK.id),
  ];
}

function demands(bench: Workbench): Columns {
  return [
    router(bench, DEMAND.from),
    router(bench, DEMAND.to),
    editable(bench, DEMAND.rate, { numeric: true }),
    editable(bench, DEMAND.priority, { numeric: true, term: 'priority', width: '0.7fr' }),
    editable(bench, DEMAND.circuits, { numeric: true, width: '0.7fr' }),
    editable(bench, DEMAND.holdingTime, { numeric: true }),
    editable(bench, DEMAND.id),
  ];
}

const AT: Property<number> = {
  label: 'At',
  codec: clockCodec,
  get: ({ events }, index) => events[index].at,
  set: (scenario, indices, at) => editIncidents(scenario, indices, (event) => movedTo(event, at)),
};

function incidents(bench: Workbench): Columns {
  return [
    editable(bench, AT, { numeric: true, width: 96 }),
    {
      id: 'kind',
      label: 'Kind',
      value: (row) => INCIDENT_KINDS[bench.scenario.events[row].type].label,
    },
    {
      id: 'what',
      label: 'What happens',
      width: '3fr',
      value: (row) => describeEvent(bench.network, bench.scenario.events[row]),
    },
  ];
}

export const COLUMNS: Record<ListName, (bench: Workbench) => Columns> = {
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
