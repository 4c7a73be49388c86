// Traffic by itself, from files or pasted cells, for a network that exists already.
import { isAddressOrPrefix } from '../model/destinations.ts';
import { InputError } from '../model/errors.ts';
import {
  distinctNames,
  nodeName,
  type ScenarioDemand,
  type ScenarioNode,
} from '../model/scenario.ts';
import { MIN_PLAIN_BPS } from '../model/units.ts';
import { parseScenario } from '../model/validate.ts';
import { withTraffic } from './assemble/assemble.ts';
import { RouterLookup } from './assemble/routers.ts';
import type { DraftDemand, Warn } from './draft.ts';
import {
  previewDemands,
  type ImportPreview,
  type ImportSettings,
  type SourceFile,
} from './import.ts';
import type { PlannedTable, TableChoice } from './table-plan.ts';
import type { Cell } from './tables/table.ts';

export interface TrafficRequest {
  files: readonly SourceFile[];
  routers: readonly Pick<ScenarioNode, 'id' | 'label'>[];
  /** The routers' whole network, which gives addresses their meaning. */
  scenario?: unknown;
  settings?: ImportSettings;
  /** The user's word on rates whose unit the table does not give. */
  plainRateUnit?: string;
  /**
   * For pasted cells, the unit that the user is working in. Such cells are written while looking at
   * the screen, so small plain rates are in this unit, and routers' names go before their ids.
   */
  pastedIn?: string;
}

export interface Traffic {
  /** Their ends are routers' ids, sites or addresses. */
  demands: ScenarioDemand[];
  /** If it came as a matrix, the routers that it covers. An empty cell among them means no traffic. */
  matrix?: { senders: string[]; receivers: string[] };
}

export interface TrafficPreview extends ImportPreview, Partial<Traffic> {
  /** How rates with no unit were read, if there were any. */
  plainRateUnit?: string;
}

export function previewTraffic(request: TrafficRequest): TrafficPreview {
  const { files, settings = {}, pastedIn } = request;
  const read = (choices: TableChoice[]): TrafficPreview =>
    previewDemands(
      files,
      { ...settings, tables: [...choices, ...(settings.tables ?? [])] },
      (demands, tables, warn) => resolve(request, demands, tables, warn),
    );
  const asWritten = read([]);
  const plain = asWritten.tables.flatMap(({ key, columns }) =>
    columns.filter((column) => column.unitAssumed).map((column) => ({ key, ...column })),
  );
  if (plain.length === 0) return asWritten;
  const small = asWritten.demands?.every(({ rate }) => rate < MIN_PLAIN_BPS) ?? true;
  const unit = request.plainRateUnit ?? (small ? pastedIn : undefined);
  if (unit === undefined) return { ...asWritten, plainRateUnit: plain[0].unit };
  const choices = plain.map(({ key, header, field }) => ({
    key,
    columns: [{ header, field, unit }],
  }));
  return { ...read(choices), plainRateUnit: unit };
}

function resolve(
  { files, routers, scenario, pastedIn }: TrafficRequest,
  given: readonly DraftDemand[],
  tables: readonly PlannedTable[],
  warn: Warn,
): Traffic {
  const network = parseScenario(
    scenario ?? { version: 1, name: 'Routers', nodes: routers, links: [] },
  );
  const { nodes } = network;
  // Twins are shown, and so copied, with their ids added.
  const shown = new Map(
    distinctNames(nodes).flatMap((name, at) =>
      pastedIn !== undefined || name !== nodeName(nodes[at]) ? [[name, at]] : [],
    ),
  );
  const placed = (end: string | number): string | number =>
    typeof end === 'string' ? (shown.get(end) ?? end) : end;
  const drafts = given.map((each) => ({ ...each, from: placed(each.from), to: placed(each.to) }));
  const { demands } = withTraffic(network, drafts, warn);

  const table = tables.find(({ use, table }) => use === 'demands' && table.axes)?.table;
  if (!table?.axes) {
    if (given.length === 0) throw new InputError(files[0].name, 'there is no traffic in it.');
    return { demands };
  }
  const lookup = new RouterLookup(nodes);
  lookup.expect(new Set(table.axes.flat().flatMap((name) => name?.toString() ?? [])), () => {});
  const idsOf = (names: Cell[]): string[] =>
    names.flatMap((name) => {
      if (name === undefined) return [];
      const at = shown.get(`${name}`);
      if (at !== undefined) return nodes[at].id;
      return (
        lookup.findEnd(`${name}`, table.place) ?? (isAddressOrPrefix(`${name}`) ? `${name}` : [])
      );
    });
  const [side, top] = table.axes.map(idsOf);
  const [senders, receivers] = table.columns[0].field === 'to' ? [top, side] : [side, top];
  return { demands, matrix: { senders, receivers } };
}
